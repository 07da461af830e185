import { parsePrintfModifier } from '@lexipo/core/internal';

/** Two columns of a terminal. A function, as Unicode properties at the top would slow every start. */
const isWide = (text: string): boolean =>
  /[\p{Ideo}\p{EPres}\u3000-\u33ff\uac00-\ud7ff\uff00-\uff60]/u.test(text);
/** Segmenting is slow, and this much text fills any width. */
const MAX_MEASURED = 5000;

const RADIXES: Readonly<Record<string, number>> = { x: 16, o: 8, b: 2 };
const RADIX_PREFIXES: Readonly<Record<string, string>> = { x: '0x', o: '0', b: '0b' };

interface Directive {
  flags: string;
  width: number;
  precision: number | undefined;
  /** The conversion's letter, in lower case. */
  type: string;
  isUpperCase: boolean;
}

/** The number that a value stands for. Unlike `Number`, it gives NaN for a blank or a boolean. */
export function toNumber(value: unknown): number {
  const isBlank = typeof value === 'string' && value.trim() === '';
  return isBlank || typeof value === 'boolean' ? Number.NaN : Number(value);
}

/** JavaScript rounds an exact half up, C to the even digit. */
function round(value: number, method: 'toFixed' | 'toExponential', places: number): string {
  const [digits, exponent] = value[method](places).split('e') as [string, string?];
  const isExactHalf = /50{19}(e|$)/.test(value[method](places + 20));
  const last = Number(digits.at(-1));
  const even = isExactHalf && last % 2 === 1 ? `${digits.slice(0, -1)}${last - 1}` : digits;
  if (exponent === undefined) return even;
  // C gives an exponent at least two digits.
  return `${even}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

function floatDigits(value: number, { type, precision = 6 }: Directive): string {
  if (type === 'f') return round(value, 'toFixed', precision);
  if (type === 'e') return round(value, 'toExponential', precision);
  // `%g` counts significant digits, takes the shorter form, and drops trailing zeros.
  const places = Math.max(precision - 1, 0);
  const scientific = round(value, 'toExponential', places);
  const exponent = Number(scientific.split('e')[1]);
  const isPlain = exponent > -5 && exponent <= places;
  const digits = isPlain ? round(value, 'toFixed', places - exponent) : scientific;
  return digits.replace(/(?:\.0*|(\.\d*?)0+)(?=e|$)/, '$1');
}

/** Fills a text that takes `size` places up to the directive's width. */
function pad(text: string, size: number, { flags, width }: Directive): string {
  const padding = ' '.repeat(Math.max(width - size, 0));
  return flags.includes('-') ? text + padding : padding + text;
}

/** `%s` counts graphemes, and `%S` a terminal's columns. */
function formatText(text: string, directive: Directive): string {
  const { width, precision = Infinity, type, isUpperCase } = directive;
  if (width === 0 && precision === Infinity) return text;
  let size = 0;
  for (const { segment, index } of new Intl.Segmenter().segment(text.slice(0, MAX_MEASURED))) {
    const columns = type === 's' && isUpperCase && isWide(segment) ? 2 : 1;
    if (size + columns > precision) return pad(text.slice(0, index), size, directive);
    size += columns;
  }
  return pad(text, size, directive);
}

function signOf(number: number | bigint, flags: string): string {
  if (number < 0) return '-';
  if (flags.includes('+')) return '+';
  return flags.includes(' ') ? ' ' : '';
}

/** Puts the sign and any `0x` before the digits, and fills the width with zeros or spaces. */
function layOutNumber(prefix: string, digits: string, directive: Directive): string {
  const { flags, width, isUpperCase } = directive;
  const padsWithZeros = flags.includes('0') && !flags.includes('-');
  const text = prefix + (padsWithZeros ? digits.padStart(width - prefix.length, '0') : digits);
  return pad(isUpperCase ? text.toUpperCase() : text, text.length, directive);
}

function formatInteger(integer: bigint, directive: Directive): string {
  const { flags, precision, type } = directive;
  const radixPrefix = flags.includes('#') && integer !== 0n ? (RADIX_PREFIXES[type] ?? '') : '';
  const magnitude = integer < 0n ? -integer : integer;
  const digits = magnitude.toString(RADIXES[type]).padStart(precision ?? 0, '0');
  // A precision says how many zeros there are, so the flag for them no longer counts.
  const layout =
    precision === undefined ? directive : { ...directive, flags: flags.replaceAll('0', '') };
  return layOutNumber(signOf(integer, flags) + radixPrefix, digits, layout);
}

/**
 * Applies a directive such as `%-8.2f`. Undefined if that is none, or it cannot take the value.
 * Throws a `RangeError` for over 80 decimals, and for a `%c` that is no character.
 */
export function printf(
  source: string,
  value: unknown,
  serialize: (value: unknown) => string,
): string | undefined {
  const parsed = parsePrintfModifier(source);
  if (!parsed) return undefined;
  const { flags, width, precision, conversion } = parsed;
  const type = conversion.toLowerCase();
  const directive: Directive = {
    flags,
    width: Number(width),
    precision: precision === undefined ? undefined : Number(precision),
    type,
    isUpperCase: conversion !== type,
  };
  if (type === 's') return formatText(serialize(value), directive);

  const number = Number(value);
  if (!Number.isFinite(number)) return undefined;
  if (type === 'c') return formatText(String.fromCodePoint(number), directive);
  if ('efg'.includes(type)) {
    return layOutNumber(signOf(number, flags), floatDigits(Math.abs(number), directive), directive);
  }
  return formatInteger(typeof value === 'bigint' ? value : BigInt(Math.trunc(number)), directive);
}

import { fail } from '@lexipo/utils';

/** Flags, width, precision and conversion, after the `%`. */
export const PRINTF = /^%([-+ #0]{0,5})(\d*)(?:\.(\d*))?[hlLqz]{0,2}([sSdiuxXobBceEfFgG])(%%)?/;

const MAX_WIDTH = 1000;
/** As far as JavaScript prints digits. */
const MAX_DIGITS = 100;
const WIDE = /[\p{Ideo}\p{EPres}\u1100-\u115f\u2e80-\u33ff\uac00-\ud7a3\uff01-\uff60]/u;

/** The start of a text that fits a size, and its size: in graphemes, or in terminal columns. */
function measure(text: string, limit: number, inColumns: boolean): [string, number] {
  let size = 0;
  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    const next = size + (inColumns && WIDE.test(segment) ? 2 : 1);
    if (next > limit) return [text.slice(0, index), size];
    size = next;
  }
  return [text, size];
}

/** JavaScript rounds an exact half up, C to the even digit. */
function roundToEven(digits: string, value: number, places: number): string {
  const isHalf = (value * 2 ** (places + 1)) % 2 === 1 && (places >= 0 || !(value % 5 ** -places));
  return isHalf ? digits.replace(/[13579](?=e|$)/, (digit) => `${+digit - 1}`) : digits;
}

const exponentOf = (value: number, places: number): number =>
  +value.toExponential(places).split('e')[1]!;

function exponential(value: number, places: number): string {
  const digits = value.toExponential(places).replace(/(?<=e.)\d$/, '0$&');
  return roundToEven(digits, value, places - exponentOf(value, places));
}

function fixed(value: number, places: number): string {
  if (value >= 1e21) return BigInt(value) + fixed(0, places).slice(1);
  return roundToEven(value.toFixed(places), value, places);
}

function general(value: number, precision: number): string {
  const exponent = exponentOf(value, precision - 1);
  return exponent < -4 || exponent >= precision
    ? exponential(value, precision - 1)
    : fixed(value, precision - 1 - exponent);
}

/** A number's sign or base, and its digits: zeros for padding go between them. */
function convert(value: unknown, flags: string, type: string, precision?: number): string[] {
  const number = Number(value);
  if (!Number.isFinite(number)) fail('format-bad-value', `"${value}" is not a number`);
  const sign = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const isAlternate = flags.includes('#');
  if ('efg'.includes(type)) {
    const places = Math.min(precision ?? 6, MAX_DIGITS);
    const size = Math.abs(number);
    let digits =
      type === 'g' ? general(size, places || 1) : (type < 'f' ? exponential : fixed)(size, places);
    if (type === 'g' && !isAlternate)
      digits = digits.replace(/\.0*(?=e|$)|(\.\d*?)0+(?=e|$)/, '$1');
    return [number < 0 ? '-' : sign, digits];
  }
  const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(number));
  const isSigned = 'di'.includes(type);
  const radix = { x: 16, o: 8, b: 2 }[type];
  const size = isSigned ? (whole < 0 ? -whole : whole) : BigInt.asUintN(64, whole);
  const base = isAlternate && radix && whole ? `0${type === 'o' ? '' : type}` : '';
  return [
    isSigned ? (whole < 0 ? '-' : sign) : base,
    size.toString(radix).padStart(precision ?? 1, '0'),
  ];
}

/** Applies one match of `PRINTF` to a value; `serialize` gives the value's text for `%s`. */
export function printf(
  value: unknown,
  [, flags = '', widthText, precisionText, conversion = '', percent]: RegExpMatchArray,
  serialize: () => string,
): string {
  const width = Number(widthText);
  const precision = precisionText === undefined ? undefined : +precisionText;
  if (width > MAX_WIDTH || precision! > MAX_WIDTH) {
    fail('format-limit', `a width or precision is over ${MAX_WIDTH}`);
  }
  const type = conversion.toLowerCase();
  const isLeft = flags.includes('-');
  let text: string;
  let size = 0;
  if (type === 's' || type === 'c') {
    text = type === 'c' ? String.fromCodePoint(Number(value)) : serialize();
    if (precision !== undefined) [text] = measure(text, precision, conversion === 'S');
    // One column more than the width tells whether a wide character straddles it.
    if (width) [, size] = measure(text, width + 1, conversion === 'S');
  } else {
    const [prefix, digits] = convert(value, flags, type, precision) as [string, string];
    const padsWithZeros =
      flags.includes('0') && !isLeft && (precision === undefined || 'efg'.includes(type));
    text = prefix + digits.padStart(padsWithZeros ? width - prefix.length : 0, '0');
    if (conversion !== type) text = text.toUpperCase();
    size = text.length;
  }
  const padding = ' '.repeat(Math.max(width - size, 0));
  return (isLeft ? text + padding : padding + text) + (percent ? '%' : '');
}

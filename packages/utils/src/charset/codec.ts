import { fail } from '../diagnostic.js';

/**
 * Converts between one charset and text without loss. A byte that is invalid in the charset
 * decodes to the lone surrogate U+DC00 plus its value, and encodes back to itself.
 */
export interface Codec {
  /** The name as `canonicalCharset` spells it. */
  readonly charset: string;
  /**
   * The first character that `decode` has met which only a superset of the charset has, so that GNU
   * gettext refuses the file. This codec writes it back, and a new one does not encode it.
   */
  readonly supersetCharacter?: string | undefined;
  /** The text of the bytes. Throws a `LexipoError` only for UTF-16 that is cut off. */
  decode(bytes: Uint8Array): string;
  /** Throws a `LexipoError` that names the first character that the charset lacks. */
  encode(text: string): Uint8Array;
}

/** Added to an invalid byte, this gives the lone surrogate that stands for it. */
export const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTE = /[\udc80-\udcff]/gu;

/**
 * Where the next byte that could not be decoded stands, or -1.
 *
 * @hidden
 */
export function indexOfRawByte(text: string, from = 0): number {
  RAW_BYTE.lastIndex = from;
  return RAW_BYTE.test(text) ? RAW_BYTE.lastIndex - 1 : -1;
}

/**
 * Says which invalid byte stands at the `index` that `indexOfRawByte` gave.
 *
 * @hidden
 */
export function describeRawByte(text: string, index: number, charset: string): string {
  const byte = (text.charCodeAt(index) - RAW_BYTE_BASE).toString(16).toUpperCase();
  return `byte 0x${byte} is not valid in the charset ${charset}`;
}

/**
 * A character as a diagnostic names it: `"é" (U+00E9)`.
 *
 * @hidden
 */
export function describeCharacter(codePoint: number): string {
  const hex = codePoint.toString(16).toUpperCase().padStart(4, '0');
  return `"${String.fromCodePoint(codePoint)}" (U+${hex})`;
}

/** Throws a `LexipoError` for the character at `index`, with the text around it. */
export function failToEncode(text: string, index: number, charset: string): never {
  const lineStart = text.lastIndexOf('\n', index) + 1;
  const near = text.slice(Math.max(lineStart, index - 30), index + 30).split(/[\r\n\0]/)[0];
  const character = describeCharacter(text.codePointAt(index)!);
  return fail('charset-cannot-encode', `${charset} cannot hold ${character}, in: ${near}`);
}

/** `fromCodeUnits`, several times quicker unless there is a lone surrogate. */
export function fromUtf16(units: Uint16Array): string {
  const byteOrder = new Uint8Array(Uint16Array.of(1).buffer)[0] ? 'utf-16le' : 'utf-16be';
  try {
    return new TextDecoder(byteOrder, { fatal: true, ignoreBOM: true }).decode(units);
  } catch {
    return fromCodeUnits(units);
  }
}

/** A string of these UTF-16 code units, or of these bytes as Latin-1. */
export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  const ARGUMENTS_PER_CALL = 8192;
  let text = '';
  for (let start = 0; start < units.length; start += ARGUMENTS_PER_CALL) {
    const chunk = units.subarray(start, start + ARGUMENTS_PER_CALL);
    text += Reflect.apply(String.fromCharCode, undefined, chunk);
  }
  return text;
}

/**
 * The parts, one after another, in a new array.
 *
 * @hidden
 */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

import { fail } from '../diagnostic.js';
import {
  type Codec,
  concatBytes,
  failToEncode,
  fromCodeUnits,
  fromUtf16,
  RAW_BYTE_BASE,
} from './codec.js';

// Matches a well-formed UTF-8 sequence, or else captures one invalid byte.
const SEQUENCE_OR_RAW_BYTE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|([\x80-\xff])/g;
const LONE_SURROGATE = /[\ud800-\udfff]/gu;

/**
 * The text of well-formed UTF-8, BOM included; otherwise undefined.
 *
 * @hidden
 */
export function decodeStrictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeDamagedUtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let text = '';
  let start = 0;
  for (const { 1: rawByte, index } of fromCodeUnits(bytes).matchAll(SEQUENCE_OR_RAW_BYTE)) {
    if (!rawByte) continue;
    if (index > start) text += decoder.decode(bytes.subarray(start, index));
    text += String.fromCharCode(RAW_BYTE_BASE + rawByte.charCodeAt(0));
    start = index + 1;
  }
  return text + decoder.decode(bytes.subarray(start));
}

function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const parts: Uint8Array[] = [];
  let start = 0;
  for (const { index } of text.matchAll(LONE_SURROGATE)) {
    const byte = text.charCodeAt(index) - RAW_BYTE_BASE;
    if (byte < 0x80 || byte > 0xff) failToEncode(text, index, 'UTF-8');
    parts.push(encoder.encode(text.slice(start, index)), Uint8Array.of(byte));
    start = index + 1;
  }
  parts.push(encoder.encode(text.slice(start)));
  return concatBytes(parts);
}

/** UTF-8. A BOM is a character like any other. */
export function utf8Codec(): Codec {
  return {
    charset: 'UTF-8',
    decode: (bytes) => decodeStrictUtf8(bytes) ?? decodeDamagedUtf8(bytes),
    encode: encodeUtf8,
  };
}

/** UTF-16 in one byte order. A BOM is a character like any other. */
export function utf16Codec(charset: 'UTF-16LE' | 'UTF-16BE'): Codec {
  const littleEndian = charset === 'UTF-16LE';
  return {
    charset,
    decode(bytes) {
      if (bytes.length % 2) fail('text-truncated', `the ${charset} text is cut off in a character`);
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const units = new Uint16Array(bytes.length / 2);
      for (let i = 0; i < units.length; i++) units[i] = view.getUint16(i * 2, littleEndian);
      return fromUtf16(units);
    },
    encode(text) {
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
      return new Uint8Array(view.buffer);
    },
  };
}

/**
 * The charset that a BOM announces, or that the zero bytes of UTF-16 without one betray.
 *
 * @hidden
 */
export function detectUnicodeCharset(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'UTF-8';
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'UTF-32LE' : 'UTF-16LE';
  if (a === 0xfe && b === 0xff) return 'UTF-16BE';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'UTF-32BE';
  if (a && b === 0 && c && d === 0) return 'UTF-16LE';
  if (a === 0 && b && c === 0 && d) return 'UTF-16BE';
  return undefined;
}

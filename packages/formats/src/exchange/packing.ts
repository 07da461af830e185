import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { refuseLargeXml } from './xml.js';

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A gzip stream ends in the CRC-32 and the size of what it holds. */
function trailerOf(stream: Uint8Array): { checksum: number; size: number } {
  const view = viewOf(stream);
  const end = stream.length;
  return { checksum: view.getUint32(end - 8, true), size: view.getUint32(end - 4, true) };
}

/** fflate neither checks nor exports its CRC-32, but it writes it into a gzip stream. */
export const crc32 = (bytes: Uint8Array): number =>
  trailerOf(gzipSync(bytes, { level: 0 })).checksum;

export const gzip = (bytes: Uint8Array): Uint8Array => gzipSync(bytes, { mtime: 0 });

/** Throws if the stream is damaged or too large. */
export function gunzip(stream: Uint8Array): Uint8Array {
  const { checksum, size } = trailerOf(stream);
  refuseLargeXml(size);
  const bytes = gunzipSync(stream, { out: new Uint8Array(size) });
  if (crc32(bytes) !== checksum) throw new Error('wrong checksum');
  return bytes;
}

/** `btoa` and `atob` work on strings that have a character for each byte. */
export const toBase64 = (bytes: Uint8Array): string => btoa(strFromU8(bytes, true));

/** Skips white space, and throws for any other character that base64 lacks. */
export const fromBase64 = (text: string): Uint8Array => strToU8(atob(text), true);

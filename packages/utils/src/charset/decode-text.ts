import { fail, inFile } from '../diagnostic.js';
import { LineIndex } from '../line-index.js';
import { describeRawByte, indexOfRawByte } from './codec.js';
import { createCodec } from './create-codec.js';
import { detectUnicodeCharset } from './unicode.js';

export interface DecodeOptions {
  /** Used when there is no BOM. The default is UTF-8. */
  charset?: string;
  filename?: string;
}

/** The text of a file, without its BOM. Bytes that are invalid in its charset are an error. */
export function decodeText(bytes: Uint8Array, { charset, filename }: DecodeOptions = {}): string {
  const codec = createCodec(detectUnicodeCharset(bytes) ?? charset ?? 'UTF-8', { file: filename });
  const decoded = inFile(filename, () => codec.decode(bytes));
  const text = decoded.startsWith('\ufeff') ? decoded.slice(1) : decoded;
  if (text.isWellFormed()) return text;
  const index = indexOfRawByte(text);
  if (index < 0) return text;
  const location = new LineIndex(text, filename).locate(index);
  return fail('charset-invalid-bytes', describeRawByte(text, index, codec.charset), location);
}

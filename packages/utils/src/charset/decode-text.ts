import { fail, inFile } from '../diagnostic.js';
import { LineIndex } from '../line-index.js';
import { describeRawByte, indexOfRawByte } from './codec.js';
import { createCodec } from './create-codec.js';
import { detectUnicodeCharset } from './unicode.js';

/** How `decodeText` reads bytes. */
export interface DecodeOptions {
  /** Used when there is no BOM. The default is UTF-8. */
  charset?: string;
  /** Named in diagnostics. */
  filename?: string;
}

/**
 * The text of a file, without its BOM. Throws a `LexipoError` for an unknown charset, and for bytes
 * that are invalid in it.
 *
 * @example
 * decodeText(Uint8Array.of(0xe9), { charset: 'ISO-8859-1' }); // 'é'
 */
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

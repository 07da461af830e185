export type { Codec } from './codec.js';
export {
  concatBytes,
  describeCharacter,
  describeRawByte,
  indexOfRawByte,
} from './codec.js';
export { createCodec } from './create-codec.js';
export type { DecodeOptions } from './decode-text.js';
export { decodeText } from './decode-text.js';
export { isMultiByteCharset } from './legacy.js';
export { canonicalCharset } from './names.js';
export { decodeStrictUtf8, detectUnicodeCharset } from './unicode.js';

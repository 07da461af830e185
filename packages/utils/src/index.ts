export type { Codec } from './charset/codec.js';
export {
  concatBytes,
  describeCharacter,
  describeRawByte,
  indexOfRawByte,
} from './charset/codec.js';
export { createCodec } from './charset/create-codec.js';
export type { DecodeOptions } from './charset/decode-text.js';
export { decodeText } from './charset/decode-text.js';
export { isMultiByteCharset } from './charset/legacy.js';
export { canonicalCharset } from './charset/names.js';
export { decodeStrictUtf8, detectUnicodeCharset } from './charset/unicode.js';
export type { Diagnostic, DiagnosticHandler, Location, Note, Severity } from './diagnostic.js';
export { fail, formatLocation, inFile, isError, LexipoError } from './diagnostic.js';
export { escapeChars, unescapeChars } from './escapes.js';
export { escapeHtml } from './html.js';
export { checkInputSize } from './input-size.js';
export { parseJson } from './json.js';
export { LineIndex } from './line-index.js';
export type { Locale } from './locale.js';
export { parseLocale } from './locale.js';
export { matchLocales } from './match-locales.js';
export type { Mode, ModeNumber } from './modes.js';
export { acceptedReasons, MODES, modeNumber, mustShowLocation, mustShowStack } from './modes.js';
export { nearest } from './nearest.js';
export { PackageDomains } from './package-domains.js';
export type { Reason } from './reasons.js';
export { expandReasons, isFatal, isReason, REASONS, usesErrno } from './reasons.js';
export type { RenderOptions } from './render-diagnostic.js';
export { printable, quoted, renderDiagnostic } from './render-diagnostic.js';

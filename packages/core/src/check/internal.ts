export { parsePrintfModifier } from '../placeholders/translator-printf.js';
export { formatStringKind, looksLikeFormatString } from './format-strings.js';

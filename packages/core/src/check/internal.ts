export { isPlaceholderSyntax, syntaxNames } from '../placeholders/declared.js';
export { placeholderPattern } from '../placeholders/named.js';
export { parsePrintfModifier } from '../placeholders/translator-printf.js';
export { formsInUse } from '../plural/forms-in-use.js';
export { checkEntries } from './check.js';
export { assertCompiles } from './compiles.js';
export { formatStringKind, looksLikeFormatString } from './format-strings.js';
export { checkSourceMessage } from './source-message.js';
export { placeholderSyntaxesOf } from './syntaxes-in-use.js';

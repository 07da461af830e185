// biome-ignore-all lint/style/noRestrictedImports: only our Node packages use the internal entry.
export { languageOfFile } from '../node/language-of-file.js';
export { findLanguage, LANGUAGES, languageNamed } from '../node/languages.js';
export { fileHasMarkers } from '../node/scan-file.js';
export { parseFormatArgument } from '../scanners/matcher/tables.js';

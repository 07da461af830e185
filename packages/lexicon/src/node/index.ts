export { readEditableTable, writeEditableTable } from './editable-files.js';
export type { LexiconFile } from './lexicon-index.js';
export { LexiconIndex } from './lexicon-index.js';
export type { CompactFile, ReadCompactOptions } from './read-compact.js';
export { readCompactTable } from './read-compact.js';

export type { CompilePoOptions } from './compile-po.js';
export { compilePoToMo } from './compile-po.js';
export { readCatalog, writeCatalog } from './files.js';
export { mergePoOrText, mergeText } from './merge-or-text.js';

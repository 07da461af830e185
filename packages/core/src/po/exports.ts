export type { ParseOptions } from './parse.js';
export { parsePo } from './parse.js';
export { splitFlags } from './parse-comments.js';
export type { StringifyOptions } from './stringify.js';
export { encodePo, stringifyPo } from './stringify.js';

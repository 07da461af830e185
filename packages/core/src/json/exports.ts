export * from '../header/exports.js';
export { parseJsonCatalog } from './parse.js';
export { rewriteJson } from './rewrite.js';
export type { CatalogJson, ElementJson, ExtraJson, JsonText } from './shape.js';
export type { StringifyJsonOptions } from './stringify.js';
export { stringifyJson, toJson } from './stringify.js';

export { pseudoCatalog } from './catalog.js';
export type { PseudoTextOptions } from './text.js';
export { pseudoText } from './text.js';

export { sortCatalog } from './sort.js';
export { tidyCatalog } from './tidy.js';

export type { CheckOptions } from './check.js';
export { checkCatalog } from './check.js';

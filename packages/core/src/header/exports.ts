export { holdsFlags } from '../loose-comments.js';
export type { CreateCatalogOptions } from './create-catalog.js';
export { createCatalog } from './create-catalog.js';
export type { ApplyHeaderOptions, HeaderSettings } from './settings.js';
export { applyHeaderSettings, checkHeaderSettings } from './settings.js';

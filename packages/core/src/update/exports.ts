export { FuzzyIndex } from './fuzzy-index.js';
export type { SyncOptions, SyncReport } from './sync.js';
export { mergeCatalog, syncCatalog } from './sync.js';
export type { UpdateOptions, UpdateReport } from './update.js';
export { updateCatalog } from './update.js';

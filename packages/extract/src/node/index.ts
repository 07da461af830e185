export type { CleanupOptions } from './collection.js';
export type { ExtractorOptions, FileReport } from './extractor.js';
export { Extractor } from './extractor.js';
export type { ProcessOptions } from './scan-file.js';
export { detectSourceKind } from './scan-file.js';
export * from './web/exports.js';

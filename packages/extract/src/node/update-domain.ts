export type { FileReport } from './extractor.js';
export type { OutputOptions } from './update-files.js';

export type { FileLoaderOptions } from './file-loader.js';
export { fileLoader } from './file-loader.js';
export type { PreprocessFileOptions } from './preprocess-file.js';
export { preprocessFile } from './preprocess-file.js';

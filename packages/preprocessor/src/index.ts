export type { IncludeOptions } from './includes/resolver.js';
export type { IncludeContext, LoadedFile, Loader } from './loader.js';
export type { Preprocessed, PreprocessOptions } from './preprocess.js';
export { preprocess } from './preprocess.js';
export { readIncluded } from './read-included.js';
export type { ReferenceOptions } from './references/expand.js';
export { countReferences } from './references/find.js';

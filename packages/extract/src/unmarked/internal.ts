export type { UnmarkedOptions } from './find.js';

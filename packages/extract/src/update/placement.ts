export type { EntryOrder } from './merge-options.js';

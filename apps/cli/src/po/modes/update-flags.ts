import type { FlagTable } from '@lexipo/command-kit';
import { LAYOUT } from '../flag-groups.js';

// biome-ignore format: a line per flag reads as the table that it is
export const UPDATE_FLAGS = {
  'fuzzy-matching': { group: LAYOUT, negatable: true, help: 'Let --update suggest the translation of a similar message; on by default.' },
} as const satisfies FlagTable;

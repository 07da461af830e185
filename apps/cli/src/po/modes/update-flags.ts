import type { FlagTable } from '@lexipo/command-kit';
import { FILES, LAYOUT } from '../flag-groups.js';

// biome-ignore format: a line per flag reads as the table that it is
export const UPDATE_FLAGS = {
  compendium: { group: FILES, value: 'FILE', repeatable: true, help: 'Let --update take missing translations from this catalog; may be repeated.' },
  'fuzzy-matching': { group: LAYOUT, negatable: true, help: 'Let --update suggest the translation of a similar message; on by default.' },
} as const satisfies FlagTable;

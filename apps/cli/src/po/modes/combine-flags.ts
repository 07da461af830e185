import type { FlagTable } from '@lexipo/command-kit';

// biome-ignore format: a line per flag reads as the table that it is
export const COMBINE_FLAGS = {
} as const satisfies FlagTable;

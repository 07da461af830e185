import type { FlagTable } from '@lexipo/command-kit';

const CHECKING = 'Checking';

// biome-ignore format: a line per flag reads as the table that it is
export const CHECK_FLAGS = {
  'fail-on-warning': { group: CHECKING, help: 'Exit with 1 for a warning too.' },
  'min-translated': { group: CHECKING, value: 'PERCENT', help: 'Fail a catalog of which less is translated.' },
  ignore: { group: CHECKING, value: 'CODE', repeatable: true, help: 'Do not report this code. Repeat it, or part codes with commas.' },
} as const satisfies FlagTable;

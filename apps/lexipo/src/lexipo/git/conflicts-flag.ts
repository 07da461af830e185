import type { FlagTable } from '@lexipo/command-kit';

export const CONFLICTS_FLAG = {
  conflicts: {
    group: 'Flags',
    value: 'HOW',
    help: 'leave two different translations as markers (the default), fuzzy, ours or theirs',
  },
} as const satisfies FlagTable;

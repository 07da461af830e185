import type { FlagTable } from '@lexipo/command-kit';
import type { Session } from './command.js';

export const CACHE_FLAG = {
  'no-cache': { group: 'General', help: 'neither use nor keep what earlier runs found' },
} as const satisfies FlagTable;

export const usesCache = ({ flags }: Session<typeof CACHE_FLAG>): boolean => !flags['no-cache'];

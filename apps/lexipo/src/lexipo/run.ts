import type { Run } from '@lexipo/command-kit';
import { COMMANDS } from './commands/index.js';
import { runnerOf } from './dispatch.js';

/** The `lexipo` command: arguments in, exit code out. */
export const run: Run = runnerOf(COMMANDS);

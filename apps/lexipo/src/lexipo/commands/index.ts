import type { CommandTable } from '../command.js';
import { GIT_COMMANDS } from '../git/commands.js';
import { SUMMARIES } from './summaries.js';

export const COMMANDS: CommandTable = {
  init: { summary: SUMMARIES.init, load: () => import('./init.js') },
  extract: { summary: SUMMARIES.extract, load: () => import('./extract.js') },
  add: { summary: SUMMARIES.add, load: () => import('./add.js') },
  status: { summary: SUMMARIES.status, load: () => import('./status.js') },
  check: { summary: SUMMARIES.check, load: () => import('./check.js') },
  compile: { summary: SUMMARIES.compile, load: () => import('./compile.js') },
  prune: { summary: SUMMARIES.prune, load: () => import('./prune.js') },
  ...GIT_COMMANDS,
};

import type { CommandTable } from '../command.js';

export const GIT_COMMANDS: CommandTable = {
  diff: {
    summary: 'show what changed in the translations since a git revision',
    load: () => import('./diff.js'),
  },
  'git-setup': {
    summary: 'have git merge the catalogs by message',
    load: () => import('./setup.js'),
  },
  resolve: {
    summary: 'merge the catalogs that git has left in conflict',
    load: () => import('./resolve.js'),
  },
  'merge-driver': {
    summary: 'merge one catalog for git; `lexipo git-setup` registers it',
    hidden: true,
    load: () => import('./merge-driver.js'),
  },
};

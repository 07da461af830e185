import type { CommandTable } from '../command.js';
import { GIT_COMMANDS } from '../git/commands.js';

export const COMMANDS: CommandTable = {
  init: { summary: 'write lexipo.config.json from what is here', load: () => import('./init.js') },
  extract: {
    summary: 'scan the sources, and update templates and catalogs',
    load: () => import('./extract.js'),
  },
  add: { summary: 'start languages, with their plural rules', load: () => import('./add.js') },
  status: { summary: 'show how far each language is', load: () => import('./status.js') },
  check: {
    summary: 'fail if a catalog is out of date, wrong or too empty',
    load: () => import('./check.js'),
  },
  compile: {
    summary: 'write the MO, JSON or PO files that programs load',
    load: () => import('./compile.js'),
  },
  export: {
    summary: 'write a spreadsheet, XLIFF or PO file for a translator',
    load: () => import('./export.js'),
  },
  import: {
    summary: 'merge the files that translators return',
    load: () => import('./import.js'),
  },
  prune: { summary: 'remove obsolete entries', load: () => import('./prune.js') },
  reword: {
    summary: 'change a msgid, and keep its translations in service',
    load: () => import('./reword.js'),
  },
  ...GIT_COMMANDS,
};

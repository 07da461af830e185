import { usageError } from '@lexipo/command-kit';
import { addLanguages, loadProject } from '@lexipo/project';
import { defineCommand } from '../command.js';
import { say } from '../output.js';
import { DOMAIN_FLAG, splitLists, withRunOptions } from '../selection.js';

export const command = defineCommand({
  usage: ['[flags] LOCALE...'],
  flags: DOMAIN_FLAG,
  takesOperands: true,
  examples: [
    { description: 'Start Dutch and Brazilian Portuguese', command: 'lexipo add nl pt_BR' },
  ],
  run(session) {
    const locales = splitLists(session.operands) ?? [];
    if (locales.length === 0) usageError('name the languages to start, as in: lexipo add nl pl');
    const project = loadProject(session.flags.config);
    const languages = withRunOptions(session, (options) => addLanguages(project, locales, options));
    for (const { locale, path, created, linguas } of languages) {
      say(session, created ? `Started ${path}` : `${path} exists already, and is left alone`);
      if (linguas) say(session, `Added ${locale} to ${linguas}`);
    }
  },
});

import { usageError } from '@lexipo/command-kit';
import { loadProject, rewordProject } from '@lexipo/project';
import { counted } from '@lexipo/utils/internal';
import { defineCommand } from '../command.js';
import { say } from '../output.js';
import { DOMAIN_FLAG, splitLists } from '../selection.js';

export const command = defineCommand({
  usage: ['[flags] OLD NEW'],
  takesOperands: true,
  flags: {
    context: { group: 'Rewording', value: 'TEXT', help: 'the msgctxt of the message' },
    plural: { group: 'Rewording', value: 'TEXT', help: 'its new msgid_plural' },
    'dry-run': { group: 'Rewording', short: ['n'], help: 'list the files, and change nothing' },
    ...DOMAIN_FLAG,
  },
  examples: [
    {
      description: 'Repair a typing slip, and keep the translations in service',
      command: "lexipo reword 'Recieve mail' 'Receive mail'",
    },
    {
      description: 'Likewise for a message with a plural',
      command: "lexipo reword 'One adress' 'One address' --plural '{_count} addresses'",
    },
  ],
  run(session) {
    const { flags, operands, reporter } = session;
    const [from, to] = operands;
    if (from === undefined || to === undefined || operands.length > 2) {
      return usageError('reword takes the old msgid and the new one; --plural gives a new plural');
    }
    const dryRun = flags['dry-run'];
    const files = rewordProject(loadProject(flags.config), from, to, {
      domains: splitLists(flags.domain),
      context: flags.context,
      plural: flags.plural,
      dryRun,
      onDiagnostic: reporter.report,
    });
    if (reporter.errorCount > 0) return reporter.notice('no file was changed');
    if (files.length === 0) return say(session, 'There is no translation to carry over.');
    const inService = counted(files.filter(({ translated }) => translated).length, 'translation');
    say(
      session,
      ...files.map(({ path }) => `${path}: ${dryRun ? 'would be reworded' : 'reworded'}`),
      `${inService} kept in service. The source files must have the new text too.`,
    );
  },
});

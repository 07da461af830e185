import { usageError } from '@lexipo/command-kit';
import { exportProject, loadProject } from '@lexipo/project';
import { quoted } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { defineCommand } from '../command.js';
import { say } from '../output.js';
import { SELECTION_FLAGS, selectionOf } from '../selection.js';

export const command = defineCommand({
  usage: ['--output FILE [flags]'],
  flags: {
    output: {
      group: 'Exporting',
      short: ['o'],
      value: 'FILE',
      help: 'ends in .xlsx, .xlf or .po; with {locale} or {domain} in it, a file for each',
    },
    open: { group: 'Exporting', help: 'only what is untranslated or fuzzy' },
    'xliff-version': { group: 'Exporting', value: 'X', help: '1.2 (the default) or 2.0' },
    overwrite: { group: 'Exporting', help: 'also replace a file with work that is not imported' },
    ...SELECTION_FLAGS,
  },
  examples: [
    { description: 'A sheet for one translator', command: 'lexipo export -l nl -o nl.xlsx' },
    {
      description: 'What is left, for an agency',
      command: "lexipo export --open -o '{locale}.xlf'",
    },
  ],
  async run(session) {
    const { flags, reporter } = session;
    const { output, open, overwrite, 'xliff-version': xliffVersion } = flags;
    if (!output) return usageError('name the file with --output, such as nl.xlsx');
    if (xliffVersion !== undefined && xliffVersion !== '1.2' && xliffVersion !== '2.0') {
      return usageError(`--xliff-version takes 1.2 or 2.0, not ${quoted(xliffVersion)}`);
    }
    const files = await exportProject(loadProject(flags.config), {
      ...selectionOf(session),
      output,
      open,
      overwrite,
      xliffVersion,
      onDiagnostic: reporter.report,
    });
    for (const { path, messages } of files) {
      say(session, `Wrote ${path}: ${counted(messages, 'message')}`);
    }
  },
});

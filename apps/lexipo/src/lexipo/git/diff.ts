import { oneOf, usageError, usesColor } from '@lexipo/command-kit';
import { renderDiff } from '@lexipo/core';
import { diffProject, loadProject } from '@lexipo/project';
import { defineCommand } from '../command.js';
import { SELECTION_FLAGS, splitLists } from '../selection.js';

export const command = defineCommand({
  usage: ['[flags] [REVISION]'],
  takesOperands: true,
  flags: {
    ...SELECTION_FLAGS,
    json: { group: 'Flags', help: 'print the changes as JSON' },
    reporter: { group: 'Flags', value: 'NAME', help: 'text, or markdown for a pull request' },
    'exit-code': { group: 'Flags', help: 'exit with 1 if there is a change' },
  },
  examples: [
    { description: 'What is not committed yet', command: 'lexipo diff' },
    {
      description: 'What this branch changed, for its pull request',
      command: 'lexipo diff main... --reporter markdown',
    },
  ],
  run({ flags, operands, reporter, io }) {
    if (operands.length > 1) usageError('diff takes one revision, or a range such as main..topic');
    const format = oneOf('reporter', flags.reporter, ['text', 'markdown']);
    if (flags.json && format) usageError('give either --json or --reporter');
    const diffs = diffProject(loadProject(flags.config), {
      revision: operands[0],
      domains: splitLists(flags.domain),
      locales: splitLists(flags.locale),
      onDiagnostic: reporter.report,
    });
    if (flags.json) io.writeStdout(`${JSON.stringify(diffs, undefined, 2)}\n`);
    else io.writeStdout(renderDiff(diffs, { format, color: usesColor(io, 'stdout') }));
    return Number(reporter.errorCount > 0 || (flags['exit-code'] === true && diffs.length > 0));
  },
});

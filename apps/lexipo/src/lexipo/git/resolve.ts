import { oneOf } from '@lexipo/command-kit';
import { CONFLICT_STYLES } from '@lexipo/core';
import { resolveConflicts } from '@lexipo/project';
import { printable } from '@lexipo/utils';
import { defineCommand } from '../command.js';
import { CONFLICTS_FLAG } from './conflicts-flag.js';

const OUTCOMES = {
  merged: 'merged and staged',
  conflicts: 'settle the conflicts between the markers, and then `git add` it',
  left: 'still in conflict',
};

export const command = defineCommand({
  usage: ['[flags] [FILE...]'],
  takesOperands: true,
  withoutConfig: true,
  flags: {
    ...CONFLICTS_FLAG,
    force: { group: 'Flags', help: 'also replace a file that has been edited since the merge' },
  },
  examples: [
    { description: 'After a merge that stopped on PO files', command: 'lexipo resolve' },
    {
      description: 'Leave the real conflicts to the translators',
      command: 'lexipo resolve --conflicts fuzzy',
    },
  ],
  run({ flags, operands, reporter, io }) {
    const conflicts = oneOf('conflicts', flags.conflicts, CONFLICT_STYLES);
    const files = resolveConflicts('.', { paths: operands, conflicts, force: flags.force });
    for (const { path, outcome, compiled, diagnostics } of files) {
      diagnostics.forEach(reporter.report);
      const said = compiled ? 'compiled anew and staged' : OUTCOMES[outcome];
      if (!flags.quiet) io.writeStdout(`${printable(path)}: ${said}\n`);
    }
    const among = operands.length > 0 ? ' among those named' : '';
    if (files.length === 0) reporter.notice(`git has no PO file or output in conflict${among}`);
  },
});

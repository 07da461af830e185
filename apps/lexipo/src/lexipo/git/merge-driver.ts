import { oneOf, usageError } from '@lexipo/command-kit';
import { CONFLICT_STYLES } from '@lexipo/core';
import { mergePoOrText } from '@lexipo/core/node';
import { DRIVER_LEFT_CONFLICTS } from '@lexipo/project';
import { gitShowsBase } from '@lexipo/project/internal';
import { readBytes, writeFileAtomic } from '@lexipo/utils/node';
import { defineCommand } from '../command.js';
import { CONFLICTS_FLAG } from './conflicts-flag.js';

// Clones keep this command line in their git configuration, so it must stay as it is.
export const command = defineCommand({
  usage: ['[flags] BASE OURS THEIRS NAME'],
  takesOperands: true,
  flags: {
    ...CONFLICTS_FLAG,
    'marker-size': {
      group: 'Flags',
      value: 'N',
      integer: true,
      help: 'the length of a conflict marker',
    },
  },
  examples: [{ description: 'As git runs it', command: 'lexipo merge-driver -- %O %A %B %P' }],
  run({ flags, operands, reporter }) {
    if (operands.length !== 4) usageError('merge-driver takes BASE OURS THEIRS NAME');
    const [base, ours, theirs, name] = operands as [string, string, string, string];
    const conflicts = oneOf('conflicts', flags.conflicts, CONFLICT_STYLES);
    const leavesMarkers = (conflicts ?? 'markers') === 'markers';
    const { bytes, diagnostics } = mergePoOrText(
      { base: readBytes(base), ours: readBytes(ours), theirs: readBytes(theirs) },
      {
        conflicts,
        markerSize: flags['marker-size'],
        showBase: leavesMarkers && gitShowsBase(),
        filename: name,
        names: { base: `${name} (base)`, ours: `${name} (ours)`, theirs: `${name} (theirs)` },
      },
    );
    diagnostics.forEach(reporter.report);
    writeFileAtomic(ours, bytes);
    return reporter.errorCount > 0 ? DRIVER_LEFT_CONFLICTS : 0;
  },
});

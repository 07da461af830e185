import { oneOf, usageError } from '@lexipo/command-kit';
import { CONFLICT_STYLES } from '@lexipo/core';
import { mergePoOrText } from '@lexipo/core/node';
import { redoIfChanged, withFileLock } from '@lexipo/utils/node';
import { isSameFile, writeOutput } from '../../destination.js';
import { compileOptionsOf } from '../../encode.js';
import { nameOfInput, readInput } from '../../input.js';
import { type Session, STANDARD_STREAM } from '../../session.js';
import { fixedOperands } from './operands.js';

export function merge(session: Session): void {
  const { flags, reporter } = session;
  const [base, ours, theirs] = fixedOperands(session, 'merge', ['BASE', 'OURS', 'THEIRS']);
  const conflicts = oneOf('conflicts', flags.conflicts, CONFLICT_STYLES);
  const output = flags.output ?? (flags.overwrite ? ours : STANDARD_STREAM);
  if (output === '') usageError('the name of the output is empty');
  const write = (): void => {
    const read = (path: string): Uint8Array => readInput(session, path).bytes;
    const { bytes, diagnostics } = mergePoOrText(
      { base: read(base), ours: read(ours), theirs: read(theirs) },
      {
        width: flags.width,
        wrap: flags.wrap,
        gnuVersion: compileOptionsOf(session).gnuVersion,
        conflicts,
        filename: nameOfInput(output === STANDARD_STREAM ? ours : output),
        names: { base: nameOfInput(base), ours: nameOfInput(ours), theirs: nameOfInput(theirs) },
      },
    );
    writeOutput(session, output, bytes, false);
    for (const diagnostic of diagnostics) reporter.report(diagnostic);
  };
  if ([base, ours, theirs].some((input) => isSameFile({ input, output })))
    redoIfChanged(() => withFileLock(output, write));
  else write();
}

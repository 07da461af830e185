import { sep } from 'node:path';
import { oneOf, usageError, usesColor } from '@lexipo/command-kit';
import { diffCatalogs, hasChanges, renderDiff } from '@lexipo/core';
import { nameOfInput } from '../../input.js';
import type { Session } from '../../session.js';
import { fixedOperands, loadCatalog } from './operands.js';

export function diff(session: Session): void {
  const { flags, io, reporter } = session;
  const [oldPath, newPath] = fixedOperands(session, 'diff', ['OLD', 'NEW']);
  const format = oneOf('reporter', flags.reporter, ['text', 'markdown']);
  if (flags.json && format) usageError('give either --json or --reporter');
  const found = {
    file: nameOfInput(newPath).split(sep).join('/'),
    ...diffCatalogs(loadCatalog(session, oldPath), loadCatalog(session, newPath)),
  };
  if (flags.json) io.writeStdout(`${JSON.stringify([found].filter(hasChanges), undefined, 2)}\n`);
  else io.writeStdout(renderDiff([found], { format, color: usesColor(io, 'stdout') }));
  // The exit code follows the count of errors, and a difference needs no message.
  if (flags['exit-code'] && hasChanges(found)) reporter.errorCount++;
}

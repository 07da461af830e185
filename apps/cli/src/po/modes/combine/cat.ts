import { usageError } from '@lexipo/command-kit';
import { concatenateCatalogs, formatOfPath } from '@lexipo/core';
import { redoIfChanged, withFileLock } from '@lexipo/utils/node';
import { isSameFile, writeOutput } from '../../destination.js';
import { encodeOutput } from '../../encode.js';
import { applyHeader, headerSettingsOf } from '../../header.js';
import { inputPaths } from '../../input.js';
import { type Session, STANDARD_STREAM } from '../../session.js';
import { loadCatalog } from './operands.js';

export function cat(session: Session): void {
  const { flags, reporter } = session;
  const inputs = inputPaths(session);
  if (flags.output === '') usageError('the name of the output is empty');
  if (flags.overwrite && flags.output === undefined && inputs.length > 1) {
    usageError('name the result of several files with --output');
  }
  const output = flags.output ?? (flags.overwrite ? inputs[0] : undefined) ?? STANDARD_STREAM;
  const write = (): void => {
    const catalog = concatenateCatalogs(
      inputs.map((path) => loadCatalog(session, path)),
      { useFirst: flags['use-first'], onDiagnostic: reporter.report },
    );
    applyHeader(session, catalog, headerSettingsOf(flags));
    const bytes = encodeOutput(session, catalog, { format: formatOfPath(output) ?? 'po' });
    writeOutput(session, output, bytes, false);
  };
  if (inputs.some((input) => isSameFile({ input, output })))
    redoIfChanged(() => withFileLock(output, write));
  else write();
}

import { usageError } from '@lexipo/command-kit';
import { formatOfPath, mergeCatalog } from '@lexipo/core';
import { pathInDirectory, writeOutput } from '../destination.js';
import { encodeOutput } from '../encode.js';
import { loadResolved } from '../input.js';
import { newCatalog } from '../new-catalog.js';
import { type Session, STANDARD_STREAM } from '../session.js';

/** `--init`: starts a catalog. */
export function init(session: Session): void {
  const { flags, operands } = session;
  const named = flags.output === undefined ? operands : [flags.output, ...operands];
  const directory = flags['output-dir'];
  if (named.length + Number(directory !== undefined) > 1) {
    usageError('--init writes one file; a template goes after --pot');
  }
  const template = flags.pot === undefined ? undefined : loadResolved(session, flags.pot);
  const catalog = newCatalog(session, template);
  if (template) mergeCatalog(catalog, template);

  let output = named[0] ?? STANDARD_STREAM;
  if (directory !== undefined) {
    const name = catalog.domain ?? catalog.header.language;
    if (!name) usageError('--init with --output-dir needs --domain or --lang to name the file');
    output = pathInDirectory(directory, directory, name, 'po');
  }
  if (output !== STANDARD_STREAM) catalog.filename = output;
  const bytes = encodeOutput(session, catalog, { format: formatOfPath(output) ?? 'po' });
  writeOutput(session, output, bytes, false);
}

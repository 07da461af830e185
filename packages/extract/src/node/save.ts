import { mkdirSync } from 'node:fs';
import { type DiagnosticHandler, fail, LexipoError } from '@lexipo/utils';
import { withFileLock } from '@lexipo/utils/node';
import { type DomainFile, encodeFile } from './domain-files.js';

/** Runs an action while no other lexipo process edits any of these files. */
export function withLocks<Result>(
  lexicon: string,
  paths: readonly string[],
  action: () => Result,
): Result {
  try {
    // A lock stands beside its file.
    if (paths.length > 0) mkdirSync(lexicon, { recursive: true });
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code;
    fail('extract-bad-lexicon', `cannot make this directory (${cause})`, { file: lexicon });
  }
  // Every process takes them in the same order, so that no two wait for each other.
  const locked = [...paths]
    .sort()
    .reduce<() => Result>((inner, path) => () => withFileLock(path, inner), action);
  return locked();
}

/** A file keeps its charset unless one is asked for, or a new message does not fit in it. */
export function encodeIn(
  file: DomainFile,
  charset: string | undefined,
  warn: DiagnosticHandler,
): Uint8Array {
  const { catalog } = file.table;
  if (charset !== undefined) catalog.charset = charset;
  try {
    return encodeFile(file);
  } catch (error) {
    // A name such as `nl.iso-8859-1.po` promises its charset.
    if (!(error instanceof LexipoError) || (charset ?? file.charset) !== undefined) throw error;
    const message = `converted to UTF-8, because ${catalog.charset} cannot hold a new message`;
    catalog.charset = 'UTF-8';
    const bytes = encodeFile(file);
    warn({ code: 'extract-converted', severity: 'warning', message, file: file.path });
    return bytes;
  }
}

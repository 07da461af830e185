// `popp *.po` reads as pairs, and would copy each first catalog over the second.
import { statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { type Catalog, type Entry, parsePo, pluralFormsFor } from '@lexipo/core';
import { fail, LexipoError, quoted } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import type { Job } from './jobs.js';

function existingCatalog(path: string): Catalog | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    return parsePo(readBytes(path), { filename: path, tolerant: true });
  } catch (error) {
    // What is missing or is not PO holds no translations to protect.
    if (error instanceof LexipoError || (error as NodeJS.ErrnoException).syscall) return undefined;
    throw error;
  }
}

const stemOf = (path: string): string => basename(path, extname(path));
const fold = (language: string): string => language.toLowerCase().replaceAll('-', '_');
const hasText = (entry: Entry): boolean => entry.msgstr.some((form) => form !== '');

/** As the header says, or else a path such as `nl.po`, `nl/shop.po` or `nl/LC_MESSAGES/shop.po`. */
function languageOf(catalog: Catalog, path: string): string | undefined {
  const folder = basename(dirname(path).replace(/[/\\]LC_MESSAGES$/, ''));
  const isLanguage = (name: string): boolean =>
    /^[a-z]{2,3}(?:[_-][A-Z]\w{1,3})*(?:@\w+)?$/.test(name) && pluralFormsFor(name) !== undefined;
  return catalog.header.language ?? [stemOf(path), folder].find(isLanguage);
}

/** Why `old` cannot be an earlier output of the same source, if that is so. */
function difference(
  { source, destination }: Job,
  output: Catalog,
  old: Catalog,
): string | undefined {
  const [ours, theirs] = [languageOf(output, source), languageOf(old, destination)];
  if (ours && theirs && fold(ours) !== fold(theirs)) {
    return `its language is ${quoted(theirs)}, and that of ${source} is ${quoted(ours)}`;
  }
  if (!/\.pot?$/i.test(source)) return undefined;
  if (!output.entries.some(hasText)) return `it has translations, and ${source} has none`;
  if (!ours && old.header.language) return `it names its language, and ${source} does not`;
  const areNeighbours = resolve(dirname(source)) === resolve(dirname(destination));
  const sharesMessage = old.entries.some(({ msgid, msgctxt }) => output.has(msgid, msgctxt));
  if (theirs && areNeighbours && !sharesMessage)
    return `it has no message in common with ${source}`;
  return undefined;
}

/** Throws `output-other-catalog` if the destination holds the translations of another catalog. */
export function checkNotAnotherCatalog(job: Job, output: Catalog): void {
  const { source, destination } = job;
  // `nl.po` is made from the `nl.popp` beside it, whatever has changed there.
  if (resolve(source) === resolve(`${destination}pp`)) return;
  const old = existingCatalog(destination);
  const reason = old?.entries.some(hasText) && difference(job, output, old);
  if (!reason) return;
  const message = `not replaced, because ${reason}; files come in pairs of source and destination, and --overwrite replaces it anyway`;
  fail('output-other-catalog', message, { file: destination });
}

import { type Catalog, type Entry, encodePo, parsePo } from '@lexipo/core';
import { checkEntries } from '@lexipo/core/internal';
import { type Diagnostic, isError, quoted } from '@lexipo/utils';
import { checkOptionsOf } from '../checks/options.js';
import type { CatalogFile, Project } from '../project.js';
import { resolveCatalog } from '../read.js';

/** Counts `check`'s warnings about guessed placeholders too: an import must not bring those in. */
const isHarmful = (found: Diagnostic): boolean =>
  isError(found) || /^check-(?:format-|plural-empty)/.test(found.code);

/** Makes each of these entries fuzzy if it fails the checks, and returns a warning that names it. */
export function markFaultyFuzzy(
  project: Project,
  { domain, path }: CatalogFile,
  catalog: Catalog,
  entries: readonly Entry[],
): Diagnostic[] {
  if (entries.length === 0) return [];
  // The checks are for what a program loads, so a copy gets its includes and references resolved.
  const resolved = parsePo(encodePo(catalog), { filename: path });
  resolveCatalog(project, domain, resolved, { tolerant: true, strict: false, unescape: true });
  const faults = new Map<string, string>();
  for (const [entry, diagnostics] of checkEntries(resolved, checkOptionsOf(domain))) {
    const fault = diagnostics.find(isHarmful);
    if (entry && fault) faults.set(entry.key, `${fault.message} (${fault.code})`);
  }
  return entries.flatMap((entry): Diagnostic[] => {
    const { key, msgid, msgctxt, msgstr } = entry;
    let fault = faults.get(key);
    if (msgstr.some((form) => form.includes('\0'))) fault = 'it holds NUL, which no MO file can';
    else if (entry.translated && !msgstr[0]) fault = 'its first form is empty';
    if (fault === undefined) return [];
    entry.fuzzy = true;
    const message = `the translation of ${quoted(msgid)} is fuzzy, because it fails a check: ${fault}`;
    const { line } = resolved.get(msgid, msgctxt)?.location ?? {};
    return [{ code: 'import-doubted', severity: 'warning', message, file: path, line }];
  });
}

import type { Diagnostic } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import type { Finding } from './finding.js';
import { checkHeader } from './header.js';
import { checkNewlines } from './newlines.js';
import { checkPlaceholders } from './placeholders.js';
import { PluralCheck } from './plurals.js';

export interface CheckOptions {
  /** Also check fuzzy entries, for a catalog that will be compiled with them. */
  useFuzzy?: boolean;
}

/**
 * Finds what would go wrong at run time. Only the entries that would be compiled are checked.
 * The faults found while reading are not repeated: they are in `catalog.diagnostics`.
 */
export function checkCatalog(catalog: Catalog, { useFuzzy }: CheckOptions = {}): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const record = (entry: Entry | undefined, findings: Iterable<Finding>): void => {
    for (const { form, ...finding } of findings) {
      const location = form === undefined ? entry?.location : entry?.msgstrLocation(form);
      diagnostics.push({ ...finding, file: catalog.filename, ...location });
    }
  };
  const compiled = catalog.entries.filter(
    (entry) => !entry.obsolete && entry.msgstr[0] && (useFuzzy || !entry.fuzzy),
  );
  const hasPlurals = compiled.some((entry) => entry.msgidPlural !== undefined);
  const plurals = new PluralCheck(catalog.header.pluralForms, hasPlurals);

  record(catalog.headerEntry, checkHeader(catalog));
  if (plurals.fault) record(catalog.headerEntry, [plurals.fault]);
  for (const entry of compiled) {
    record(entry, plurals.checkForms(entry));
    if (entry.msgid !== '') record(entry, checkNewlines(entry));
    record(
      entry,
      checkPlaceholders(entry, (form) => plurals.isRareForm(entry, form)),
    );
  }
  return diagnostics.concat(catalog.duplicates());
}

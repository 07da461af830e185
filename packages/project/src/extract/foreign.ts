// A template may also hold what another tool extracted, from C or XML. Those entries are not ours
// to retire, and the languages need them too.
import { Catalog, type Entry, updateCatalog, widenCharset } from '@lexipo/core';
import type { LocationStyle, Scope } from '@lexipo/extract';
import { fileOf } from '../references.js';
import { restyled } from './follow-template.js';

/** The entries with a reference that this run has no say over. */
export function foreignEntries(template: Catalog, scope: Scope): Entry[] {
  return template.entries.filter(
    (entry) => !entry.obsolete && entry.references.some((text) => !scope.coversFile(fileOf(text))),
  );
}

/**
 * Catalogs that keep no references borrow the template's during a merge, or it would take the
 * foreign entries for unused ones.
 */
export function withLentReferences<Result>(
  catalogs: readonly Catalog[],
  foreign: readonly Entry[],
  merge: () => Result,
): Result {
  const borrowers: Entry[] = [];
  for (const { msgid, msgctxt, references } of foreign) {
    for (const catalog of catalogs) {
      const entry = catalog.get(msgid, msgctxt);
      if (!entry || entry.references.length > 0) continue;
      entry.references = [...references];
      borrowers.push(entry);
    }
  }
  const result = merge();
  for (const entry of borrowers) entry.references = [];
  return result;
}

/** Adds or revives the foreign entries that a catalog lacks, and returns them. */
export function addForeign(
  catalog: Catalog,
  foreign: readonly Entry[],
  locations: LocationStyle | undefined,
  included: readonly Catalog[],
): Entry[] {
  const lacking = foreign.filter(({ msgid, msgctxt }) => !catalog.has(msgid, msgctxt));
  if (lacking.length === 0) return [];
  const wanted = new Catalog();
  wanted.setItems(
    lacking.map((entry) => entry.clone({ references: restyled(entry.references, locations) })),
  );
  // An update of a twin moves nothing in the catalog. It shares the entries with these msgids, so
  // that they are revived in place and the language keeps its own context variants.
  const twin = new Catalog({
    header: catalog.header.fields().filter(([name]) => /^plural/i.test(name)),
  });
  const msgids = new Set(lacking.map(({ msgid }) => msgid));
  twin.setItems(twin.items.concat(catalog.entries.filter(({ msgid }) => msgids.has(msgid))));
  const options = { fuzzyMatching: false, keep: () => true, included };
  const { added, revived } = updateCatalog(twin, wanted, options);
  for (const entry of added) catalog.add(entry);
  widenCharset(catalog);
  return [...added, ...revived];
}

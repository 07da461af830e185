import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { arrangeEntries, checkSingleDomain } from './arrange.js';

/** The order of UTF-8 bytes. JavaScript's own puts emoji before U+E000 to U+FFFF. */
function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

function compareMessages(a: Entry, b: Entry): number {
  return (
    compareCodePoints(a.msgid, b.msgid) ||
    Number(a.msgctxt !== undefined) - Number(b.msgctxt !== undefined) ||
    compareCodePoints(a.msgctxt ?? '', b.msgctxt ?? '')
  );
}

/**
 * Sorts by msgid and then msgctxt, obsolete entries last, as `msgcat --sort-output` does.
 *
 * @throws LexipoError `catalog-many-domains` if `domain` lines divide the catalog.
 */
export function sortCatalog(catalog: Catalog): void {
  checkSingleDomain(catalog);
  arrangeEntries(catalog, catalog.entries.toSorted(compareMessages));
}

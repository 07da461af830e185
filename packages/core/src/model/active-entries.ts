import type { Catalog } from './catalog.js';
import type { Entry } from './entry.js';

/** The entries that a look-up finds: neither obsolete, nor a second definition of a message. */
export function activeEntries(catalog: Catalog): Entry[] {
  return catalog.entries.filter((entry) => catalog.get(entry.msgid, entry.msgctxt) === entry);
}

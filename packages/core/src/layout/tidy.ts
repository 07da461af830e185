import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import type { Item } from '../model/items.js';

/** Whether a translator has put anything into this entry. */
export function holdsWork(entry: Entry): boolean {
  return entry.translated || entry.comments.some((comment) => comment.trim() !== '');
}

const isEmptyObsolete = (item: Item): boolean =>
  item instanceof Entry && item.obsolete && !holdsWork(item);

/**
 * What `msgcat` does besides the layout: obsolete entries go to the end, the empty ones among
 * them are dropped, and an entry without a translation loses its fuzzy flag.
 */
export function tidyCatalog(catalog: Catalog): void {
  for (const entry of catalog.entries) {
    if (!entry.obsolete && !entry.translated) entry.fuzzy = false;
  }
  const items = catalog.items.filter((item) => !isEmptyObsolete(item));
  const isObsolete = (item: Item): boolean => item instanceof Entry && item.obsolete;
  const end = items.findLastIndex((item) => item instanceof Entry && !item.obsolete) + 1;
  const head = items.slice(0, end);
  catalog.setItems([
    ...head.filter((item) => !isObsolete(item)),
    ...head.filter(isObsolete),
    ...items.slice(end),
  ]);
}

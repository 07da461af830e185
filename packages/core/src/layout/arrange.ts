import { fail } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { type Item, RawText } from '../model/items.js';
import { ORIGIN } from '../model/origin.js';

const isMessage = (item: Item): item is Entry => item instanceof Entry && !item.isHeader;

/** Entries cannot be moved freely in a file whose `domain` lines divide it into several. */
export function checkSingleDomain({ items, filename }: Catalog): void {
  const first = items.findIndex(isMessage);
  const divider = items.findLast((item) => item instanceof RawText && item.kind === 'domain');
  if (!divider || first < 0 || items.indexOf(divider) < first) return;
  const message = 'a `domain` line divides this file; give each domain a file of its own first';
  fail('catalog-many-domains', message, { file: filename, ...divider.location });
}

/** As `placeEntries`, with the obsolete entries after the active ones. */
export function arrangeEntries(catalog: Catalog, entries: readonly Entry[]): boolean {
  const active = entries.filter((entry) => !entry.obsolete);
  return placeEntries(catalog, active.concat(entries.filter((entry) => entry.obsolete)));
}

/**
 * Makes these the catalog's entries, in this order, and tells whether anything moved. `$include`
 * lines and loose comments before the first entry or after the last stay there. Those between
 * entries move with the next entry that stays active, or else with the next obsolete one.
 */
export function placeEntries(catalog: Catalog, entries: readonly Entry[]): boolean {
  const { items } = catalog;
  const kept = new Set(entries);
  const firstMessage = items.findIndex(isMessage);
  const lastActive = items.findLastIndex(
    (item) => isMessage(item) && !item.obsolete && kept.has(item),
  );
  const movesObsolete =
    entries.findLastIndex((entry) => !entry.obsolete) <
    entries.findIndex((entry) => entry.obsolete);
  const arranged: Item[] = [];
  const textBefore = new Map<Entry, Item[]>();
  let waiting: Item[] = [];

  for (const [index, item] of items.entries()) {
    if (isMessage(item)) {
      if (waiting.length === 0 || !kept.has(item)) continue;
      const ownsText = item[ORIGIN] && item[ORIGIN].commentStart < item[ORIGIN].start;
      if (item.obsolete && index < lastActive && movesObsolete && !ownsText) continue;
      textBefore.set(item, waiting);
      waiting = [];
    } else {
      // Comments that an `$include` line separates from their entry must stay in front of that
      // entry.
      const owner = item instanceof RawText ? item[ORIGIN]?.owner : undefined;
      const startsEntry = owner !== undefined && !owner.isHeader;
      const isAtTop = (firstMessage < 0 || index < firstMessage) && waiting.length === 0;
      if (item instanceof Entry || (isAtTop && !startsEntry)) arranged.push(item);
      else if (!startsEntry || kept.has(owner)) waiting.push(item);
    }
  }
  for (const entry of entries) {
    for (const text of textBefore.get(entry) ?? []) arranged.push(text);
    arranged.push(entry);
  }
  const result = arranged.concat(waiting);
  if (result.length === items.length && result.every((item, at) => item === items[at]))
    return false;
  catalog.setItems(result);
  return true;
}

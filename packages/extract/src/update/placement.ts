import { Entry, type Item, RawText } from '@lexipo/core';
import { compareText } from './uses.js';

/** Where new entries go: by their msgid, or after the message that precedes them in the sources. */
export type EntryOrder = 'sorted' | 'source';

function compareEntries(a: Entry, b: Entry): number {
  return (
    compareText(a.msgid, b.msgid) ||
    compareText(a.msgctxt ?? '', b.msgctxt ?? '') ||
    a.key.length - b.key.length
  );
}

/** Where an entry starts: earlier than its index if `$include` lines split its comments. */
function startOf(items: readonly Item[], index: number): number {
  let start = index;
  for (let before = index - 1; before >= 0 && !(items[before] instanceof Entry); before--) {
    if (items[before] instanceof RawText) start = before;
  }
  return start;
}

/** Comments at the end of the file stay there, or a new entry would adopt them. */
function endOf(items: readonly Item[]): number {
  return items.findLastIndex((item) => !(item instanceof RawText && item.kind === 'comment')) + 1;
}

/**
 * Puts each new entry before the first one that sorts after it, and moves nothing else. A sorted
 * file stays sorted, and no file shows in which order the entries came.
 */
function insertSorted(items: readonly Item[], added: readonly Entry[]): Item[] {
  const waiting = [...added].sort(compareEntries).reverse();
  const result: Item[] = [];
  let copied = 0;
  const insertAt = (position: number): void => {
    while (copied < position) result.push(items[copied++]!);
    result.push(waiting.pop()!);
  };
  items.forEach((item, index) => {
    if (!(item instanceof Entry) || item.isHeader) return;
    while (waiting.length > 0 && compareEntries(waiting.at(-1)!, item) < 0) {
      insertAt(startOf(items, index));
    }
  });
  const end = endOf(items);
  while (waiting.length > 0) insertAt(end);
  return result.concat(items.slice(copied));
}

function insertBySource(
  items: readonly Item[],
  added: ReadonlySet<Entry>,
  inSourceOrder: Iterable<Entry>,
): Item[] {
  const leading: Entry[] = [];
  const followers = new Map<Item, Entry[]>();
  let previous: Entry | undefined;
  for (const entry of inSourceOrder) {
    if (!added.has(entry)) previous = entry;
    else if (!previous) leading.push(entry);
    else if (followers.has(previous)) followers.get(previous)!.push(entry);
    else followers.set(previous, [entry]);
  }
  const first = items.findIndex((item) => item instanceof Entry && !item.isHeader);
  const start = first < 0 ? endOf(items) : startOf(items, first);
  const result = items.slice(0, start).concat(leading);
  for (const item of items.slice(start)) {
    result.push(item);
    if (followers.has(item)) for (const follower of followers.get(item)!) result.push(follower);
  }
  return result;
}

/** The items with the new entries among them. `inSourceOrder` holds both new and old entries. */
export function insertEntries(
  items: readonly Item[],
  added: readonly Entry[],
  inSourceOrder: Iterable<Entry>,
  order: EntryOrder = 'sorted',
): Item[] {
  if (order === 'sorted') return insertSorted(items, added);
  return insertBySource(items, new Set(added), inSourceOrder);
}

import { Entry, type Item, RawText } from '@lexipo/core';
import { compareText } from './uses.js';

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

/**
 * Puts each new entry before the first one that sorts after it, and moves nothing else. A sorted
 * file stays sorted, and no file shows in which order the entries came.
 */
export function insertSorted(items: readonly Item[], added: readonly Entry[]): Item[] {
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
  // Comments at the end of the file stay there, or the new entry would adopt them.
  const end = items.findLastIndex((item) => !(item instanceof RawText && item.kind === 'comment'));
  while (waiting.length > 0) insertAt(end + 1);
  return result.concat(items.slice(copied));
}

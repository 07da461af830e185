// An `$include` line may stand where entries may not, such as above the header or between an entry
// and its flags. These functions reorder a file so that the included entries do no harm there.

import { Entry, holdsFlags, IncludeDirective, type Item, RawText } from '@lexipo/core';
import { addToGroup } from '@lexipo/utils/internal';

/** Other tools learn the charset from the header, so no included entry may come before it. */
export function withHeaderBeforeDirectives(items: readonly Item[]): readonly Item[] {
  const end = items.findIndex((item) => item instanceof Entry) + 1;
  const first = items[end - 1];
  if (!(first instanceof Entry && first.isHeader)) return items;
  const top = items.slice(0, end);
  const directives = top.filter((item) => item instanceof IncludeDirective);
  const others = top.filter((item) => !(item instanceof IncludeDirective));
  return [...others, ...directives, ...items.slice(end)];
}

/** Flags above a directive that no entry follows go last, or an included entry would get them. */
export function withStrayFlagsLast(items: readonly Item[]): Item[] {
  const isStray = (item: Item, index: number): boolean =>
    items[index + 1] instanceof IncludeDirective &&
    item instanceof RawText &&
    item.kind === 'comment' &&
    !item.owner &&
    holdsFlags(item);
  return [...items.filter((item, index) => !isStray(item, index)), ...items.filter(isStray)];
}

/**
 * Moves comments that an `$include` line separated from their entry back to it, or an included
 * entry would get its flags. If the entry is gone, they go too.
 */
export function withCommentsAtTheirEntries(items: readonly Item[]): Item[] {
  const arranged: Item[] = [];
  const waiting = new Map<Item, RawText[]>();
  for (const item of items) {
    const owner = item instanceof RawText ? item.owner : undefined;
    if (item instanceof RawText && owner) {
      addToGroup(waiting, owner, item);
      continue;
    }
    for (const comments of waiting.get(item) ?? []) arranged.push(comments);
    arranged.push(item);
  }
  return arranged;
}

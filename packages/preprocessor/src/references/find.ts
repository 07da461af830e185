import type { Catalog, Entry } from '@lexipo/core';

const OPENER = '{id:';

/** One `{id:…}` in a string. */
export interface Reference {
  /** The offsets of the `{` and of the character after the `}`. */
  start: number;
  end: number;
  /** What stands between `{id:` and `}`. */
  name: string;
  /** Whether a backslash stands before it, which makes it plain text. */
  escaped: boolean;
}

/** The `}` that closes each `{`. Braces nest because a msgid may hold a `{placeholder}`. */
function pairBraces(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '{') open.push(at);
    const opener = text[at] === '}' ? open.pop() : undefined;
    if (opener !== undefined) closers.set(opener, at);
  }
  return closers;
}

export function findReferences(text: string): Reference[] {
  const references: Reference[] = [];
  let start = text.indexOf(OPENER);
  if (start < 0) return references;
  const closers = pairBraces(text);
  while (start >= 0) {
    const close = closers.get(start);
    if (close !== undefined) {
      const name = text.slice(start + OPENER.length, close);
      references.push({ start, end: close + 1, name, escaped: text[start - 1] === '\\' });
    }
    start = text.indexOf(OPENER, (close ?? start) + 1);
  }
  return references;
}

/** A `{id:…}` is not expanded in an obsolete entry, and cannot name one. */
export function activeEntries(catalog: Catalog): Entry[] {
  return catalog.entries.filter((entry) => !entry.obsolete);
}

/** How many references the translations hold, whether or not they can be expanded. */
export function countReferences(catalog: Catalog): number {
  return activeEntries(catalog)
    .flatMap((entry) => entry.msgstr.flatMap(findReferences))
    .filter((reference) => !reference.escaped).length;
}

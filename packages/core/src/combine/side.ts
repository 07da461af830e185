import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { IncludeDirective, type Item, RawText } from '../model/items.js';
import { ORIGIN } from '../model/origin.js';
import { keyNumberer } from './sequence.js';

function nameOf(item: Item): string {
  if (item instanceof Entry) return `message ${item.key}`;
  return item instanceof IncludeDirective ? `include ${item.path}` : `text ${item.text.trim()}`;
}

/** One version in a three-way merge: its items, under keys that the other versions share. */
export class Side {
  readonly catalog: Catalog;
  /** In the order of the file. */
  readonly items = new Map<string, Item>();
  /** For an entry with `$include` lines among its comments: those lines, and the comments above. */
  readonly splitComments = new Map<Item, Item[]>();
  #translations: Set<string> | undefined;

  constructor(catalog: Catalog) {
    this.catalog = catalog;
    const numbered = keyNumberer();
    let domain = '';
    let splitComments: Item[] = [];
    for (const item of catalog.items) {
      const isSplitComment = item instanceof RawText && item.owner !== undefined;
      if (item instanceof Entry && splitComments.length > 0) {
        this.splitComments.set(item, splitComments);
        splitComments = [];
      } else if (isSplitComment || splitComments.length > 0) splitComments.push(item);
      if (isSplitComment) continue;
      this.items.set(numbered(`${nameOf(item)}${domain}`), item);
      if (item instanceof RawText && item.kind === 'domain') domain = `\0${item.text.trim()}`;
    }
  }

  /** Whether some entry has this text as one of its forms. */
  hasTranslation(text: string): boolean {
    this.#translations ??= new Set(this.catalog.entries.flatMap((entry) => entry.msgstr));
    return this.#translations.has(text);
  }
}

export type Role = 'ours' | 'theirs';

export interface Sides {
  base: Side;
  ours: Side;
  theirs: Side;
}

/** The characters that an item was read from. */
export function writtenText(item: Item | undefined): string | undefined {
  const origin = item?.[ORIGIN];
  if (!origin) return undefined;
  const start = 'commentStart' in origin ? origin.commentStart : origin.start;
  return origin.source.text.slice(start, origin.end);
}

/** Puts an entry's split comments back around the `$include` lines that stood among them. */
export function pushWithSplitComments(items: Item[], item: Item, { ours, theirs }: Sides): void {
  const splitComments = ours.splitComments.get(item) ?? theirs.splitComments.get(item) ?? [];
  const includes = splitComments.filter((part) => part instanceof IncludeDirective);
  const start = items.length - includes.length;
  const areInPlace = includes.every(({ path }, index) => {
    const present = items[start + index];
    return present instanceof IncludeDirective && present.path === path;
  });
  if (areInPlace) items.splice(start, includes.length, ...splitComments);
  else items.push(...splitComments.filter((part) => part instanceof RawText));
  items.push(item);
}

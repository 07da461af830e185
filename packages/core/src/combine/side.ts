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
  /** For an entry whose comments `$include` lines divide: what stands before its last part. */
  readonly leaders = new Map<Item, Item[]>();
  #translations: Set<string> | undefined;

  constructor(catalog: Catalog) {
    this.catalog = catalog;
    const numbered = keyNumberer();
    let domain = '';
    let leaders: Item[] = [];
    for (const item of catalog.items) {
      const isSplitComment = item instanceof RawText && item.owner !== undefined;
      if (item instanceof Entry && leaders.length > 0) {
        this.leaders.set(item, leaders);
        leaders = [];
      } else if (isSplitComment || leaders.length > 0) leaders.push(item);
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
export function pushWithLeaders(items: Item[], item: Item, { ours, theirs }: Sides): void {
  const leaders = ours.leaders.get(item) ?? theirs.leaders.get(item) ?? [];
  const includes = leaders.filter((leader) => leader instanceof IncludeDirective);
  const start = items.length - includes.length;
  const areInPlace = includes.every(({ path }, index) => {
    const present = items[start + index];
    return present instanceof IncludeDirective && present.path === path;
  });
  if (areInPlace) items.splice(start, includes.length, ...leaders);
  else items.push(...leaders.filter((leader) => leader instanceof RawText));
  items.push(item);
}

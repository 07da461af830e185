// Where an update puts new entries, and whether it moves the others.
import { addToGroup } from '@lexipo/utils/internal';
import { arrangeEntries } from '../layout/arrange.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { type Item, RawText } from '../model/items.js';

interface Outcome {
  /** The entries of the template's messages, in its order. */
  wanted: ReadonlySet<Entry>;
  /** Those of `wanted` that are not in the catalog yet. */
  created: ReadonlySet<Entry>;
  removed: ReadonlySet<Entry>;
  /** Whether any entry is added, revived or retired. */
  comesOrGoes: boolean;
}

const isMessage = (item: Item): item is Entry => item instanceof Entry && !item.isHeader;
const isComment = (item: Item | undefined): boolean =>
  item instanceof RawText && item.kind === 'comment';

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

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
    if (isComment(items[before])) start = before;
  }
  return start;
}

/** Comments at the end of the file stay there, or a new entry would adopt them. */
const endOf = (items: readonly Item[]): number =>
  items.findLastIndex((item) => !isComment(item)) + 1;

/** The entries that have no place yet, grouped by the nearest entry before them that has one. */
function followersIn(
  entries: Iterable<Entry>,
  hasPlace: (entry: Entry) => boolean,
): Map<Item | undefined, Entry[]> {
  const followers = new Map<Item | undefined, Entry[]>();
  let predecessor: Entry | undefined;
  for (const entry of entries) {
    if (hasPlace(entry)) predecessor = entry;
    else addToGroup(followers, predecessor, entry);
  }
  return followers;
}

function insertAfterPredecessors(items: readonly Item[], { wanted, created }: Outcome): Item[] {
  const followers = followersIn(wanted, (entry) => !created.has(entry));
  const first = items.findIndex(isMessage);
  const start = first < 0 ? endOf(items) : startOf(items, first);
  const result = items.slice(0, start).concat(followers.get(undefined) ?? []);
  for (const item of items.slice(start)) {
    result.push(item);
    for (const follower of followers.get(item) ?? []) result.push(follower);
  }
  return result;
}

/** A sorted file stays sorted, and no file shows in which order the entries came. */
function insertSorted(items: readonly Item[], { created }: Outcome): Item[] {
  const result: Item[] = [];
  let copied = 0;
  let next = 0;
  for (const entry of [...created].sort(compareEntries)) {
    const sortsLater = (item: Item | undefined): boolean =>
      item !== undefined && isMessage(item) && compareEntries(entry, item) < 0;
    while (next < items.length && !sortsLater(items[next])) next++;
    const position = next < items.length ? startOf(items, next) : endOf(items);
    for (const item of items.slice(copied, position)) result.push(item);
    result.push(entry);
    copied = position;
  }
  return result.concat(items.slice(copied));
}

type PlaceEntries = (catalog: Catalog, outcome: Outcome) => boolean;

function movingNothing(insert: (items: readonly Item[], outcome: Outcome) => Item[]): PlaceEntries {
  return (catalog, outcome) => {
    const { created, removed } = outcome;
    if (created.size + removed.size === 0) return false;
    const stays = (item: Item): boolean => {
      const entry = item instanceof RawText ? item.owner : item;
      return !(entry instanceof Entry && removed.has(entry));
    };
    catalog.setItems(insert(catalog.items, outcome).filter(stays));
    return false;
  };
}

/** Each placement gives the catalog its entries, and tells whether it moved one that was there. */
export const PLACEMENTS = {
  /** The template's order, then the obsolete entries, as `msgmerge` writes them. */
  template(catalog, { wanted, removed }) {
    const own = catalog.entries.filter((entry) => !removed.has(entry));
    const active = own.filter((entry) => !entry.obsolete);
    const kept = followersIn(active, (entry) => wanted.has(entry));
    const entries = kept.get(undefined) ?? [];
    for (const entry of wanted) {
      entries.push(entry);
      for (const follower of kept.get(entry) ?? []) entries.push(follower);
    }
    return arrangeEntries(catalog, entries.concat(own.filter((entry) => entry.obsolete)));
  },
  /** A new entry goes behind the one that precedes it in the template. */
  source: movingNothing(insertAfterPredecessors),
  /** A new entry goes before the first one that sorts after it. */
  sorted: movingNothing(insertSorted),
  /** A new entry goes behind the last active one. */
  last(catalog, { created, removed }) {
    for (const entry of removed) catalog.remove(entry);
    for (const entry of created) catalog.add(entry);
    return false;
  },
  /** The same, and the obsolete entries move to the end. */
  obsoleteLast(catalog, { created, removed, comesOrGoes }) {
    if (!comesOrGoes) return false;
    const own = catalog.entries.filter((entry) => !removed.has(entry));
    return arrangeEntries(catalog, own.concat([...created]));
  },
} satisfies Record<string, PlaceEntries>;

export type Placement = keyof typeof PLACEMENTS;

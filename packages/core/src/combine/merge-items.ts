// Which items a three-way merge holds, and in what order.
import { Entry } from '../model/entry.js';
import type { Item } from '../model/items.js';
import { mergeEntry, staysAfterRemoval } from './merge-entry.js';
import type { PluralRuleMerge } from './plural-rule-merge.js';
import { mergeOrder, type Precedes } from './sequence.js';
import { type Side, type Sides, writtenText } from './side.js';

const isObsolete = (item: Item | undefined): boolean => item instanceof Entry && item.obsolete;
const isMessage = (item: Item | undefined): item is Entry =>
  item instanceof Entry && !item.isHeader;
const isActive = (item: Item | undefined): item is Entry => isMessage(item) && !item.obsolete;

/** An item's key with `a` (active) or `o` (obsolete) before it, since retiring moves an entry. */
const placeOf = (key: string, item: Item | undefined): string =>
  `${isObsolete(item) ? 'o' : 'a'}${key}`;

function placesIn({ items }: Side): string[] {
  const places: string[] = [];
  for (const [key, item] of items) {
    if (!(item instanceof Entry && item.isHeader)) places.push(placeOf(key, item));
  }
  return places;
}

function isSorted({ catalog }: Side, compare: (a: string, b: string) => number): boolean {
  const msgids = catalog.entries.filter(isActive).map(({ msgid }) => msgid);
  return msgids.every((msgid, index) => compare(msgids[index - 1] ?? msgid, msgid) <= 0);
}

const byCodeUnits = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
const byLetters = (a: string, b: string): number => a.localeCompare(b, 'en');

/** A catalog that both sides keep sorted stays so. Otherwise our new entries come first. */
function precedenceOf({ ours, theirs }: Sides): Precedes {
  const compare = [byCodeUnits, byLetters].find((by) => isSorted(ours, by) && isSorted(theirs, by));
  return (theirPlace, ourPlace) => {
    const their = theirs.items.get(theirPlace.slice(1));
    const our = ours.items.get(ourPlace.slice(1));
    if (theirPlace[0] !== ourPlace[0]) return theirPlace[0] === 'a';
    if (!compare || !isMessage(their) || !isMessage(our)) return false;
    return compare(their.msgid, our.msgid) < 0;
  };
}

function mergeItem(key: string, sides: Sides, rules: PluralRuleMerge): Item[] {
  const base = sides.base.items.get(key);
  const ours = sides.ours.items.get(key);
  const theirs = sides.theirs.items.get(key);
  const old = base instanceof Entry ? base : undefined;
  if (ours instanceof Entry && theirs instanceof Entry) {
    return mergeEntry(rules.align({ base: old, ours, theirs }), sides, rules.formCount);
  }
  if (ours && theirs) return [writtenText(ours) === writtenText(base) ? theirs : ours];
  const item = ours ?? theirs;
  if (!(item instanceof Entry)) return item && !base ? [item] : [];
  const role = ours ? 'ours' : 'theirs';
  if (old && !staysAfterRemoval(item, old, sides[role], sides.base)) return [];
  rules.move(item, role);
  return [item];
}

function keepsObsoleteLast({ catalog: { entries } }: Side): boolean {
  const first = entries.findIndex(isObsolete);
  return first < 0 || first > entries.findLastIndex(isActive);
}

/** A place in the result holds one item, or the two entries of a conflict. */
export type Slot = Item[];

function withObsoleteLast(slots: readonly Slot[]): Slot[] {
  const end = slots.findLastIndex(([item]) => isActive(item)) + 1;
  const head = slots.slice(0, end);
  return [
    ...head.filter(([item]) => !isObsolete(item)),
    ...head.filter(([item]) => isObsolete(item)),
    ...slots.slice(end),
  ];
}

/** Everything but the header. Changes the sides' entries, and uses them in the result. */
export function mergeItems(sides: Sides, rules: PluralRuleMerge): Slot[] {
  const { base, ours, theirs } = sides;
  const order = mergeOrder(placesIn(base), placesIn(ours), placesIn(theirs), precedenceOf(sides));
  const isTidy = keepsObsoleteLast(ours) && keepsObsoleteLast(theirs);
  const keys = new Set(order.map((place) => place.slice(1)));
  const unplaced = new Map<string, Slot>();
  for (const key of keys) {
    const slot = mergeItem(key, sides, rules);
    if (slot.length > 0) unplaced.set(placeOf(key, slot[0]), slot);
  }
  const slots: Slot[] = [];
  for (const place of order) {
    const slot = unplaced.get(place);
    if (slot) slots.push(slot);
    unplaced.delete(place);
  }
  // What is left was retired by the merge itself.
  const all = slots.concat([...unplaced.values()]);
  return isTidy ? withObsoleteLast(all) : all;
}

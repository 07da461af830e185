import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { type Item, RawText } from '../model/items.js';

/**
 * Which entries {@link filterCatalog} keeps, and what it does to them. An entry stays if it has
 * every state that is given, and matches any one of the patterns that are given.
 */
export interface FilterOptions {
  /** Whether the first form has text, fuzzy or not. */
  translated?: boolean;
  fuzzy?: boolean;
  obsolete?: boolean;
  /** Whether a translator has work on it: it is active, and is fuzzy or has an empty form. */
  open?: boolean;
  /** Tried on each line of the msgid and of its plural. */
  msgid?: readonly RegExp[];
  /** Tried on each line of each form. */
  msgstr?: readonly RegExp[];
  msgctxt?: readonly RegExp[];
  /** Tried on the file name of each reference. */
  file?: readonly RegExp[];
  /** Keeps the entries that match no pattern instead. */
  invert?: boolean;
  /** True marks the translations that stay as fuzzy, and false clears their marks. */
  setFuzzy?: boolean;
  dropReferences?: boolean;
  /** Drops the `#|` lines. */
  dropPrevious?: boolean;
}

const isOpen = ({ obsolete, fuzzy, msgstr }: Entry): boolean =>
  !obsolete && (fuzzy || msgstr.includes(''));

function hasStates(entry: Entry, { translated, fuzzy, obsolete, open }: FilterOptions): boolean {
  return (
    (open === undefined || open === isOpen(entry)) &&
    (translated === undefined || translated === Boolean(entry.msgstr[0])) &&
    (fuzzy === undefined || fuzzy === entry.fuzzy) &&
    (obsolete === undefined || obsolete === entry.obsolete)
  );
}

/** As for grep, an empty text has no lines. `search` ignores the state of a global pattern. */
function anyLineMatches(
  patterns: readonly RegExp[],
  texts: readonly (string | undefined)[],
): boolean {
  const lines = texts.flatMap((text) => (text ? text.replace(/\n$/, '').split('\n') : []));
  return patterns.some((pattern) => lines.some((line) => line.search(pattern) >= 0));
}

export function fileOfReference(reference: string): string {
  return reference.replace(/(?::\d+)+$/, '');
}

function matchesPatterns(entry: Entry, options: FilterOptions): boolean {
  const { msgid, msgstr, msgctxt, file, invert = false } = options;
  if (![msgid, msgstr, msgctxt, file].some((patterns) => patterns?.length)) return true;
  const matches =
    (msgid && anyLineMatches(msgid, [entry.msgid, entry.msgidPlural])) ||
    (msgstr && anyLineMatches(msgstr, entry.msgstr)) ||
    (msgctxt && anyLineMatches(msgctxt, [entry.msgctxt])) ||
    (file && anyLineMatches(file, entry.references.map(fileOfReference)));
  return Boolean(matches) !== invert;
}

function editEntry(entry: Entry, { setFuzzy, dropReferences, dropPrevious }: FilterOptions): void {
  if (setFuzzy !== undefined) entry.fuzzy = setFuzzy && (entry.fuzzy || Boolean(entry.msgstr[0]));
  if (dropReferences) entry.references = [];
  if (dropPrevious) entry.previous = undefined;
}

/**
 * Keeps some of a catalog's entries and returns the others, as `msgattrib` and `msggrep` select
 * them. The header and the directives stay, and so do the bytes of all that is not changed. It
 * does not throw.
 *
 * @example
 * ```ts
 * filterCatalog(catalog, { translated: false, file: [/^src\/cart\//] });
 * ```
 */
export function filterCatalog(catalog: Catalog, options: FilterOptions): Entry[] {
  const dropped = catalog.entries.filter(
    (entry) => !hasStates(entry, options) || !matchesPatterns(entry, options),
  );
  const leaving = new Set<Item | undefined>(dropped);
  const stays = (item: Item): boolean => !leaving.has(item instanceof RawText ? item.owner : item);
  catalog.setItems(catalog.items.filter(stays));
  for (const item of catalog.items) {
    if (item instanceof Entry) editEntry(item, options);
  }
  return dropped;
}

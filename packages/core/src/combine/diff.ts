import { activeEntries } from '../model/active-entries.js';
import type { Catalog, Statistics } from '../model/catalog.js';
import { sameStrings } from '../model/comments.js';
import { type Entry, messageKey } from '../model/entry.js';
import { MEANINGFUL_FIELDS, sameFieldValue } from './header-fields.js';
import { indexOfMessages } from './rewording.js';

/** What a reviewer sees of one message in one version of a catalog. */
export interface MessageState {
  msgctxt?: string;
  msgid: string;
  msgidPlural?: string;
  msgstr: string[];
  fuzzy: boolean;
}

/**
 * One message that differs between two versions of a catalog.
 *
 * - `added`: it is active now, and was missing or obsolete.
 * - `reworded`: its msgid, context or plural changed.
 * - `retired`: it is obsolete now, or it is gone and had no translation.
 * - `removed`: it is gone, and so is its translation.
 * - `translated`: it had no translation, and has one now.
 * - `changed`: its translation has other words.
 * - `fuzzy` and `reviewed`: only its fuzzy mark was set or cleared.
 */
export interface MessageChange {
  kind:
    | 'added'
    | 'reworded'
    | 'retired'
    | 'removed'
    | 'translated'
    | 'changed'
    | 'fuzzy'
    | 'reviewed';
  before?: MessageState;
  after?: MessageState;
}

/** A change of `Language` or `Plural-Forms`, the header fields that decide what readers get. */
export interface HeaderChange {
  name: string;
  before?: string;
  after?: string;
}

/** The result of {@link diffCatalogs}. It is plain data, and `po --diff --json` prints it. */
export interface CatalogDiff {
  /** The progress of the old version. */
  before: Statistics;
  /** The progress of the new version. */
  after: Statistics;
  header: HeaderChange[];
  /** In the order of the new version, followed by the messages that left. */
  changes: MessageChange[];
}

/** An empty entry's fuzzy mark means nothing, and tools disagree about keeping it. */
function stateOf(entry: Entry): MessageState {
  const { msgctxt, msgid, msgidPlural, msgstr, translated } = entry;
  return { msgctxt, msgid, msgidPlural, msgstr: msgstr.slice(), fuzzy: translated && entry.fuzzy };
}

function kindOfChange(before: Entry, after: Entry): MessageChange['kind'] | undefined {
  if (before.key !== after.key || before.msgidPlural !== after.msgidPlural) return 'reworded';
  if (!before.translated) return after.translated ? 'translated' : undefined;
  if (!sameStrings(before.msgstr, after.msgstr)) return 'changed';
  if (before.fuzzy === after.fuzzy) return undefined;
  return after.fuzzy ? 'fuzzy' : 'reviewed';
}

/** Pairs each new message with the one that it replaces: by its `#|` line, or else by likeness. */
function findRewordings(added: readonly Entry[], gone: readonly Entry[]): Map<Entry, Entry> {
  const unpaired = new Map(gone.map((entry) => [entry.key, entry]));
  const pairs = new Map<Entry, Entry>();
  const pair = (entry: Entry, source: { msgid: string; msgctxt?: string } | undefined): void => {
    const old = source && unpaired.get(messageKey(source.msgid, source.msgctxt));
    if (!old) return;
    pairs.set(entry, old);
    unpaired.delete(old.key);
  };
  for (const entry of added) pair(entry, entry.previous);
  const rest = added.filter((entry) => !pairs.has(entry));
  if (rest.length === 0 || unpaired.size === 0) return pairs;
  const index = indexOfMessages([...unpaired.values()]);
  for (const entry of rest) pair(entry, index.find(entry.msgid, entry.msgctxt));
  return pairs;
}

function diffMessages(oldCatalog: Catalog, newCatalog: Catalog): MessageChange[] {
  const current = activeEntries(newCatalog);
  const gone = activeEntries(oldCatalog).filter((old) => !newCatalog.has(old.msgid, old.msgctxt));
  const added = current.filter(({ msgid, msgctxt }) => !oldCatalog.has(msgid, msgctxt));
  const rewordings = findRewordings(added, gone);
  const changes: MessageChange[] = [];
  for (const entry of current) {
    const old = oldCatalog.get(entry.msgid, entry.msgctxt) ?? rewordings.get(entry);
    const kind = old ? kindOfChange(old, entry) : 'added';
    if (kind) changes.push({ kind, before: old && stateOf(old), after: stateOf(entry) });
  }
  const reworded = new Set(rewordings.values());
  for (const old of gone.filter((entry) => !reworded.has(entry))) {
    const isLost = old.translated && !newCatalog.getObsolete(old.msgid, old.msgctxt)?.translated;
    changes.push({ kind: isLost ? 'removed' : 'retired', before: stateOf(old) });
  }
  return changes;
}

/**
 * Compares two versions of a catalog as a reviewer would. References, comments, order, wrapping
 * and dates do not count. It does not throw.
 *
 * @example
 * ```ts
 * const { changes } = diffCatalogs(parsePo(oldText), parsePo(newText));
 * for (const { kind, after } of changes) console.log(kind, after?.msgid);
 * ```
 */
export function diffCatalogs(oldCatalog: Catalog, newCatalog: Catalog): CatalogDiff {
  const isInBoth = oldCatalog.items.length > 0 && newCatalog.items.length > 0;
  const header = MEANINGFUL_FIELDS.map((name) => ({
    name,
    before: oldCatalog.header.get(name),
    after: newCatalog.header.get(name),
  })).filter(({ before, after }) => isInBoth && !sameFieldValue(before, after));
  return {
    before: oldCatalog.statistics(),
    after: newCatalog.statistics(),
    header,
    changes: diffMessages(oldCatalog, newCatalog),
  };
}

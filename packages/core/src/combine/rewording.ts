// A message that was reworded on one side, while the other side translated its old wording.
import { type Diagnostic, quoted } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import { type PreviousStrings, sameStrings } from '../model/comments.js';
import { Entry, messageKey } from '../model/entry.js';
import { FuzzyIndex } from '../update/fuzzy-index.js';
import { addComments, suggestTranslation } from '../update/translation.js';
import { hasConflictNote } from './conflicts.js';

const keyOf = ({ msgid, msgctxt }: PreviousStrings): string => messageKey(msgid, msgctxt);
const textOf = ({ msgstr }: Entry): string => JSON.stringify(msgstr);

/** A message's active entry, or else its obsolete one. */
export function entryIn(catalog: Catalog, { msgid, msgctxt }: PreviousStrings): Entry | undefined {
  return catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt);
}

/** Finds the most similar of these messages. `FuzzyIndex` itself skips the untranslated ones. */
export function indexOfMessages(messages: readonly PreviousStrings[]): FuzzyIndex {
  return new FuzzyIndex(
    messages.map(({ msgid, msgctxt }) => new Entry({ msgid, msgctxt, msgstr: '-' })),
  );
}

/** Whether a new message has the very text of an old one, as an update or `reword` leaves it. */
export function isCopyOf(entry: Entry, old: Entry | undefined): boolean {
  return !!old?.translated && sameStrings(entry.msgstr, old.msgstr) && (entry.fuzzy || !old.fuzzy);
}

/** Whether a fuzzy text was written for this very message, before its plural or its flags changed. */
export function isFuzzyInPlace({ key, fuzzy, previous }: Entry): boolean {
  return fuzzy && previous !== undefined && keyOf(previous) === key;
}

/**
 * Pairs new messages with the messages that they come from: by the `#|` line, by a copied
 * translation, or by likeness to a message that is gone. Only pairs with one of the `retranslated`
 * messages are returned.
 *
 * @param gone The messages that left, with the translations that they had then.
 * @param retranslated What to return for a message, by its key.
 */
export function findSources<Source>(
  added: readonly Entry[],
  gone: readonly Entry[],
  retranslated: ReadonlyMap<string, Source>,
): Map<Entry, Source> {
  const candidates = gone.filter(({ key }) => retranslated.has(key));
  const byText = new Map(candidates.map((old) => [textOf(old), old]));
  let index: FuzzyIndex | undefined;

  function nearestTo({ msgid, msgctxt }: Entry): Entry | undefined {
    if (candidates.length === 0) return undefined;
    // The messages that suggestions came from compete too, so that a better suggestion stays.
    index ??= indexOfMessages([...gone, ...added.flatMap(({ previous }) => previous ?? [])]);
    return index.find(msgid, msgctxt);
  }

  const sources = new Map<Entry, Source>();
  for (const entry of added) {
    const named = entry.fuzzy && !isFuzzyInPlace(entry) ? entry.previous : undefined;
    const copied = byText.get(textOf(entry));
    let old: PreviousStrings | undefined;
    if (named && retranslated.has(keyOf(named))) old = named;
    else old = isCopyOf(entry, copied) ? copied : nearestTo(entry);
    const source = old && retranslated.get(keyOf(old));
    if (source) sources.set(entry, source);
  }
  return sources;
}

/**
 * Makes the translation of the old wording the suggestion of the new one. A text that it replaces
 * stays in a comment if it was reviewed, or is one side of an open conflict. Returns a warning, or
 * nothing if the entry has the translation already.
 */
export function suggestForRewording(
  entry: Entry,
  translated: Entry,
  formCount: number,
): Diagnostic | undefined {
  const suggested = entry.clone();
  suggestTranslation(suggested, translated, formCount);
  const bringsConflict = hasConflictNote(translated) && !hasConflictNote(entry);
  if (sameStrings(suggested.msgstr, entry.msgstr) && !bringsConflict) return undefined;
  const written = entry.fuzzy && !hasConflictNote(entry) ? [] : entry.msgstr;
  const replaced = written.filter((form) => form !== '' && !suggested.msgstr.includes(form));
  suggestTranslation(entry, translated, formCount);
  addComments(
    entry,
    [...new Set(replaced)].map((form) => `also translated as ${JSON.stringify(form)}`),
  );
  const message = `the new translation of ${quoted(translated.msgid)} is now the suggestion for ${quoted(entry.msgid)}`;
  return { code: 'merge-reworded', severity: 'warning', message };
}

// Rewordings in a three-way merge, which otherwise looks at one message at a time.
import { type Diagnostic, quoted } from '@lexipo/utils';
import { activeEntries } from '../model/active-entries.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { formCountOf } from '../update/plural-shape.js';
import { isNewWork, isWritten, sameTranslation } from './merge-translation.js';
import {
  entryIn,
  findSources,
  isCopyOf,
  isFuzzyInPlace,
  suggestForRewording,
} from './rewording.js';
import type { Side, Sides } from './side.js';

/** A new message of one side, and its old wording as the other side translated it. */
export interface Rewording {
  added: Entry;
  translated: Entry;
  /** Whether somebody has written a translation for the new message itself. */
  hasOwnTranslation: boolean;
}

function rewordingsOf(rewording: Side, translating: Side, base: Side): Rewording[] {
  const lacks = ({ catalog }: Side, { msgid, msgctxt }: Entry): boolean =>
    !catalog.has(msgid, msgctxt);
  const added = activeEntries(rewording.catalog).filter((entry) => lacks(base, entry));
  if (added.length === 0) return [];
  const retranslated = new Map<string, Entry>();
  for (const entry of translating.catalog.entries) {
    const old = entryIn(base.catalog, entry);
    if (!old || !isNewWork(entry, old, translating, base)) continue;
    const seen = entryIn(rewording.catalog, entry);
    if (!sameTranslation(seen, entry)) retranslated.set(entry.key, entry);
  }
  const gone = activeEntries(base.catalog).filter((entry) => lacks(rewording, entry));
  return [...findSources(added, gone, retranslated)].map(([entry, translated]) => {
    const old = entryIn(base.catalog, translated);
    const isOwnIn = (side: Side): boolean => {
      const version = entryIn(side.catalog, entry);
      if (!version?.translated) return false;
      // A message that comes back brings the translation that it had.
      if (entryIn(base.catalog, entry)?.translated || isFuzzyInPlace(version)) return true;
      return isWritten(version, side, base) && !isCopyOf(version, old);
    };
    const hasOwnTranslation = isOwnIn(rewording) || isOwnIn(translating);
    return { added: entry, translated, hasOwnTranslation };
  });
}

/** Call it before the merge, which changes the sides' entries. */
export function findRewordings({ base, ours, theirs }: Sides): Rewording[] {
  return [...rewordingsOf(ours, theirs, base), ...rewordingsOf(theirs, ours, base)];
}

/** Carries each translation over in the merged catalog, unless it is one of the `unsettled`. */
export function followRewordings(
  rewordings: readonly Rewording[],
  result: Catalog,
  unsettled: ReadonlySet<Entry>,
): Diagnostic[] {
  const formCount = formCountOf(result);
  return rewordings.flatMap(({ added, translated, hasOwnTranslation }): Diagnostic | never[] => {
    const entry = result.get(added.msgid, added.msgctxt);
    const source = entryIn(result, translated);
    if (!entry || !source || unsettled.has(entry) || unsettled.has(source)) return [];
    if (!hasOwnTranslation) return suggestForRewording(entry, source, formCount) ?? [];
    if (!source.obsolete || isCopyOf(entry, source)) return [];
    const message = `the new translation of ${quoted(source.msgid)} is only in an obsolete entry, because ${quoted(entry.msgid)} has one of its own`;
    return { code: 'merge-reworded', severity: 'warning', message };
  });
}

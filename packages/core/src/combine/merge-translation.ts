// Which translation a message gets when both sides of a merge have it.
import { sameStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { hasConflictNote } from './conflicts.js';
import { entryIn, isFuzzyInPlace } from './rewording.js';
import type { Side, Sides } from './side.js';

/** One message as each version has it. */
export interface Versions {
  base: Entry | undefined;
  ours: Entry;
  theirs: Entry;
}

/** A fuzzy mark counts only where there is text. */
export function sameTranslation(a: Entry | undefined, b: Entry): boolean {
  if (!a) return !b.translated;
  return sameStrings(a.msgstr, b.msgstr) && (a.fuzzy === b.fuzzy || !a.translated);
}

/** A fuzzy text that an update copied from another entry, and that nobody has edited since. */
function isUntouchedSuggestion(entry: Entry, side: Side, base: Side): boolean {
  if (!entry.fuzzy || hasConflictNote(entry)) return false;
  const texts = entry.msgstr.filter((form) => form !== '');
  if (!entry.previous) return texts.every((text) => base.hasTranslation(text));
  const { msgid, msgctxt } = entry.previous;
  const sources = [base.catalog, side.catalog]
    .flatMap((catalog) => [catalog.get(msgid, msgctxt), catalog.getObsolete(msgid, msgctxt)])
    .filter((source) => source !== undefined && source !== entry);
  const isCopyOf = (source: Entry | undefined): boolean =>
    texts.every((text) => source?.msgstr.includes(text));
  if (sources.length > 0) return sources.some(isCopyOf);
  if (isFuzzyInPlace(entry)) return false;
  // What it was copied from has been pruned. Only the base can still show an edit.
  const old = entryIn(base.catalog, entry);
  return !old?.translated || isCopyOf(old);
}

// Where both sides changed a translation, the higher rank wins.
const EMPTY = 0;
const SUGGESTED = 1;
const WRITTEN = 2;

function rankOf(entry: Entry, side: Side, base: Side): number {
  if (!entry.translated) return EMPTY;
  return isUntouchedSuggestion(entry, side, base) ? SUGGESTED : WRITTEN;
}

/** Whether a person wrote or approved the translation. */
export function isWritten(entry: Entry, side: Side, base: Side): boolean {
  return rankOf(entry, side, base) === WRITTEN;
}

/** Whether a side holds a translation that a person wrote since the base. */
export function isNewWork(entry: Entry, old: Entry, side: Side, base: Side): boolean {
  return !sameTranslation(old, entry) && isWritten(entry, side, base);
}

/** The forms of a plural, if each was written on one side at most. */
function mergeForms({ base, ours, theirs }: Versions): string[] | undefined {
  const isAlike =
    ours.fuzzy === theirs.fuzzy &&
    ours.msgidPlural === theirs.msgidPlural &&
    ours.msgstr.length === theirs.msgstr.length;
  if (!isAlike || ours.msgidPlural === undefined) return undefined;
  // Clearing the mark approves every form, also those that kept their text.
  const oldForms = base && (!base.fuzzy || ours.fuzzy) ? base.msgstr : [];
  const forms = ours.msgstr.map((our, index) => {
    const their = theirs.msgstr[index] ?? '';
    if (our === their || their === oldForms[index]) return our;
    if (our === oldForms[index] || our === '') return their;
    return their === '' ? our : undefined;
  });
  return forms.every((form) => form !== undefined) ? forms : undefined;
}

/** Where neither is a person's work, the choice must not depend on which side is ours. */
function eitherOf(ours: Entry, theirs: Entry): Entry {
  const textOf = ({ msgstr, msgidPlural }: Entry): string => JSON.stringify([msgstr, msgidPlural]);
  return textOf(theirs) < textOf(ours) ? theirs : ours;
}

/**
 * The entry whose translation and fuzzy mark the merge takes, or undefined for a conflict. Plural
 * forms from both sides are brought together in ours.
 */
export function mergeTranslation(versions: Versions, sides: Sides): Entry | undefined {
  const { base, ours, theirs } = versions;
  if (sameTranslation(ours, theirs)) return eitherOf(ours, theirs);
  if (sameTranslation(base, theirs)) return ours;
  if (sameTranslation(base, ours)) return theirs;
  const ourRank = rankOf(ours, sides.ours, sides.base);
  const theirRank = rankOf(theirs, sides.theirs, sides.base);
  if (ourRank !== theirRank) return ourRank > theirRank ? ours : theirs;
  if (ourRank !== WRITTEN) return eitherOf(ours, theirs);
  if (sameStrings(ours.msgstr, theirs.msgstr)) return ours.fuzzy ? ours : theirs;
  const forms = mergeForms(versions);
  if (!forms) return undefined;
  if (sameStrings(forms, theirs.msgstr)) return theirs;
  ours.msgstr = forms;
  return ours;
}

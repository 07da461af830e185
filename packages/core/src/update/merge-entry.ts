// What one entry holds after an update: the source's side comes from the template, the
// translator's side from the old entry.
import { checkPlaceholders } from '../check/placeholders.js';
import { layoutReferences } from '../layout/comments.js';
import { layoutEntry } from '../layout/entry.js';
import { formatOfFlag, isSourceFlag, rangeOfFlag } from '../layout/flags.js';
import { type PreviousStrings, sameComments, sameStrings } from '../model/comments.js';
import { Entry } from '../model/entry.js';
import { formsFor, resizeForms } from './plural-shape.js';

/** What an entry's translation was written for. */
export function originalOf(entry: Entry): PreviousStrings | undefined {
  if (entry.fuzzy) return entry.previous;
  const { msgctxt, msgid, msgidPlural } = entry;
  return {
    ...(msgctxt !== undefined && { msgctxt }),
    msgid,
    ...(msgidPlural !== undefined && { msgidPlural }),
  };
}

function hasWiderRange(message: Entry, old: Entry): boolean {
  if (sameStrings(message.flags, old.flags)) return false;
  const before = old.flags.map(rangeOfFlag).find(Boolean);
  if (!before) return false;
  const now = message.flags.map(rangeOfFlag).find(Boolean);
  return !now || now.min < before.min || now.max > before.max;
}

/** A translation made before its message became a format string may not be a valid one. */
function failsNewFormat(merged: Entry, old: Entry): boolean {
  if (sameStrings(merged.flags, old.flags)) return false;
  const known = new Set(old.flags.map(formatOfFlag));
  const flags = merged.flags.filter((flag) => {
    const format = formatOfFlag(flag);
    return format !== undefined && !known.has(format);
  });
  if (flags.length === 0) return false;
  // Without a look at the plural rule, any one of several forms may leave the number out.
  const findings = checkPlaceholders(merged.clone({ flags }), () => merged.msgstr.length > 1);
  return [...findings].some(({ severity }) => severity === 'error');
}

/** Only a translation can be fuzzy, and only a fuzzy entry has previous strings. */
function settle(entry: Entry): Entry {
  if (!entry.translated) entry.fuzzy = false;
  if (!entry.fuzzy) entry.previous = undefined;
  return entry;
}

/** The entry for a message that the catalog has nothing for. */
export function newEntry(message: Entry, formCount: number): Entry {
  const entry = new Entry(message.toJSON());
  if (entry.msgidPlural !== undefined && !entry.translated) {
    entry.msgstr = resizeForms([], formCount);
  }
  return settle(entry);
}

/** The template decides on the flags that an extractor sets. All others are the translator's. */
function mergeFlags(wanted: string[], old: string[]): string[] {
  if (sameStrings(wanted, old)) return wanted;
  return [...new Set([...wanted, ...old.filter((flag) => !isSourceFlag(flag))])];
}

/** The template's message with the translation of `old`, which is its own or a similar one's. */
export function mergeEntry(message: Entry, old: Entry, formCount: number): Entry {
  const merged = new Entry({
    msgctxt: message.msgctxt,
    msgid: message.msgid,
    msgidPlural: message.msgidPlural,
    msgstr: formsFor(message, old, formCount),
    comments: old.comments,
    extractedComments: message.extractedComments,
    references: message.references,
    flags: mergeFlags(message.flags, old.flags),
  });
  merged.fuzzy =
    old.fuzzy ||
    old.msgid !== message.msgid ||
    old.msgctxt !== message.msgctxt ||
    old.msgidPlural !== message.msgidPlural ||
    hasWiderRange(message, old) ||
    failsNewFormat(merged, old);
  if (merged.fuzzy) merged.previous = originalOf(old);
  return settle(merged);
}

/** Another order of flags, or another spelling of a reference, is no reason to touch an entry. */
export function areWrittenAlike(a: Entry, b: Entry): boolean {
  if (a.obsolete !== b.obsolete || a.msgidPlural !== b.msgidPlural) return false;
  if (!sameStrings(a.msgstr, b.msgstr)) return false;
  if (sameComments(a, b)) return true;
  // Most entries differ only in their references, and those are quick to compare.
  const referencesOf = ({ references }: Entry): string =>
    layoutReferences(references, Number.POSITIVE_INFINITY, 'UTF-8');
  if (referencesOf(a) !== referencesOf(b)) return false;
  return layoutEntry(a, { width: 0 }) === layoutEntry(b, { width: 0 });
}

export function assignEntry(entry: Entry, wanted: Entry): void {
  entry.obsolete = wanted.obsolete;
  entry.msgidPlural = wanted.msgidPlural;
  entry.msgstr = wanted.msgstr;
  entry.comments = wanted.comments;
  entry.extractedComments = wanted.extractedComments;
  entry.references = wanted.references;
  entry.flags = wanted.flags;
  entry.previous = wanted.previous;
}

/** Makes an entry obsolete, without what described its place in the source. Tells if it changed. */
export function retire(entry: Entry): boolean {
  if (entry.obsolete && entry.references.length + entry.extractedComments.length === 0)
    return false;
  entry.obsolete = true;
  entry.references = [];
  entry.extractedComments = [];
  return true;
}

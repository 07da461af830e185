// Updates an entry that stays: references, `#.` comments and format flags come from the template,
// while the translation and the translator's comments and flags are kept.
import { checkPlaceholders } from '../check/placeholders.js';
import { layoutReferences } from '../layout/comments.js';
import { formatOfFlag, isSourceFlag, orderFlags, rangeOfFlag } from '../layout/flags.js';
import { samePrevious, sameStrings } from '../model/comments.js';
import { Entry } from '../model/entry.js';
import { originalOf, reshapePlural } from './plural-shape.js';

/** `max-length:20` and `max-length:100` are one flag. */
const nameOfFlag = (flag: string): string => flag.replace(/:.*/s, '');

const withoutFuzzy = (flags: readonly string[]): string[] =>
  flags.filter((flag) => flag !== 'fuzzy');

/**
 * The flags of an entry whose message now has the flags `wanted`. Format, range and wrap flags come
 * from `wanted` alone. Any other old flag stays, `fuzzy` too, unless `wanted` has one of the same
 * name, as `max-length:100` replaces `max-length:20`.
 */
export function mergeFlags(wanted: readonly string[], old: readonly string[]): string[] {
  const fromSource = withoutFuzzy(wanted);
  const names = new Set(fromSource.map(nameOfFlag));
  const own = old.filter((flag) => !isSourceFlag(flag) && !names.has(nameOfFlag(flag)));
  const merged = [...new Set([...fromSource, ...own])];
  // Another order is no reason to touch the line.
  const isSame = sameStrings(orderFlags(merged).sort(), orderFlags(old).sort());
  if (isSame) return old.slice();
  return old.includes('fuzzy') ? ['fuzzy', ...withoutFuzzy(merged)] : merged;
}

/** The comment that holds the old `range:` while a wider range keeps the translation fuzzy. */
const RANGE_NOTE = /^was (range: \d+\.\.\d+)$/;

const notedRanges = ({ comments }: Entry): string[] =>
  comments.flatMap((comment) => RANGE_NOTE.exec(comment)?.[1] ?? []);

function dropRangeNotes(entry: Entry): void {
  entry.comments = entry.comments.filter((comment) => !RANGE_NOTE.test(comment));
}

function clearFuzzy(entry: Entry): void {
  entry.fuzzy = false;
  entry.previous = undefined;
  dropRangeNotes(entry);
}

function hasWiderRange(flags: readonly string[], oldFlags: readonly string[]): boolean {
  const before = oldFlags.map(rangeOfFlag).find(Boolean);
  if (!before) return false;
  const now = flags.map(rangeOfFlag).find(Boolean);
  return !now || now.min < before.min || now.max > before.max;
}

/** Whether the translation is not valid in a format that `flags` has and `others` lacks. */
function failsFormat(entry: Entry, flags: readonly string[], others: readonly string[]): boolean {
  const known = new Set(others.map(formatOfFlag));
  const formats = flags.filter((flag) => {
    const format = formatOfFlag(flag);
    return format !== undefined && !known.has(format);
  });
  if (formats.length === 0) return false;
  // Without a look at the plural rule, any one of several forms may leave the number out.
  const mayOmit = (): boolean => entry.msgstr.length > 1;
  // Not a clone: its findings would need line numbers, and so an index of the whole file.
  const findings = checkPlaceholders(new Entry({ ...entry.toJSON(), flags: formats }), mayOmit);
  return [...findings].some(({ severity }) => severity === 'error');
}

/** Marks a translation fuzzy that was made under other flags, and does not suit the entry's. */
export function reviewFlags(entry: Entry, oldFlags: readonly string[]): void {
  if (entry.fuzzy || !entry.translated) return;
  const range = oldFlags.map(rangeOfFlag).find(Boolean);
  if (range && hasWiderRange(entry.flags, oldFlags)) {
    dropRangeNotes(entry);
    entry.comments.push(`was range: ${range.min}..${range.max}`);
  } else if (!failsFormat(entry, entry.flags, oldFlags)) return;
  entry.previous = originalOf(entry);
  entry.fuzzy = true;
}

/** Whether an earlier update made the entry fuzzy only for a change of flags that `flags` undoes. */
function wasFuzzyOnlyForFlags(
  entry: Entry,
  flags: readonly string[],
  oldFlags: readonly string[],
): boolean {
  if (!entry.fuzzy || !samePrevious(entry.previous, entry)) return false;
  const ranges = notedRanges(entry);
  const wasAtFault = ranges.length > 0 || failsFormat(entry, oldFlags, flags);
  return wasAtFault && !hasWiderRange(flags, ranges) && !failsFormat(entry, flags, []);
}

/** How `restoreFlags` reads the flags that it is given. */
export interface RestoreOptions {
  /** For a caller that never sets `range:`. The entry gets back the range that it had. */
  ownRange?: boolean;
}

/**
 * For a merger that otherwise leaves flags alone. If an update made a translation fuzzy for a format
 * flag or a range that `wanted` does not have, the entry gets `wanted` and is no longer fuzzy.
 * Tells whether it did.
 *
 * @example
 * restoreFlags(entry, ['javascript-format']);
 */
export function restoreFlags(
  entry: Entry,
  wanted: readonly string[],
  { ownRange = false }: RestoreOptions = {},
): boolean {
  if (!entry.fuzzy || !entry.previous) return false;
  const range = ownRange ? (notedRanges(entry)[0] ?? entry.flags.find(rangeOfFlag)) : undefined;
  const flags = mergeFlags(range ? [...wanted, range] : wanted, entry.flags);
  if (!wasFuzzyOnlyForFlags(entry, flags, entry.flags)) return false;
  entry.flags = flags;
  clearFuzzy(entry);
  return true;
}

/** Another spelling, such as `./a.c:1`, is no reason to touch the line. */
function sameReferences(a: readonly string[], b: readonly string[]): boolean {
  const spell = (references: readonly string[]): string =>
    layoutReferences(references, Number.POSITIVE_INFINITY, 'UTF-8');
  return sameStrings(a, b) || spell(a) === spell(b);
}

/** Only a translation can be fuzzy, and only a fuzzy translation has previous strings. */
export function dropStrayFuzzy(entry: Entry, message: Entry): void {
  // Log::Report marks what is still to be translated, in the template too.
  if (!entry.translated && !message.fuzzy) entry.fuzzy = false;
  if (!entry.translated || !entry.fuzzy) entry.previous = undefined;
}

/**
 * Gives an entry the flags of its message. A translation that does not suit them becomes fuzzy, and
 * one that was fuzzy only for the old flags is in use again, unless its plural has just changed.
 */
export function refreshFlags(entry: Entry, wanted: readonly string[], isReshaped: boolean): void {
  const oldFlags = entry.flags;
  if (sameStrings(withoutFuzzy(oldFlags), withoutFuzzy(wanted))) return;
  entry.flags = mergeFlags(wanted, oldFlags);
  if (!isReshaped && wasFuzzyOnlyForFlags(entry, entry.flags, oldFlags)) clearFuzzy(entry);
  else reviewFlags(entry, oldFlags);
}

/** Gives a message's own entry the plural, references, notes and flags of the template. */
export function refreshEntry(entry: Entry, message: Entry, formCount: number): void {
  const isReshaped = reshapePlural(entry, message.msgidPlural, formCount);
  if (!sameReferences(entry.references, message.references)) {
    entry.references = message.references.slice();
  }
  entry.extractedComments = message.extractedComments.slice();
  refreshFlags(entry, message.flags, isReshaped);
  if (!entry.fuzzy && entry.comments.length > 0) dropRangeNotes(entry);
  dropStrayFuzzy(entry, message);
}

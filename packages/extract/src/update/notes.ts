import { sameStrings } from '@lexipo/core/internal';
import { isTaggedComment } from '../scanners/comments.js';

interface Notes {
  /** The lines before the first tag: a keyword's comment, or what another tool left. */
  untagged: string[];
  /** Each comment that starts with a tag, its lines joined. */
  tagged: string[];
}

function splitNotes(lines: readonly string[], tags: readonly string[]): Notes {
  const notes: Notes = { untagged: [], tagged: [] };
  for (const line of lines) {
    if (isTaggedComment(line, tags)) notes.tagged.push(line);
    else if (notes.tagged.length === 0) notes.untagged.push(line);
    else notes.tagged[notes.tagged.length - 1] += `\n${line}`;
  }
  return notes;
}

/** Another order, or blank lines, which GNU xgettext keeps, are no reason for a change. */
function unlessSame(existing: readonly string[], merged: readonly string[]): string[] {
  const present = new Set(existing);
  const hasSameCount = merged.filter(Boolean).length === existing.filter(Boolean).length;
  return [...(hasSameCount && merged.every((line) => present.has(line)) ? existing : merged)];
}

/**
 * The `#.` lines of an entry after a run. A PO file does not say which source a note came from, so
 * old notes go only if no source outside the run uses the entry.
 */
export function mergeNotes(
  existing: readonly string[],
  found: readonly (readonly string[])[],
  tags: readonly string[],
  isShared: boolean,
): string[] {
  const present = new Set(existing);
  const isKnown = (lines: readonly string[]): boolean => lines.every((line) => present.has(line));
  if (isShared && found.every(isKnown)) return [...existing];

  const realTags = tags.filter((tag) => tag !== '');
  const old = splitNotes(existing, realTags);
  const takesAllComments = realTags.length < tags.length;
  const untagged = new Set(takesAllComments && !isShared ? [] : old.untagged);
  const tagged = new Set(isShared ? old.tagged : []);
  for (const lines of found) {
    const notes = splitNotes(lines, realTags);
    for (const line of notes.untagged) untagged.add(line);
    for (const note of notes.tagged) tagged.add(note);
  }
  // Sorted, so that the order of the runs does not show.
  const merged = [...untagged, ...[...tagged].sort().flatMap((note) => note.split('\n'))];
  return unlessSame(existing, merged);
}

/** The same in the order of the calls, as GNU xgettext writes them: a repeated note is left out. */
export function notesAsGnu(
  existing: readonly string[],
  found: readonly (readonly string[])[],
  isShared: boolean,
): string[] {
  let merged = isShared ? existing : [];
  for (const lines of found) {
    const isRepeated = isShared
      ? lines.every((line) => merged.includes(line))
      : sameStrings(merged.slice(-lines.length), lines);
    if (!isRepeated) merged = merged.concat(lines);
  }
  return unlessSame(existing, merged);
}

import { sameStrings } from '@lexipo/core/internal';
import { isTaggedComment } from '../scanners/comments.js';

interface Comments {
  /** The lines before the first tag: a keyword's comment, or what another tool left. */
  untagged: string[];
  /** Each comment that starts with a tag, its lines joined. */
  tagged: string[];
}

function splitAtTags(lines: readonly string[], tags: readonly string[]): Comments {
  const comments: Comments = { untagged: [], tagged: [] };
  for (const line of lines) {
    if (isTaggedComment(line, tags)) comments.tagged.push(line);
    else if (comments.tagged.length === 0) comments.untagged.push(line);
    else comments.tagged[comments.tagged.length - 1] += `\n${line}`;
  }
  return comments;
}

/** Another order, or blank lines, which GNU xgettext keeps, are no reason for a change. */
function unlessSame(existing: readonly string[], merged: readonly string[]): string[] {
  const present = new Set(existing);
  const hasSameCount = merged.filter(Boolean).length === existing.filter(Boolean).length;
  return [...(hasSameCount && merged.every((line) => present.has(line)) ? existing : merged)];
}

/**
 * The `#.` lines of an entry after a run. A PO file does not say which source a comment came from, so
 * old comments go only if no source outside the run uses the entry.
 */
export function mergeComments(
  existing: readonly string[],
  found: readonly (readonly string[])[],
  tags: readonly string[],
  isShared: boolean,
): string[] {
  const present = new Set(existing);
  const isKnown = (lines: readonly string[]): boolean => lines.every((line) => present.has(line));
  if (isShared && found.every(isKnown)) return [...existing];

  const realTags = tags.filter((tag) => tag !== '');
  const old = splitAtTags(existing, realTags);
  const takesAllComments = realTags.length < tags.length;
  const untagged = new Set(takesAllComments && !isShared ? [] : old.untagged);
  const tagged = new Set(isShared ? old.tagged : []);
  for (const lines of found) {
    const comments = splitAtTags(lines, realTags);
    for (const line of comments.untagged) untagged.add(line);
    for (const comment of comments.tagged) tagged.add(comment);
  }
  // Sorted, so that the order of the runs does not show.
  const merged = [...untagged, ...[...tagged].sort().flatMap((comment) => comment.split('\n'))];
  return unlessSame(existing, merged);
}

/** The same in the order of the calls, as GNU xgettext writes them: a repeated comment is left out. */
export function commentsAsGnu(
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

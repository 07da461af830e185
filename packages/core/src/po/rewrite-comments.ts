// The comments of an entry that has changed. Only the kinds of line that differ are written anew.
import { layoutComments } from '../layout/comments.js';
import { COMMENT_KINDS, type CommentKind, type EntryLayout } from '../layout/entry.js';
import { orderFlags } from '../layout/flags.js';
import { type Comments, samePrevious, sameStrings } from '../model/comments.js';
import type { EntryOrigin, LineEnd } from '../model/origin.js';
import {
  type CommentLine,
  flagsOn,
  parseComments,
  splitComments,
  wordsOf,
} from './parse-comments.js';
import { convertLineEnds } from './writer.js';

/** A comment with its indentation and line end, and the blank lines before it. */
interface WrittenLine extends CommentLine {
  gap: string;
  whole: string;
}

/** Where the line that holds `offset` starts, but not before `floor`. */
export function startOfLine(text: string, offset: number, floor: number): number {
  let at = offset;
  while (at > floor && text[at - 1] !== '\n' && text[at - 1] !== '\r') at--;
  return at;
}

function writtenLines(origin: EntryOrigin, text: string): { lines: WrittenLine[]; rest: string } {
  let passed = 0;
  const lines = splitComments(origin.source, text).map(({ kind, text: comment, start }) => {
    const lineStart = startOfLine(text, start, passed);
    const gap = text.slice(passed, lineStart);
    const end = start + comment.length;
    passed = end + (text.startsWith('\r\n', end) ? 2 : 1);
    return { kind, text: comment, start, gap, whole: text.slice(lineStart, passed) };
  });
  return { lines, rest: text.slice(passed) };
}

function changedFlagLines(now: string[], lines: readonly CommentLine[]): CommentKind[] {
  const afterEquals = flagsOn(lines, '#=');
  return (['#,', '#='] as const).filter((kind) => {
    const wanted = now.filter((flag) => afterEquals.includes(flag) === (kind === '#='));
    return !sameStrings(orderFlags(wanted), orderFlags(flagsOn(lines, kind)));
  });
}

function changedKinds(now: Comments, old: Comments, lines: readonly CommentLine[]): CommentKind[] {
  const kinds = sameStrings(now.flags, old.flags) ? [] : changedFlagLines(now.flags, lines);
  if (!sameStrings(now.references, old.references)) kinds.push('#:');
  if (!sameStrings(now.extractedComments, old.extractedComments)) kinds.push('#.');
  if (!sameStrings(now.comments, old.comments)) kinds.push('#');
  if (!samePrevious(now.previous, old.previous)) kinds.push('#|');
  // `#|` lines that are no previous strings were read as comments, so the two change together.
  const hasStrayPrevious = !old.previous && lines.some(({ kind }) => kind === '#|');
  if (hasStrayPrevious && (kinds.includes('#') || kinds.includes('#|'))) kinds.push('#', '#|');
  return COMMENT_KINDS.filter((kind) => kinds.includes(kind));
}

/** The line before which lines of a kind go: the first of that kind, or else of a later one. */
function placeOf(kind: CommentKind, lines: readonly CommentLine[]): number {
  const own = lines.findIndex((line) => line.kind === kind);
  if (own >= 0) return own;
  const rank = COMMENT_KINDS.indexOf(kind);
  return lines.findLastIndex((line) => COMMENT_KINDS.indexOf(line.kind) < rank) + 1;
}

/** `text` is what stood above the strings at `origin`; `now` is what the entry says today. */
export function rewriteComments(
  now: Comments,
  origin: EntryOrigin,
  text: string,
  layout: EntryLayout,
  lineEnd: LineEnd,
): string {
  const { lines, rest } = writtenLines(origin, text);
  const changed = changedKinds(now, parseComments(origin), lines);
  if (changed.length === 0) return text;

  const write = (kind: CommentKind): string => {
    if (kind !== '#' && kind !== '#.') return convertLineEnds(layout.comments(kind), lineEnd);
    // Comment lines that are unchanged keep their bytes, even if another line of the kind changed.
    const ofKind = lines.filter((line) => line.kind === kind);
    const spellings = new Map(ofKind.map((line) => [wordsOf(line), line.whole]));
    return (kind === '#' ? now.comments : now.extractedComments)
      .map(
        (words) => spellings.get(words) ?? convertLineEnds(layoutComments(kind, [words]), lineEnd),
      )
      .join('');
  };
  const insertions: string[] = [];
  for (const kind of changed) {
    const place = placeOf(kind, lines);
    insertions[place] = (insertions[place] ?? '') + write(kind);
  }
  let result = '';
  for (const [index, { kind, gap, whole }] of lines.entries()) {
    result += gap + (insertions[index] ?? '') + (changed.includes(kind) ? '' : whole);
  }
  return result + (insertions[lines.length] ?? '') + rest;
}

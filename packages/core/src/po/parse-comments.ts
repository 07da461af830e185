import type { CommentKind } from '../layout/entry.js';
import type { Comments, PreviousStrings } from '../model/comments.js';
import { includePathOf } from '../model/directive.js';
import type { EntryOrigin, Source } from '../model/origin.js';
import { Scanner, SPACE } from './scanner.js';
import { SyntaxFault } from './syntax-fault.js';

const ISOLATED_OR_PLAIN = /\u2068[^\u2068\u2069]*\u2069[^ \t]*|[^ \t]+/g;
const FLAG = /(?:range:[ \t]*)?(?:[^, \t\n"]+|"[^"\n]*"?){1,100000}/g;
// Most lines hold one reference or one flag, and a test costs far less than a search for all.
const ONE_REFERENCE = /^ [^ \t\u2068]+$/;
const ONE_FLAG = /^ [\w-]+$/;
/** A ruler such as `#=====`, or a remark after `#=>`, is still a comment. */
const FLAGS_AFTER_EQUALS = /#=[ \t,]*\w/y;

/** A file name with spaces stands between U+2068 and U+2069. */
export function splitReferences(text: string): string[] {
  if (ONE_REFERENCE.test(text)) return [text.slice(1)];
  const references = text.match(ISOLATED_OR_PLAIN) ?? [];
  if (!text.includes('\u2068')) return references;
  return references.map((reference) => reference.replace(/^\u2068([^\u2069]*)\u2069/, '$1'));
}

/**
 * Splits a line of flags at commas and spaces, but not within `range: 1..5` or `regex:"a, b"`.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function splitFlags(text: string): string[] {
  if (ONE_FLAG.test(text)) return [text.slice(1)];
  return text.match(FLAG) ?? [];
}

/** The kind of the comment whose `#` stands at `start`. */
export function commentKindAt(text: string, start: number): CommentKind {
  switch (text[start + 1]) {
    case ':':
      return '#:';
    case '.':
      return '#.';
    case ',':
    case '!':
      return '#,';
    case '|':
    case '~':
      return '#|';
    case '=':
      FLAGS_AFTER_EQUALS.lastIndex = start;
      return FLAGS_AFTER_EQUALS.test(text) ? '#=' : '#';
    default:
      return '#';
  }
}

/** One comment, from its `#` to the end of its line. */
export interface CommentLine {
  kind: CommentKind;
  text: string;
  /** Its offset in the text that was split. */
  start: number;
}

/** Splits text that holds only comments and directives. */
export function splitComments(source: Source, text: string): CommentLine[] {
  const lines: CommentLine[] = [];
  const scanner = new Scanner(source, text);
  while (scanner.skipSpace() >= 0) {
    const start = scanner.position;
    scanner.position = scanner.endOfLine(start);
    lines.push({
      kind: commentKindAt(text, start),
      text: text.slice(start, scanner.position),
      start,
    });
  }
  return lines;
}

function commentLinesOf({ source, commentStart, keywordStart }: EntryOrigin): CommentLine[] {
  return splitComments(source, source.text.slice(commentStart, keywordStart));
}

/** One space after a comment's mark is no part of its words. */
function wordsIn(text: string, start: number, end: number): string {
  return text.slice(text.charCodeAt(start) === SPACE ? start + 1 : start, end);
}

/** What a `#` or `#.` line says. */
export function wordsOf({ kind, text }: CommentLine): string {
  return wordsIn(text, kind.length, text.length);
}

function parsePrevious(source: Source, text: string): PreviousStrings | undefined {
  const scanner = new Scanner(source, text);
  const field = (keyword: string): string | undefined =>
    scanner.take(keyword) ? scanner.readStrings(false) : undefined;
  try {
    scanner.skipSpace();
    const msgctxt = field('msgctxt');
    const msgid = field('msgid');
    const msgidPlural = field('msgid_plural');
    if (msgid === undefined || scanner.skipSpace() >= 0) return undefined;
    return {
      ...(msgctxt !== undefined && { msgctxt }),
      msgid,
      ...(msgidPlural !== undefined && { msgidPlural }),
    };
  } catch (fault) {
    if (fault instanceof SyntaxFault) return undefined;
    throw fault;
  }
}

/** On the first `push`, V8 reserves memory for 17 items. Most of these lists only ever hold one. */
function appended(list: string[], more: string[]): string[] {
  if (list.length === 0) return more;
  for (const text of more) list.push(text);
  return list;
}

function addPrevious(parsed: Comments, source: Source, lines: readonly string[]): void {
  parsed.previous = parsePrevious(source, lines.join('\n'));
  // `#|` lines that do not parse as a previous msgid are kept as translator comments.
  if (!parsed.previous) for (const line of lines) parsed.comments.push(`|${line}`);
}

/** Everything that stands above an entry's strings. */
export function parseComments(origin: EntryOrigin): Comments {
  const { source, commentStart, keywordStart, flagText } = origin;
  const parsed: Comments = {
    comments: [],
    extractedComments: [],
    references: [],
    flags: flagText ? splitFlags(flagText) : [],
    previous: undefined,
  };
  if (commentStart === keywordStart) return parsed;
  const holdsDirectives = commentStart < origin.start;
  const text = source.text.slice(commentStart, keywordStart);
  const scanner = new Scanner(source, text);
  let previousLines: string[] | undefined;
  while (scanner.skipSpace() >= 0) {
    const start = scanner.position;
    const end = scanner.endOfLine(start);
    scanner.position = end;
    if (holdsDirectives && includePathOf(text.slice(start, end)) !== undefined) continue;
    const kind = commentKindAt(text, start);
    if (kind === '#:') {
      const references = splitReferences(text.slice(start + kind.length, end));
      parsed.references = appended(parsed.references, references);
    } else if (kind === '#.') {
      const words = wordsIn(text, start + kind.length, end);
      parsed.extractedComments = appended(parsed.extractedComments, [words]);
    } else if (kind === '#') {
      parsed.comments = appended(parsed.comments, [wordsIn(text, start + kind.length, end)]);
    } else if (kind === '#|') {
      previousLines ??= [];
      previousLines.push(text.slice(text.indexOf('|', start) + 1, end));
    }
  }
  if (previousLines) addPrevious(parsed, source, previousLines);
  return parsed;
}

/** The flags on those of these lines that are of one kind. */
export function flagsOn(lines: readonly CommentLine[], kind: '#,' | '#='): string[] {
  return lines.flatMap((line) => (line.kind === kind ? splitFlags(line.text.slice(2)) : []));
}

/** The flags that an entry has on `#=` lines. */
export function findFlagsAfterEquals(origin: EntryOrigin): string[] {
  return origin.source.hasEqualsLines ? flagsOn(commentLinesOf(origin), '#=') : [];
}

import type { CommentKind } from '../layout/entry.js';
import type { Comments, PreviousStrings } from '../model/comments.js';
import { includePathOf } from '../model/directive.js';
import type { EntryOrigin, Source } from '../model/origin.js';
import { Scanner } from './scanner.js';
import { SyntaxFault } from './syntax-fault.js';

const ISOLATED_OR_PLAIN = /\u2068[^\u2068\u2069]*\u2069[^ \t]*|[^ \t]+/g;
const FLAG = /(?:range:[ \t]*)?(?:[^, \t\n"]+|"[^"\n]*"?){1,100000}/g;
/** A ruler such as `#=====`, or a remark after `#=>`, is still a comment. */
const FLAGS_AFTER_EQUALS = /#=[ \t,]*\w/y;

/** A file name with spaces stands between U+2068 and U+2069. */
export function splitReferences(text: string): string[] {
  const references = text.match(ISOLATED_OR_PLAIN) ?? [];
  if (!text.includes('\u2068')) return references;
  return references.map((reference) => reference.replace(/^\u2068([^\u2069]*)\u2069/, '$1'));
}

/** Commas or spaces part flags, except in one with a value: `range: 1..5`, `regex:"a, b"`. */
export function splitFlags(text: string): string[] {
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

/** What a `#` or `#.` line says. */
export function wordsOf({ kind, text }: CommentLine): string {
  return text.slice(text[kind.length] === ' ' ? kind.length + 1 : kind.length);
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

export function parseComments(origin: EntryOrigin): Comments {
  const comments: string[] = [];
  const extractedComments: string[] = [];
  const references: string[] = [];
  const previousLines: string[] = [];
  for (const line of commentLinesOf(origin)) {
    const { kind, text } = line;
    if (kind === '#:') for (const found of splitReferences(text.slice(2))) references.push(found);
    else if (kind === '#|') previousLines.push(text.slice(text.indexOf('|') + 1));
    else if (kind === '#,' || kind === '#=' || includePathOf(text) !== undefined) continue;
    else (kind === '#' ? comments : extractedComments).push(wordsOf(line));
  }
  let previous: PreviousStrings | undefined;
  if (previousLines.length > 0) {
    previous = parsePrevious(origin.source, previousLines.join('\n'));
    // Lines that only look like previous strings are still somebody's words.
    if (!previous) for (const line of previousLines) comments.push(`|${line}`);
  }
  const flags = origin.flagText ? splitFlags(origin.flagText) : [];
  return { comments, extractedComments, references, flags, previous };
}

/** The flags on those of these lines that are of one kind. */
export function flagsOn(lines: readonly CommentLine[], kind: '#,' | '#='): string[] {
  return lines.flatMap((line) => (line.kind === kind ? splitFlags(line.text.slice(2)) : []));
}

export function findFlagsAfterEquals(origin: EntryOrigin): string[] {
  return origin.source.hasEqualsLines ? flagsOn(commentLinesOf(origin), '#=') : [];
}

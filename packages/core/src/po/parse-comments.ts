import type { Comments, PreviousStrings } from '../model/comments.js';
import { includePathOf } from '../model/directive.js';
import type { EntryOrigin, Source } from '../model/origin.js';
import { Scanner } from './scanner.js';
import { SyntaxFault } from './syntax-fault.js';

const ISOLATED_OR_PLAIN = /\u2068[^\u2068\u2069]*\u2069[^ \t]*|[^ \t]+/g;
const FLAG = /(?:range:[ \t]*)?(?:[^, \t\n"]+|"[^"\n]*"?){1,100000}/g;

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

function withoutFirstSpace(text: string, from: number): string {
  return text.slice(text[from] === ' ' ? from + 1 : from);
}

export function parseComments({ source, commentStart, keywordStart }: EntryOrigin): Comments {
  const comments: string[] = [];
  const extractedComments: string[] = [];
  const references: string[] = [];
  const previousLines: string[] = [];
  let flagText = '';
  const scanner = new Scanner(source, source.text.slice(commentStart, keywordStart));
  while (scanner.skipSpace() >= 0) {
    const start = scanner.position;
    scanner.position = scanner.endOfLine(start);
    const line = scanner.text.slice(start, scanner.position);
    const mark = line[1];
    if (mark === ':') for (const found of splitReferences(line.slice(2))) references.push(found);
    else if (mark === ',' || mark === '!') flagText += `${line.slice(2)}\n`;
    else if (mark === '|' || mark === '~') previousLines.push(line.slice(line.indexOf('|') + 1));
    else if (includePathOf(line) !== undefined) continue;
    else if (mark === '.') extractedComments.push(withoutFirstSpace(line, 2));
    else comments.push(withoutFirstSpace(line, 1));
  }
  let previous: PreviousStrings | undefined;
  if (previousLines.length > 0) {
    previous = parsePrevious(source, previousLines.join('\n'));
    // Lines that only look like previous strings are still somebody's words.
    if (!previous) for (const line of previousLines) comments.push(`|${line}`);
  }
  const flags = flagText ? splitFlags(flagText) : [];
  return { comments, extractedComments, references, flags, previous };
}

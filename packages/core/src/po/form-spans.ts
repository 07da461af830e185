import type { Location } from '@lexipo/utils';
import type { EntryOrigin, Source } from '../model/origin.js';
import { QUOTE, Scanner } from './scanner.js';

/** Offsets of one msgstr: its keyword, its first quote, and the end of its last string. */
export interface FormSpan {
  keyword: number;
  start: number;
  end: number;
}

/** Scans an entry again: few jobs need these offsets, so the parser does not keep them. */
export function findFormSpans({ source, keywordStart, end, obsolete }: EntryOrigin): FormSpan[] {
  const scanner = new Scanner(source, source.text.slice(keywordStart, end));
  const spans: FormSpan[] = [];
  scanner.onObsoleteLine = obsolete;
  while (scanner.skipSpace() >= 0) {
    const keyword = keywordStart + scanner.position;
    const isForm = scanner.take('msgstr');
    while (scanner.skipSpace() >= 0 && scanner.text[scanner.position] !== '"') scanner.position++;
    const start = keywordStart + scanner.position;
    scanner.readStrings(obsolete);
    if (isForm) spans.push({ keyword, start, end: keywordStart + scanner.stringEnd });
  }
  return spans;
}

/** One of the quoted strings that a msgstr is written as. */
export interface WrittenString {
  /** How many characters of the msgstr come before it. */
  offset: number;
  /** With its quotes and escapes. */
  text: string;
  location: Location;
}

export function findWrittenStrings(source: Source, { start, end }: FormSpan): WrittenString[] {
  const scanner = new Scanner(source, source.text.slice(start, end));
  const strings: WrittenString[] = [];
  for (let offset = 0; scanner.skipSpace() === QUOTE; ) {
    const open = scanner.position;
    let close = open + 1;
    while (scanner.text[close] !== '"') close += scanner.text[close] === '\\' ? 2 : 1;
    const text = scanner.text.slice(open, close + 1);
    strings.push({ offset, text, location: source.locate(start + open) });
    offset += new Scanner(source, text).readStrings(false)!.length;
    scanner.position = close + 1;
  }
  return strings;
}

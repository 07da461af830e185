import type { EntryOrigin, WrittenString } from '../model/origin.js';
import { QUOTE, Scanner } from './scanner.js';

/** Offsets of one field: its keyword, its first quote, and the end of its last string. */
export interface FieldSpan {
  keyword: number;
  start: number;
  end: number;
}

/** Scans an entry again: few jobs need these offsets, so the parser does not keep them. */
export function findFieldSpans({ source, keywordStart, end, obsolete }: EntryOrigin): FieldSpan[] {
  const scanner = new Scanner(source, source.text.slice(keywordStart, end));
  const spans: FieldSpan[] = [];
  scanner.onObsoleteLine = obsolete;
  while (scanner.skipSpace() >= 0) {
    const keyword = keywordStart + scanner.position;
    while (scanner.skipSpace() >= 0 && scanner.text[scanner.position] !== '"') scanner.position++;
    const start = keywordStart + scanner.position;
    scanner.readStrings(obsolete);
    spans.push({ keyword, start, end: keywordStart + scanner.stringEnd });
  }
  return spans;
}

/** The spans of an entry's msgstr, or of each of its plural forms. */
export function findFormSpans(origin: EntryOrigin): FieldSpan[] {
  const { text } = origin.source;
  return findFieldSpans(origin).filter(({ keyword }) => text.startsWith('msgstr', keyword));
}

/** A written string with the offset of its opening quote, which needs no index of lines. */
type StringSpan = Omit<WrittenString, 'location'> & { start: number };

/** The quoted strings that one form is written as. */
export function findStringSpans(origin: EntryOrigin, index: number): StringSpan[] {
  const span = findFormSpans(origin)[index];
  if (!span) return [];
  const { source } = origin;
  const scanner = new Scanner(source, source.text.slice(span.start, span.end));
  const strings: StringSpan[] = [];
  for (let offset = 0; scanner.skipSpace() === QUOTE; ) {
    const open = scanner.position;
    let close = open + 1;
    while (scanner.text[close] !== '"') close += scanner.text[close] === '\\' ? 2 : 1;
    const text = scanner.text.slice(open, close + 1);
    strings.push({ offset, text, start: span.start + open });
    offset += new Scanner(source, text).readStrings(false)!.length;
    scanner.position = close + 1;
  }
  return strings;
}

/** The same, each with its line and column. */
export function findWrittenStrings(origin: EntryOrigin, index: number): WrittenString[] {
  return findStringSpans(origin, index).map(({ offset, text, start }) => {
    return { offset, text, location: origin.source.locate(start) };
  });
}

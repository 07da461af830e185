import type { EntryOrigin } from '../model/origin.js';
import { Scanner } from './scanner.js';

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

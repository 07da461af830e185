import { lastWhere } from '../../scanners/last-where.js';

/** A part of a file. Its text is shorter than its span where HTML entities were decoded. */
export interface Excerpt {
  text: string;
  start: number;
  end: number;
}

const WRITTEN_NEWLINE = /\n|&#0*10(?!\d);?|&#x0*a(?![\da-f]);?|&NewLine;/gi;

function endsOf(pattern: RegExp, text: string): number[] {
  return [0, ...Array.from(text.matchAll(pattern), (match) => match.index + match[0].length)];
}

/**
 * Turns offsets in an excerpt's text into offsets in its file. The line is always right; behind an
 * entity the column is a little low.
 */
export function offsetsOf({ text, start, end }: Excerpt, file: string): (offset: number) => number {
  const within = (offset: number): number => Math.max(start, Math.min(start + offset, end));
  if (text.length === end - start) return within;
  const written = endsOf(WRITTEN_NEWLINE, file.slice(start, end));
  const lines = endsOf(/\n/g, text).map((from, index) => ({ from, to: written[index] ?? from }));
  return (offset) => {
    const { from, to } = lastWhere(lines, (line) => line.from <= offset) ?? { from: 0, to: 0 };
    return within(to + offset - from);
  };
}

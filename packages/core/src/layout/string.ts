import { DEFAULT_GNU_VERSION, type GnuVersion } from '../gnu-version.js';
import { directiveNoBreaks } from './directives.js';
import { escapeString } from './escape.js';
import { endOfParagraph, LineBreaker } from './line-breaks.js';

export interface StringStyle {
  /** The page width in columns; `Infinity` breaks only after `\n`. */
  width: number;
  isEastAsian: boolean;
  /** The format whose directives stay in one piece, such as `c`. */
  format: string | undefined;
  gnuVersion?: GnuVersion | undefined;
}

/** No character before the Hangul letters takes two columns. */
const MAYBE_WIDE = /[^\0-\u10ff]/;
const NOT_ASCII = /[^\0-\x7f]/;

/** A keyword and its string. Each line starts with `prefix` and ends with a line feed. */
export function layoutString(
  prefix: string,
  keyword: string,
  value: string,
  style: StringStyle,
): string {
  const { gnuVersion = DEFAULT_GNU_VERSION } = style;
  const text = escapeString(value);
  const width = style.width - prefix.length - '""'.length;
  const indent = keyword.length + 1;
  const columnsPerUnit = (style.isEastAsian ? NOT_ASCII : MAYBE_WIDE).test(text) ? 2 : 1;
  let breaker: LineBreaker | undefined;

  const breaksOf = (start: number, end: number, firstColumn: number): number[] => {
    if (firstColumn + (end - start) * columnsPerUnit <= width) return [];
    breaker ??= new LineBreaker(
      text,
      directiveNoBreaks(text, style.format, keyword.startsWith('msgstr'), gnuVersion),
      style.isEastAsian,
      gnuVersion,
    );
    return breaker.breaks(start, end, width, firstColumn);
  };

  const isOneParagraph = endOfParagraph(text, 0) === text.length;
  const fitsAfterKeyword = isOneParagraph && breaksOf(0, text.length, indent).length === 0;
  if (text === '' || (fitsAfterKeyword && indent <= width))
    return `${prefix}${keyword} "${text}"\n`;

  let lines = `${prefix}${keyword} ""\n`;
  for (let start = 0; start < text.length; ) {
    const ends = breaksOf(start, endOfParagraph(text, start), 0);
    ends.push(endOfParagraph(text, start));
    for (const end of ends) {
      lines += `${prefix}"${text.slice(start, end)}"\n`;
      start = end;
    }
  }
  return lines;
}

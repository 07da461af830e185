// biome-ignore format: a table of two-letter names reads better in rows
import {
  AL, BA, BK, CLASS_COUNT, CM, HL, HY, RI, SP, ZW, ZWJ,
} from '../generated/line-break-table.js';
import type { GnuVersion } from '../gnu-version.js';
import { BreakContext } from './break-context.js';
import { AFTER_SPACE, ALWAYS, BY_CONTEXT, breakTables } from './break-rules.js';

const BACKSLASH = 0x5c;
const LETTER_N = 0x6e;

/** Where lines may not end: a 1 at an index forbids a break before that character. */
export type NoBreaks = Uint8Array | undefined;

/** The whole escape that starts at a backslash: a letter, or three octal digits. */
function escapeLength(text: string, backslash: number): number {
  const next = text.charCodeAt(backslash + 1);
  return next >= 0x30 && next <= 0x37 ? 4 : 2;
}

/** Where the part of escaped text that starts at `start` ends: after its first `\n`. */
export function endOfParagraph(text: string, start: number): number {
  for (let at = text.indexOf('\\', start); at >= 0; at = text.indexOf('\\', at + 2)) {
    if (text.charCodeAt(at + 1) === LETTER_N) return at + 2;
  }
  return text.length;
}

/** Fills lines greedily with the text of one escaped string. */
export class LineBreaker {
  readonly #text: string;
  readonly #noBreaks: NoBreaks;
  readonly #isEastAsian: boolean;
  readonly #gnuVersion: GnuVersion;

  constructor(text: string, noBreaks: NoBreaks, isEastAsian: boolean, gnuVersion: GnuVersion) {
    this.#gnuVersion = gnuVersion;
    this.#text = text;
    this.#noBreaks = noBreaks;
    this.#isEastAsian = isEastAsian;
  }

  /**
   * The index at which each line but the first starts, for one paragraph whose first line is
   * indented by `indent` columns. A word that is wider than a line is not broken.
   */
  breaks(start: number, end: number, width: number, indent: number): number[] {
    const { properties, pairs } = breakTables(this.#gnuVersion, this.#isEastAsian);
    const text = this.#text;
    const context = new BreakContext(text, start, end, properties, this.#gnuVersion);
    const isOld = this.#gnuVersion === '0.21';
    const noBreaks = this.#noBreaks;
    const breaks: number[] = [];
    let column = indent;
    let wordStart = -1;
    let wordColumn = 0;
    let escapeEnd = start;
    /** The class that the pair rules see on the left: spaces and combining marks do not count. */
    let before = BK;
    let beforeAt = start;
    let last = BK;
    let beforeLast = BK;
    let flagHalves = 0;

    for (let at = start; at < end; at++) {
      let codePoint = text.charCodeAt(at);
      if (codePoint >= 0xd800) codePoint = text.codePointAt(at)!;
      const property = properties[codePoint]!;
      const own = property >> 2;
      const isMark = own === CM || own === ZWJ;
      // A mark with nothing to combine with counts as a letter.
      const isLoneMark = isMark && (before === BK || before === ZW || last === SP);
      const current = isLoneMark ? AL : own;

      let mayBreak = false;
      if (isLoneMark || (!isMark && current !== SP)) {
        let rule = pairs[before * CLASS_COUNT + current]!;
        if (rule >= BY_CONTEXT) rule = context.ruleBetween(beforeAt, at, rule - BY_CONTEXT);
        if (before === BK || current === BK) mayBreak = false;
        else if (isLoneMark && isOld) mayBreak = true;
        else if (last === SP) mayBreak = rule === ALWAYS || rule === AFTER_SPACE;
        else if (rule === ALWAYS) {
          const followsHebrewHyphen = isOld && beforeLast === HL && (last === HY || last === BA);
          const endsFlag = current === RI && flagHalves % 2 === 1;
          mayBreak = last !== ZWJ && !followsHebrewHyphen && !endsFlag;
        }
        before = current;
        beforeAt = at;
      }
      flagHalves = current === RI ? flagHalves + 1 : 0;
      beforeLast = last;
      last = own;

      if (at < escapeEnd) mayBreak = false;
      else if (codePoint === BACKSLASH) {
        escapeEnd = at + escapeLength(text, at);
        if (text.charCodeAt(at + 1) === LETTER_N) mayBreak = false;
      }
      if (current === BK || (mayBreak && !noBreaks?.[at])) {
        if (column > width && wordStart >= 0) {
          breaks.push(wordStart);
          column -= wordColumn;
        }
        wordStart = at;
        wordColumn = column;
      }
      column += property & 3;
      if (current === BK) {
        // GNU counts anew after U+2028 and its like, though the line in the file goes on.
        wordStart = -1;
        column = 0;
      }
      if (codePoint > 0xffff) at++;
    }
    if (column > width && wordStart >= 0) breaks.push(wordStart);
    return breaks;
  }
}

// The rules of UAX #14 that look further than one pair of characters. GNU gettext 0.21 has none of
// these. The numbers are the standard's.
// biome-ignore format: a table of two-letter names reads better in rows
import {
  AK, AL, AS, BA, BK, CL, CM, CP, EX, GL, HH, HL, HY, IN, IS, NS, NU, OP, OW, PO, PR, QF, QI, QU, SP,
  SY, VF, VI, WJ, ZW, ZWJ,
} from '../generated/line-break-table.js';
import type { GnuVersion } from '../gnu-version.js';
import { AFTER_SPACE, ALWAYS, breakTables, NEVER } from './break-rules.js';

const BEFORE_OPENING_QUOTE = [BK, OP, OW, QU, QI, QF, GL, SP, ZW];
const AFTER_CLOSING_QUOTE = [BK, SP, GL, WJ, CL, QU, QI, QF, CP, EX, IS, SY, ZW];
const BEFORE_LONE_MARK = [BK, SP, ZW];
const BEFORE_WORD = [BK, SP, ZW, GL];
/** Unicode 17 added the en dash and others. */
const HYPHENS = '-\u2010';

/** One paragraph of text, in which a place is the index of a character. */
export class BreakContext {
  readonly #text: string;
  readonly #start: number;
  readonly #end: number;
  readonly #properties: Uint8Array;
  readonly #gnuVersion: GnuVersion;

  constructor(
    text: string,
    start: number,
    end: number,
    properties: Uint8Array,
    gnuVersion: GnuVersion,
  ) {
    this.#text = text;
    this.#start = start;
    this.#end = end;
    this.#properties = properties;
    this.#gnuVersion = gnuVersion;
  }

  /**
   * The rule for a break between `left` and `right`, with only spaces or combining marks between.
   */
  ruleBetween(left: number, right: number, pairRule: number): number {
    const before = this.#classAt(left);
    const current = this.#classAt(right);
    // Not the standard's: GNU lets a tag start a line, as in `done.<br>`.
    if (before === IS && this.#text[right] === '<') return ALWAYS;
    // 15c: the point of ` .5` starts a number.
    if (current === IS && this.#classAt(this.#next(right)) === NU) return AFTER_SPACE;
    // 15a and 15b: a quotation mark holds on to what it quotes, as in `« non »`.
    if (before === QI && BEFORE_OPENING_QUOTE.includes(this.#classBefore(left))) return NEVER;
    if (current === QF && AFTER_CLOSING_QUOTE.includes(this.#classAt(this.#next(right)))) {
      return NEVER;
    }
    if (pairRule === ALWAYS) return this.#joins(left, right) ? AFTER_SPACE : ALWAYS;
    return pairRule === AFTER_SPACE && this.#breaksAtQuote(left, right) ? ALWAYS : pairRule;
  }

  #joins(left: number, right: number): boolean {
    const before = this.#classAt(left);
    const current = this.#classAt(right);
    if (before === HY || before === HH || before === BA) return this.#joinsAtHyphen(left, current);
    // 25: a number keeps its signs, as in `$(5)` and `(1,5)%`.
    if (before === PO || before === PR) {
      const next = this.#next(right);
      return this.#classAt(this.#classAt(next) === IS ? this.#next(next) : next) === NU;
    }
    if (before === IS || before === SY) return this.#endsNumber(left);
    if (before === CL || before === CP) {
      return current !== NU && this.#endsNumber(this.#previous(left));
    }
    // 28a: a syllable of a Brahmic script.
    if (before === VI) return current === AK && [AK, AS].includes(this.#classBefore(left));
    return (before === AK || before === AS) && this.#classAt(this.#next(right)) === VF;
  }

  /** 20a keeps `-pie` whole, and 21a a Hebrew prefix with its word. Unicode 17 revised both. */
  #joinsAtHyphen(hyphen: number, current: number): boolean {
    const isRevised = this.#gnuVersion !== '0.23';
    const before = this.#classBefore(hyphen);
    if (this.#classAt(hyphen) === BA && (isRevised || this.#isEastAsian(hyphen))) return false;
    if (before === HL) return current !== HL;
    const isLetter = current === AL || (current === HL && isRevised);
    const isHyphen = isRevised
      ? this.#classAt(hyphen) !== BA
      : HYPHENS.includes(this.#text.charAt(hyphen));
    return isLetter && isHyphen && BEFORE_WORD.includes(before);
  }

  /** 19a: within East Asian text, a line may end before an opening mark or after a closing one. */
  #breaksAtQuote(left: number, right: number): boolean {
    const isQuoteLeft = this.#classAt(left) === QF;
    if (!isQuoteLeft && this.#classAt(right) !== QI) return false;
    const [first, last] = isQuoteLeft ? [this.#previous(left), right] : [left, this.#next(right)];
    if (!this.#isEastAsian(first) || !this.#isEastAsian(last)) return false;
    return !isQuoteLeft || ![BA, NS, IN].includes(this.#classAt(right));
  }

  #endsNumber(place: number): boolean {
    let at = place;
    while (this.#classAt(at) === IS || this.#classAt(at) === SY) at = this.#previous(at);
    return this.#classAt(at) === NU;
  }

  /** Wide or half-width in Unicode, whatever the file's charset makes of it. */
  #isEastAsian(at: number): boolean {
    if (at < this.#start || at >= this.#end) return false;
    const codePoint = this.#text.codePointAt(at)!;
    if (codePoint === 0x20a9 || (codePoint >= 0xff61 && codePoint <= 0xffee)) return true;
    return (breakTables(this.#gnuVersion, false).properties[codePoint]! & 3) === 2;
  }

  /** Either end of the paragraph counts as a line break. */
  #classAt(at: number): number {
    if (at < this.#start || at >= this.#end) return BK;
    return this.#properties[this.#text.codePointAt(at)!]! >> 2;
  }

  #classBefore(at: number): number {
    return this.#classAt(this.#previous(at));
  }

  #isMark(at: number): boolean {
    const lineBreak = this.#classAt(at);
    return lineBreak === CM || lineBreak === ZWJ;
  }

  #next(at: number): number {
    return at + (this.#text.codePointAt(at)! > 0xffff ? 2 : 1);
  }

  /** Passes over combining marks, unless they have no character to combine with. */
  #previous(place: number): number {
    const stepBack = (at: number): number =>
      at - ((this.#text.codePointAt(at - 2) ?? 0) > 0xffff ? 2 : 1);
    let at = stepBack(place);
    while (this.#isMark(at) && !BEFORE_LONE_MARK.includes(this.#classAt(stepBack(at)))) {
      at = stepBack(at);
    }
    return at;
  }
}

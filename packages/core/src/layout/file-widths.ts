// Measures the page width of a PO file, so that new text can be wrapped alike. Each line allows a
// range of widths, and the width that fits the most lines wins, so a few hand edits do not count.

import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { type EntryOrigin, ORIGIN, type Source } from '../model/origin.js';
import { isEastAsianCharset } from './break-rules.js';
import { isFromLogReport } from './log-report.js';

export const DEFAULT_WIDTH = 79;
export const MIN_WIDTH = 20;
const MAX_WIDTH = 300;
const UNLIMITED = Number.POSITIVE_INFINITY;
const ONE_PER_LINE = 0;

/** Sampling stops after this many wrapped or overlong lines, or else after this many entries. */
const ENOUGH_LINES = 60;
const ENOUGH_ENTRIES = 5000;
/** The entries are sampled in passes over the whole file, as its top may not be typical. */
const ENTRIES_PER_PASS = 100;

/** What one line shows: the page is at least `min` columns wide, and less than `limit`. */
interface Clue {
  min: number;
  limit: number;
}

const LINE_END = /\r\n?|\n/;
const NOT_ASCII = /[^\0-\x7f]/;
const WIDE = /[\u2e80-\u9fff\uac00-\ud7a3\uff01-\uff60]/g;
/** A string that could have been broken: it has a space between words, or Chinese or Japanese. */
const BREAKABLE = /"[^ ]*(?: +[^ "]|[\u3040-\u9fff]{2})/;
const EMPTY_START = /^(msg\S+ )""$/;
/** Each string stands whole behind its keyword, in the default width and without wide characters. */
const SHORT_STRINGS = /^(?:msg[^\r\n\u2e80-\uffff]{1,76}(?<!"")\r?\n)+$/;
const ENDS_PARAGRAPH = /\\n"$/;

function linesOf(text: string, { hasCarriageReturn }: Source): string[] {
  return text.split(hasCarriageReturn ? LINE_END : '\n');
}

function columnsOf(line: string, isEastAsian: boolean): number | undefined {
  if (!NOT_ASCII.test(line)) return line.length;
  // Written here, as a pattern with Unicode properties at the top would slow every start.
  const hasZeroWidth = /[\p{M}\p{Cf}]/u.test(line);
  if (isEastAsian || hasZeroWidth) return undefined;
  return line.length + (line.match(WIDE)?.length ?? 0);
}

function addStringClues(clues: Clue[], entry: Entry, origin: EntryOrigin): void {
  // The lines of a `no-wrap` entry are long whatever the file's width is.
  if (origin.flagText.includes('no-wrap')) return;
  const { source, keywordStart, end, obsolete } = origin;
  const isEastAsian = isEastAsianCharset(source.charset);
  const text = source.text.slice(keywordStart, end);
  const lines = linesOf(obsolete ? text.replace(/^#~ /gm, '') : text, source);
  // GNU counts the `#~ ` of an obsolete entry, and we put it before lines that are already full.
  const slack = obsolete ? '#~ '.length : 0;
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('msgid_plural') && isFromLogReport(entry.view())) return;
    const columns = line.length > 'msgstr[0] ""'.length ? columnsOf(line, isEastAsian) : undefined;
    if (columns === undefined) continue;
    const min = BREAKABLE.test(line) ? columns : 0;
    const next = lines[index + 1] ?? '';
    if (!next.startsWith('"') || ENDS_PARAGRAPH.test(line)) {
      clues.push({ min, limit: UNLIMITED });
      // A string that stands alone below its keyword did not fit behind it.
      const keyword = EMPTY_START.exec(lines[index - 1] ?? '')?.[1];
      if (keyword && min > 0 && !line.includes('\\n')) {
        clues.push({ min, limit: keyword.length + columns + slack });
      }
    } else {
      const word = columnsOf(/^"( *[^ ]* *)/.exec(next.slice(0, -1))?.[1] ?? '', isEastAsian);
      if (word) clues.push({ min, limit: columns + word + slack });
    }
  }
}

/**
 * As `addStringClues`, but skips an entry of short, unwrapped strings: they fit the default width.
 */
function addLongStringClues(clues: Clue[], entry: Entry, origin: EntryOrigin): void {
  const text = origin.source.text.slice(origin.keywordStart, origin.end);
  if (!SHORT_STRINGS.test(text)) addStringClues(clues, entry, origin);
}

function addReferenceClues(clues: Clue[], _: Entry, origin: EntryOrigin): void {
  const lines = linesOf(origin.source.text.slice(origin.start, origin.keywordStart), origin.source);
  for (const [index, line] of lines.entries()) {
    if (!line.startsWith('#: ') || NOT_ASCII.test(line)) continue;
    const { length } = line.trimEnd();
    const min = line.lastIndexOf(' ', length - 1) > '#:'.length ? length : 0;
    const next = /^#:( [!-~]+)(?: |$)/.exec(lines[index + 1] ?? '')?.[1];
    clues.push({ min, limit: next ? length + next.length : UNLIMITED });
  }
}

const showsWidth = ({ min, limit }: Clue): boolean => limit < UNLIMITED || min > DEFAULT_WIDTH;

function collectClues({ entries }: Catalog, addClues: typeof addStringClues): Clue[] {
  const clues: Clue[] = [];
  const step = Math.ceil(entries.length / ENTRIES_PER_PASS);
  const passes = Math.min(step, ENOUGH_ENTRIES / ENTRIES_PER_PASS);
  let usefulLines = 0;
  for (let pass = 0; pass < passes && usefulLines < ENOUGH_LINES; pass++) {
    const known = clues.length;
    for (let index = pass; index < entries.length; index += step) {
      const entry = entries[index];
      if (entry?.[ORIGIN]) addClues(clues, entry, entry[ORIGIN]);
    }
    usefulLines += clues.slice(known).filter(showsWidth).length;
  }
  return clues;
}

/** For each width up to the greatest, how many clues allow it. */
function countVotes(clues: readonly Clue[]): Int32Array {
  const votes = new Int32Array(MAX_WIDTH + 2);
  for (const { min, limit } of clues) {
    if (min >= limit || min > MAX_WIDTH) continue;
    votes[min]!++;
    votes[Math.min(limit, MAX_WIDTH + 1)]!--;
  }
  let sum = 0;
  return votes.map((change) => {
    sum += change;
    return sum;
  });
}

/** The width that fits the most clues. In a tie a preferred width wins, and then a round number. */
function electWidth(clues: readonly Clue[], preferred: readonly [number, ...number[]]): number {
  const votes = countVotes(clues);
  const votesFor = (width: number): number => {
    if (width === UNLIMITED) return clues.filter(({ limit }) => limit === UNLIMITED).length;

    // One line that somebody broke by hand does not make a narrow file.
    const isDoubted = width < DEFAULT_WIDTH && !preferred.includes(width);
    return votes[width]! - (isDoubted ? 1 : 0);
  };
  let [best] = preferred;
  let bestVotes = votesFor(best);
  if (bestVotes === clues.length) return best;
  // Votes only rise where a clue's range starts.
  const widths = [...new Set(clues.map(({ min }) => min))]
    .filter((width) => width >= MIN_WIDTH && width <= MAX_WIDTH)
    .sort((a, b) => a - b);
  const round = new Set(widths.map((width) => Math.ceil(width / 10) * 10));
  for (const width of [...preferred, ...round, ...widths]) {
    if (votesFor(width) <= bestVotes) continue;
    best = width;
    bestVotes = votesFor(width);
  }
  return best;
}

/** Most files have the default width, which their few wrapped or long lines are enough to show. */
function electStringWidth(catalog: Catalog): number {
  const fitsDefault = ({ min, limit }: Clue): boolean =>
    min <= DEFAULT_WIDTH && DEFAULT_WIDTH < limit;
  if (collectClues(catalog, addLongStringClues).every(fitsDefault)) return DEFAULT_WIDTH;
  return electWidth(collectClues(catalog, addStringClues), [DEFAULT_WIDTH, UNLIMITED]);
}

/** The widths that a catalog's entries were read with. Each is worked out when first needed. */
export class FileWidths {
  readonly #catalog: Catalog;
  #stringWidth: number | undefined;
  #referenceWidth: number | undefined;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** `Infinity` if the file does not wrap its strings. */
  get stringWidth(): number {
    this.#stringWidth ??= electStringWidth(this.#catalog);
    return this.#stringWidth;
  }

  /** The width to wrap at when wrapping is asked for, even if the file does not wrap. */
  get pageWidth(): number {
    return this.stringWidth === UNLIMITED ? DEFAULT_WIDTH : this.stringWidth;
  }

  /** 0 if the file has a line for each reference. */
  get referenceWidth(): number {
    const preferred = [this.pageWidth, UNLIMITED, ONE_PER_LINE] as const;
    this.#referenceWidth ??= electWidth(collectClues(this.#catalog, addReferenceClues), preferred);
    return this.#referenceWidth;
  }
}

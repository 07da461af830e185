// The pair rules of Unicode's line breaking algorithm (UAX #14), as GNU gettext applies them.
// biome-ignore format: a table of two-letter names reads better in rows
import {
  AI, AK, AL, AP, AS, B2, BA, BB, CL, CLASS_COUNT, CP, EB, EM, EX, GL, H2, H3, HH, HL, HY, ID, IN,
  IS, JL, JT, JV, NS, NU, OP, OW, PO, PR, QF, QI, QU, SY, UNICODE_14_RUNS, UNICODE_17_RUNS, VF,
  VI, WJ, ZW,
} from '../generated/line-break-table.js';
import type { GnuVersion } from '../gnu-version.js';

/** Whether a line may end between two classes. */
export const ALWAYS = 0;
export const AFTER_SPACE = 1;
export const NEVER = 2;
/** Added to one of those, where the characters around the pair can overrule it. */
export const BY_CONTEXT = 4;

/** What one release of GNU gettext wraps by. */
export interface BreakTables {
  /** For each code point, its class * 4 + its width in columns. */
  properties: Uint8Array;
  /** The rule for a pair of classes, at before * CLASS_COUNT + after. */
  pairs: Uint8Array;
}

/** `isOld` asks for the rules of 0.21, which depart from the standard in a few places. */
function buildPairs(isOld: boolean): Uint8Array {
  const pairs = new Uint8Array(CLASS_COUNT * CLASS_COUNT);
  const set = (rule: number, befores: number[], afters: number[]): void => {
    for (const before of befores) {
      for (const after of afters) {
        const pair = before * CLASS_COUNT + after;
        pairs[pair] = rule === BY_CONTEXT ? pairs[pair]! | rule : rule;
      }
    }
  };
  const any = Array.from({ length: CLASS_COUNT }, (_, index) => index);
  const letters = [AL, HL];
  const hangul = [JL, JV, JT, H2, H3];
  const ideographs = [ID, EB, EM, ...hangul];
  const quotes = [QU, QI, QF];

  // Later lines win.
  set(AFTER_SPACE, [EB], [EM]);
  set(AFTER_SPACE, [...letters, NU], [...letters, NU, OP, PO, PR]);
  set(AFTER_SPACE, [CP, PO, PR], [...letters, NU]);
  set(AFTER_SPACE, [JL], [JL, JV, H2, H3]);
  set(AFTER_SPACE, [JV, H2], [JV, JT]);
  set(AFTER_SPACE, [JT, H3], [JT]);
  set(AFTER_SPACE, [HY, IS], [NU]);
  set(AFTER_SPACE, [PR], ideographs);
  set(AFTER_SPACE, ideographs, [PO]);
  set(AFTER_SPACE, [SY], [HL]);
  if (isOld) {
    set(AFTER_SPACE, [CL, CP], [PO, PR]);
    set(AFTER_SPACE, [PO, PR], [OP, OW]);
    set(AFTER_SPACE, [SY], [NU]);
  } else {
    set(AFTER_SPACE, [IS], letters);
    set(AFTER_SPACE, [AP], [AK, AS]);
    set(AFTER_SPACE, [AK, AS], [VF, VI]);
  }
  set(AFTER_SPACE, any, [BA, HH, HY, NS, IN, GL, ...quotes]);
  set(ALWAYS, [BA, HH, HY], [GL]);
  set(AFTER_SPACE, [BB, GL, WJ, ...quotes], any);
  set(NEVER, [B2], [B2]);
  set(NEVER, isOld ? [CL] : [CL, CP], [NS]);
  if (isOld) set(NEVER, [QU], [OP, OW]);
  set(NEVER, [OP, OW], any);
  set(NEVER, any, [CL, CP, EX, IS, SY, WJ]);

  if (!isOld) {
    set(BY_CONTEXT, [QI, QF, HY, HH, BA], any);
    set(BY_CONTEXT, any, [QI, QF, IS]);
    set(BY_CONTEXT, [CL, CP, IS, SY], [PO, PR, NU]);
    set(BY_CONTEXT, [IS], [AL]);
    set(BY_CONTEXT, [PO, PR], [OP, OW]);
    set(BY_CONTEXT, [AK, AS, VI], [AK, AS]);
  }
  set(ALWAYS, [ZW], any);
  set(NEVER, any, [ZW]);
  return pairs;
}

function buildProperties(runs: string, isEastAsian: boolean): Uint8Array {
  const properties = new Uint8Array(0x110000);
  let start = 0;
  for (const digits of runs.split(' ')) {
    const run = Number.parseInt(digits, 36);
    const width = run & 3;
    let lineBreak = (run & 255) >> 2;
    if (lineBreak === AI) lineBreak = isEastAsian ? ID : AL;
    properties.fill(lineBreak * 4 + width, start, start + (run >> 8));
    start += run >> 8;
  }
  if (isEastAsian) {
    // These charsets show all but ASCII, the won sign and the half-width forms in two columns.
    for (let codePoint = 0xa1; codePoint < 0xff61; codePoint++) {
      if ((properties[codePoint]! & 3) === 1 && codePoint !== 0x20a9) properties[codePoint]!++;
    }
  }
  return properties;
}

const tables: BreakTables[] = [];

/** Built on first use, so that a run which wraps nothing pays nothing. */
export function breakTables(gnuVersion: GnuVersion, isEastAsian: boolean): BreakTables {
  const isOld = gnuVersion === '0.21';
  const index = 2 * Number(isOld) + Number(isEastAsian);
  tables[index] ??= {
    properties: buildProperties(isOld ? UNICODE_14_RUNS : UNICODE_17_RUNS, isEastAsian),
    pairs: buildPairs(isOld),
  };
  return tables[index];
}

/** The legacy charsets whose text GNU measures as an East Asian terminal shows it. */
export function isEastAsianCharset(charset: string): boolean {
  return /^(?:EUC-(?:JP|KR|TW)|GB2312|GBK|BIG5|CP949|JOHAB)$/.test(charset);
}

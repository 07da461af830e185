// Writes src/generated/line-break-table.ts: each code point's line-break class and column width.
// There are two tables, because GNU gettext 0.21 wraps by Unicode 14 and 1.0 by Unicode 17.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { eastAsianWidthType } from 'get-east-asian-width';

const CODE_POINTS = 0x110000;
const OUTPUT = new URL('../src/generated/line-break-table.ts', import.meta.url);

/** The classes of UAX #14 that we tell apart. All others, and unassigned code points, are AL. */
const CLASSES = {
  AL: [],
  AI: ['Ambiguous'],
  B2: ['Break_Both'],
  BA: ['Break_After'],
  BB: ['Break_Before'],
  BK: ['Mandatory_Break', 'Next_Line', 'Line_Feed', 'Carriage_Return'],
  CL: ['Close_Punctuation'],
  CM: ['Combining_Mark'],
  CP: ['Close_Parenthesis'],
  EB: ['E_Base'],
  EM: ['E_Modifier'],
  EX: ['Exclamation'],
  GL: ['Glue'],
  H2: ['H2'],
  H3: ['H3'],
  HL: ['Hebrew_Letter'],
  HY: ['Hyphen'],
  ID: ['Ideographic', 'Contingent_Break'],
  IN: ['Inseparable'],
  IS: ['Infix_Numeric'],
  JL: ['JL'],
  JT: ['JT'],
  JV: ['JV'],
  NS: ['Nonstarter', 'Conditional_Japanese_Starter'],
  NU: ['Numeric'],
  OP: ['Open_Punctuation'],
  /** Not in the standard: the East Asian members of OP, which its rule 30 leaves out. */
  OW: [],
  PO: ['Postfix_Numeric'],
  PR: ['Prefix_Numeric'],
  QU: ['Quotation'],
  RI: ['Regional_Indicator'],
  SP: ['Space'],
  SY: ['Break_Symbols'],
  WJ: ['Word_Joiner'],
  ZW: ['ZWSpace'],
  ZWJ: ['ZWJ'],
};
/** The classes that Unicode 14 lacks, or whose members its rules do not tell from others. */
const NEWER_CLASSES = {
  AK: ['Aksara'],
  AP: ['Aksara_Prebase'],
  AS: ['Aksara_Start'],
  HH: ['Unambiguous_Hyphen'],
  /** Not in the standard: the final and the initial punctuation among QU. */
  QF: [],
  QI: [],
  VF: ['Virama_Final'],
  VI: ['Virama'],
};
const names = Object.keys({ ...CLASSES, ...NEWER_CLASSES });

/**
 * @param {number} unicode
 * @param {string} property
 * @param {(codePoint: number) => void} visit
 */
async function forEachWith(unicode, property, visit) {
  const ranges = await import(`@unicode/unicode-${unicode}.0.0/${property}/ranges.mjs`);
  for (const { begin, end } of ranges.default) {
    for (let codePoint = begin; codePoint < end; codePoint++) visit(codePoint);
  }
}

/** @param {number} unicode */
async function classesOf(unicode) {
  const classes = new Uint8Array(CODE_POINTS);
  const known = unicode === 14 ? CLASSES : { ...CLASSES, ...NEWER_CLASSES };
  for (const [name, values] of Object.entries(known)) {
    const lineBreak = names.indexOf(name);
    for (const value of values) {
      await forEachWith(unicode, `Line_Break/${value}`, (codePoint) => {
        classes[codePoint] = lineBreak;
      });
    }
  }
  for (let codePoint = 0; codePoint < CODE_POINTS; codePoint++) {
    const name = names[classes[codePoint] ?? 0];
    if (name === 'OP' && /wide|width/.test(eastAsianWidthType(codePoint))) {
      classes[codePoint] = names.indexOf('OW');
    } else if (name === 'QU' && unicode > 14) {
      const character = String.fromCodePoint(codePoint);
      if (/\p{Pi}/u.test(character)) classes[codePoint] = names.indexOf('QI');
      if (/\p{Pf}/u.test(character)) classes[codePoint] = names.indexOf('QF');
    }
  }
  if (unicode > 14) {
    await forEachWith(unicode, 'Line_Break/Complex_Context', (codePoint) => {
      if (/\p{M}/u.test(String.fromCodePoint(codePoint))) classes[codePoint] = names.indexOf('CM');
    });
  }
  return classes;
}

/** @param {number} unicode */
async function widthsOf(unicode) {
  const widths = new Uint8Array(CODE_POINTS).fill(1);
  for (let codePoint = 0; codePoint < 0x40000; codePoint++) {
    if (/wide|fullwidth/.test(eastAsianWidthType(codePoint))) widths[codePoint] = 2;
  }
  if (unicode > 14) {
    // GNU gives one column to the emoji that came after Unicode 14.
    await forEachWith(14, 'General_Category/Unassigned', (codePoint) => {
      if (codePoint >> 16 === 1) widths[codePoint] = 1;
    });
  }
  /** @type {(property: string, width: number) => Promise<void>} */
  const setWidth = (property, width) =>
    forEachWith(unicode, property, (codePoint) => {
      widths[codePoint] = width;
    });
  await setWidth('General_Category/Control', 0);
  await setWidth('General_Category/Format', 0);
  await setWidth('Bidi_Class/Nonspacing_Mark', 0);
  // A Hangul vowel or final consonant shares the cell of its syllable.
  await setWidth('Line_Break/JV', 0);
  await setWidth('Line_Break/JT', 0);
  // Signs such as the Arabic end of a verse are format characters that can be seen.
  if (unicode > 14) await setWidth('Binary_Property/Prepended_Concatenation_Mark', 1);
  return widths;
}

/** @param {number} unicode */
async function runsOf(unicode) {
  const widths = await widthsOf(unicode);
  const classes = await classesOf(unicode);
  const properties = classes.map((lineBreak, at) => lineBreak * 4 + (widths[at] ?? 1));
  const runs = [];
  for (let start = 0, end = 1; end <= CODE_POINTS; end++) {
    if (properties[end] === properties[start]) continue;
    runs.push(((end - start) * 256 + (properties[start] ?? 0)).toString(36));
    start = end;
  }
  return runs.join(' ');
}

const source = `// Generated by scripts/line-break-table.mjs from the Unicode Character Database.
${names.map((name, index) => `export const ${name} = ${index};`).join('\n')}
export const CLASS_COUNT = ${names.length};
/** Runs of code points, in base 36: length * 256 + class * 4 + width. */
export const UNICODE_14_RUNS: string = '${await runsOf(14)}';
export const UNICODE_17_RUNS: string = '${await runsOf(17)}';
`;

// Tests may be reading the file while a build runs, so an equal one is left alone.
mkdirSync(new URL('.', OUTPUT), { recursive: true });
if (readFileSync(OUTPUT, { encoding: 'utf8', flag: 'a+' }) !== source)
  writeFileSync(OUTPUT, source);

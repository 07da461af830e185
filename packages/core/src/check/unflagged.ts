// Compares the placeholders of an entry whose flags do not say how the program reads it.
import { quoted } from '@lexipo/utils';
import type { Entry } from '../model/entry.js';
import type { StyledPlaceholder } from '../placeholders/styles.js';
import {
  compareArguments,
  type Difference,
  type FormComparer,
  invalid,
  sourceName,
} from './formats/compare.js';
import type { Arguments } from './formats/dialect.js';
import { typeOfLetter } from './formats/printf.js';

/** The placeholders of one entry, as guessed or as the project's `placeholders` setting defines. */
export interface EntryPlaceholders {
  /** Those of the plural msgid, if there is one. */
  wanted: StyledPlaceholder[];
  singular: StyledPlaceholder[];
  read(translation: string): StyledPlaceholder[];
  /** Whether this translation shows that `wanted` are no placeholders after all. */
  showsText?(translation: string): boolean;
}

/** The translator and angular-gettext pass the count to every plural. */
const COUNT_KEYS: readonly (number | string)[] = ['brace _count', 'mustache $count'];

const LONE_PERCENT = /(?<!%)(?:%%)*%(?!%)/g;
const NUMBERED_START = /(?<!%)%\d+\$\S?/g;

/** One table for all styles. Only printf's positions are numbers, as in the flagged formats. */
function toArguments(placeholders: readonly StyledPlaceholder[]): Arguments {
  const used: Arguments = new Map();
  let nextPrintf = 1;
  let nextBrace = 0;
  for (const { style, source, key, conversion } of placeholders) {
    const text = quoted(source);
    const letter = conversion.startsWith('<') ? 'd' : conversion;
    const type = letter === '' ? '' : typeOfLetter(letter === 'r' ? 's' : letter);
    if (style !== 'printf') {
      used.set(`${style} ${key === '' ? nextBrace++ : key}`, { type, text });
      continue;
    }
    for (const [, star] of source.matchAll(/\*(\d)?/g)) {
      used.set(star ? Number(star) : nextPrintf++, { type: 'int', text });
    }
    used.set(key ? Number(key) : nextPrintf++, { type, text });
  }
  return used;
}

const isDirective = ({ style }: StyledPlaceholder): boolean =>
  style === 'printf' || style === 'python';

function hasLonePercent(text: string, placeholders: readonly StyledPlaceholder[]): boolean {
  let inPlaceholders = 0;
  for (const { source } of placeholders) inPlaceholders += source.split('%').length - 1;
  return (text.match(LONE_PERCENT)?.length ?? 0) > inPlaceholders;
}

/** A `%1$` that no conversion follows. */
function cutOffDirective(
  text: string,
  placeholders: readonly StyledPlaceholder[],
): string | undefined {
  const starts = new Set(placeholders.map(({ index }) => index));
  return [...text.matchAll(NUMBERED_START)].find(({ index }) => !starts.has(index))?.[0];
}

/**
 * Mistakes that a comparison of arguments misses: a lone `%`, a cut-off `%1$`, or `%1s` for `%1$s`.
 */
function percentMistakes(
  msgid: string,
  wanted: readonly StyledPlaceholder[],
  translation: string,
  given: readonly StyledPlaceholder[],
): Difference[] {
  if (!given.some(isDirective)) return [];
  const numbered = new Set(
    wanted.flatMap(({ source }) => (source.includes('$') ? source.replace('$', '') : [])),
  );
  const lost = given.find(({ source }) => /^%[1-9][sd]$/.test(source) && numbered.has(source));
  if (lost) return [invalid(`${quoted(lost.source)} has lost the $ after its number`)];
  const cutOff = cutOffDirective(translation, given);
  if (cutOff && !cutOffDirective(msgid, wanted)) {
    return [invalid(`${quoted(cutOff)} is cut off: it lacks a letter such as s or d`)];
  }
  // printf takes any other `%` for a directive. A msgid that has one is not read by printf.
  const isStrict = msgid.includes('%%') || !hasLonePercent(msgid, wanted);
  if (!isStrict || !hasLonePercent(translation, given)) return [];
  return [invalid('it has a lone %; write %% for a percent sign')];
}

export function comparePlaceholders(
  entry: Entry,
  placeholdersOfEntry: EntryPlaceholders,
): FormComparer {
  const msgid = entry.msgidPlural ?? entry.msgid;
  const source = sourceName(entry);
  const wanted = toArguments(placeholdersOfEntry.wanted);
  const passed =
    placeholdersOfEntry.singular === placeholdersOfEntry.wanted
      ? wanted
      : toArguments(placeholdersOfEntry.singular);
  const provides = (_: Arguments, key: number | string): boolean =>
    passed.has(key) || (entry.msgidPlural !== undefined && COUNT_KEYS.includes(key));

  return (translation, isRareForm) => {
    const given = placeholdersOfEntry.read(translation);
    const found = toArguments(given);
    const expected = placeholdersOfEntry.showsText?.(translation) ? new Map() : wanted;
    const differences = compareArguments({ provides }, expected, found, source, false);
    if (differences.length === 0)
      return percentMistakes(msgid, placeholdersOfEntry.wanted, translation, given);
    if (!isRareForm) return differences;
    // A rare form may follow the singular, or spell out the count, but nothing else.
    const omitsOne = differences.length === 1 && differences[0]?.code === 'check-format-missing';
    const followsSingular = compareArguments({}, passed, found, source, false).length === 0;
    return omitsOne || followsSingular ? [] : differences;
  };
}

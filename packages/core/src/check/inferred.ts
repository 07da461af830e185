// Placeholders in entries without a format flag: the msgid and its catalog tell their style.
import { quoted } from '@lexipo/utils';
import type { Entry } from '../model/entry.js';
import { removeContextTags } from '../placeholders/context-tags.js';
import { looksLikeIcu } from '../placeholders/icu.js';
import {
  findStyledPlaceholders,
  type Style,
  type StyledPlaceholder,
} from '../placeholders/styles.js';
import {
  compareArguments,
  type Difference,
  type FormComparer,
  invalid,
  sourceName,
} from './formats/compare.js';
import type { Arguments } from './formats/dialect.js';
import { icuFormat } from './formats/icu.js';
import { typeOfLetter } from './formats/printf.js';
import type { Habits } from './habits.js';

/** This many msgids make a style the catalog's own, and settle the doubtful cases in its favour. */
const FEWEST_FOR_HABIT = 3;

const DATE_DIRECTIVE = /%[-_0]?[aAbBDHIjmMSTUwWyYzZ](?![a-z]{2})/;
const STRING_DIRECTIVE = /%(?:\d\$)?s/;
const MAYBE_QT = /%[1-9]\d?[a-zA-Z@.]/;
const PLAIN_DIRECTIVE = /^%(?:\d\$)?[sd]$/;
const LONE_PERCENT = /(?<!%)(?:%%)*%(?!%)/g;

/** Whether a msgid's placeholder is surely one. "100%ig" and "$5" are text. */
function isMeant(
  found: StyledPlaceholder,
  text: string,
  hasFirst: boolean,
  habits: Habits,
): boolean {
  const { style, source, index, key } = found;
  if (style === 'printf') {
    const isInWord = /\p{L}/u.test(text[index + source.length] ?? '');
    return !(isInWord && /\d/.test(text[index - 1] ?? ''));
  }
  if (style === 'qt' && key !== 'n')
    return key.length === 1 && (hasFirst || habits.count(style) > 0);
  if (style !== 'dollar' || hasFirst) return true;
  return key === '2' && habits.count(style) >= FEWEST_FOR_HABIT;
}

function sourcePlaceholders(
  msgid: string,
  prefersQt: boolean,
  habits: Habits,
): StyledPlaceholder[] {
  const text = removeContextTags(msgid);
  const all = findStyledPlaceholders(text, prefersQt);
  const started = new Set(
    all.filter(({ key }) => key === '0' || key === '1').map(({ style }) => style),
  );
  const isDate = DATE_DIRECTIVE.test(text) && !STRING_DIRECTIVE.test(text);
  return all
    .filter(({ style }) => !isDate || style !== 'printf')
    .filter((found) => isMeant(found, text, started.has(found.style), habits));
}

type Search = (part: string) => boolean;

/** Each placeholder asks about the msgid, and a long text would be searched again for each. */
function searchIn(text: string): Search {
  const answers = new Map<string, boolean>();
  return (part) => {
    if (!answers.has(part)) answers.set(part, text.includes(part));
    return answers.get(part)!;
  };
}

/** One table for all styles. Only printf's positions are numbers, as in the flagged formats. */
function toArguments(placeholders: readonly StyledPlaceholder[]): Arguments {
  const used: Arguments = new Map();
  let nextPrintf = 1;
  let nextBrace = 0;
  for (const { style, source, key, conversion } of placeholders) {
    const text = quoted(source);
    const letter = conversion.startsWith('<') ? 'd' : conversion.slice(-1);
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

/** Whether a translation's placeholder is surely one, though its msgid has none in that style. */
function isIntruder(
  found: StyledPlaceholder,
  text: string,
  msgidHas: Search,
  habits: Habits,
): boolean {
  const { style, source, index, key } = found;
  if (msgidHas(source[0]!) && (source[0] !== '%' || !msgidHas('%('))) return false;
  if (style === 'printf' && !PLAIN_DIRECTIVE.test(source)) return false;
  if (/\d/.test(text[index - 1] ?? '')) return false;
  // Python refuses an unnamed placeholder beside named ones.
  if (style === 'printf' && msgidHas('%(')) return true;
  if (style === 'qt' || style === 'dollar') {
    return !msgidHas(key) && habits.count(style) >= FEWEST_FOR_HABIT;
  }
  return habits.count(style) > 0;
}

/** "$0 a month" becomes "0 € par mois". */
function isPrice({ style, key }: StyledPlaceholder, translation: string, habits: Habits): boolean {
  if (style !== 'dollar' || translation.includes(`$${key}`)) return false;
  return translation.includes(key) && habits.count(style) < FEWEST_FOR_HABIT;
}

const isPercent = ({ source }: StyledPlaceholder): boolean => source[0] === '%';

function hasLonePercent(text: string, placeholders: readonly StyledPlaceholder[]): boolean {
  return (text.match(LONE_PERCENT)?.length ?? 0) > placeholders.filter(isPercent).length;
}

/** The slips with `%` that leave the arguments as they were. */
function percentSlips(
  msgid: string,
  wanted: readonly StyledPlaceholder[],
  translation: string,
  given: readonly StyledPlaceholder[],
): Difference[] {
  if (!given.some(isPercent)) return [];
  const lost = given.find(({ style, source }) => style === 'printf' && /^%[1-9][sd]$/.test(source));
  if (
    lost &&
    wanted.some(({ source }) => source.replace('$', '') === lost.source && source !== lost.source)
  ) {
    return [invalid(`${quoted(lost.source)} has lost the $ after its number`)];
  }
  // These msgids go through a formatter that takes any other `%` for a directive.
  const isStrict =
    msgid.includes('%%') ||
    (wanted.some(({ style }) => style === 'python') && !hasLonePercent(msgid, wanted));
  if (!isStrict || !hasLonePercent(translation, given)) return [];
  return [invalid('it has a lone %; write %% for a percent sign')];
}

function isIcu(msgid: string, translation: string, habits: Habits): boolean {
  if (looksLikeIcu(msgid)) return true;
  if (!msgid.includes('{')) return false;
  // In ICU an apostrophe before a brace turns a placeholder into text.
  return looksLikeIcu(translation) || (translation.includes("'{") && habits.usesIcu);
}

/** Compares an entry's forms in each style but the `settled` ones, which its flags have ruled on. */
export function inferFormat(entry: Entry, settled: readonly Style[], habits: Habits): FormComparer {
  const msgid = entry.msgidPlural ?? entry.msgid;
  const source = sourceName(entry);
  const msgidHas = searchIn(msgid);
  const isOpen = ({ style }: StyledPlaceholder): boolean => !settled.includes(style);
  const prefersQt =
    !settled.includes('qt') &&
    [msgid, ...entry.msgstr].some((text) => MAYBE_QT.test(text)) &&
    (/%[1-9](?![\w$.])/.test(msgid) || habits.count('qt') > habits.count('printf'));
  const read = (text: string): StyledPlaceholder[] =>
    sourcePlaceholders(text, prefersQt, habits).filter(isOpen);
  const wanted = read(msgid);
  const singular = entry.msgidPlural === undefined ? wanted : read(entry.msgid);
  const styles = new Set([...wanted, ...singular].map(({ style }) => style));
  const passed = toArguments(singular);

  return (translation, isRareForm): Difference[] => {
    const icu = !settled.includes('brace') && isIcu(msgid, translation, habits);
    if (icu) return icuFormat(false)(entry, habits)?.(translation, isRareForm) ?? [];

    const given = findStyledPlaceholders(translation, prefersQt).filter((found) => {
      if (!isOpen(found)) return false;
      if (!styles.has(found.style)) return isIntruder(found, translation, msgidHas, habits);
      // Turkish writes 50% as %50, and a price may stand beside a placeholder.
      const isNumber = found.style === 'qt' && msgidHas(`${found.key}%`);
      return !isNumber || msgidHas(found.source);
    });
    const isOnlyPrice = wanted.every((one) => isPrice(one, translation, habits));
    const expected = toArguments(isOnlyPrice ? [] : wanted);
    const found = toArguments(given);
    const provides = (_: Arguments, key: number | string): boolean =>
      passed.has(key) || (entry.msgidPlural !== undefined && key === 'brace _count');
    const differences = compareArguments({ provides }, expected, found, source, false);
    if (differences.length === 0) return percentSlips(msgid, wanted, translation, given);
    // A rare form may follow the singular, or spell out the count, but nothing else.
    const omitsOne = differences.length === 1 && differences[0]!.code === 'check-format-missing';
    const followsSingular = compareArguments({}, passed, found, source, false).length === 0;
    return isRareForm && (omitsOne || followsSingular) ? [] : differences;
  };
}

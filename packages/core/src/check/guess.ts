// Guesses which parts of an entry without a format flag are placeholders, from its msgid and the
// other msgids of its catalog.
import type { Entry } from '../model/entry.js';
import { removeContextTags } from '../placeholders/context-tags.js';
import { looksLikeIcu } from '../placeholders/icu.js';
import {
  type BuiltInStyle,
  findStyledPlaceholders,
  type Style,
  type StyledPlaceholder,
} from '../placeholders/styles.js';
import type { FormComparer } from './formats/compare.js';
import { icuFormat } from './formats/icu.js';
import type { MsgidSurvey } from './msgid-survey.js';
import { comparePlaceholders, type EntryPlaceholders } from './unflagged.js';

/** With this many msgids in a style, a doubtful case is taken to be in that style too. */
export const FEWEST_FOR_USUAL_STYLE = 3;

const DATE_DIRECTIVE = /%[-_0]?[aAbBDHIjmMSTUwWyYzZ](?![a-z]{2})/;
const STRING_DIRECTIVE = /%(?:\d\$)?s/;
const MAYBE_QT = /%\d\d?[a-zA-Z@.]/;
const SURELY_QT = /%\d(?![\w$]|\.\w)/;
const MAYBE_NAME = /%[a-zA-Z_][\w.-]/;
const PLAIN_DIRECTIVE = /^%(?:\d\$)?[sd]$/;

/** The `%i` of "100%ig" is no directive. */
export function isPercentageInWord(found: StyledPlaceholder, text: string): boolean {
  const { style, source, index } = found;
  if (style !== 'printf' && style !== 'drupal') return false;
  if (!/\d/.test(text.charAt(index - 1))) return false;
  return style === 'drupal' || /\p{L}/u.test(text.charAt(index + source.length));
}

/** Whether a msgid's placeholder is surely one. "100%ig" and "$5" are text. */
function isRealPlaceholder(
  found: StyledPlaceholder,
  text: string,
  hasFirst: boolean,
  survey: MsgidSurvey,
): boolean {
  const { style, key } = found;
  if (isPercentageInWord(found, text)) return false;
  if (style === 'qt' && key !== 'n')
    return key.length === 1 && (hasFirst || survey.count(style) > 0);
  if (style !== 'dollar' || hasFirst) return true;
  return key === '2' && survey.count(style) >= FEWEST_FOR_USUAL_STYLE;
}

function sourcePlaceholders(
  msgid: string,
  preferred: readonly BuiltInStyle[],
  survey: MsgidSurvey,
): StyledPlaceholder[] {
  const text = removeContextTags(msgid);
  const all = findStyledPlaceholders(text, preferred);
  const started = new Set(
    all.filter(({ key }) => key === '0' || key === '1').map(({ style }) => style),
  );
  const isDate = DATE_DIRECTIVE.test(text) && !STRING_DIRECTIVE.test(text);
  return all
    .filter(({ style }) => !isDate || style !== 'printf')
    .filter((found) => isRealPlaceholder(found, text, started.has(found.style), survey));
}

type Search = (part: string) => boolean;

/** `text.includes` with a cache, because a long msgid is searched again for each placeholder. */
function searchIn(text: string): Search {
  const answers = new Map<string, boolean>();
  return (part) => {
    const answer = answers.get(part) ?? text.includes(part);
    answers.set(part, answer);
    return answer;
  };
}

/** Whether a translation's placeholder is surely one, though its msgid has none in that style. */
function isAddedPlaceholder(
  found: StyledPlaceholder,
  text: string,
  msgidHas: Search,
  survey: MsgidSurvey,
): boolean {
  const { style, source, index, key } = found;
  const opener = source.charAt(0);
  if (msgidHas(opener) && (opener !== '%' || !msgidHas('%('))) return false;
  if (style === 'printf' && !PLAIN_DIRECTIVE.test(source)) return false;
  if (/\d/.test(text[index - 1] ?? '')) return false;
  // Python refuses an unnamed placeholder beside named ones.
  if (style === 'printf' && msgidHas('%(')) return true;
  if (style === 'qt' || style === 'dollar') {
    return !msgidHas(key) && survey.count(style) >= FEWEST_FOR_USUAL_STYLE;
  }
  return survey.count(style) > 0;
}

/** "$0 a month" becomes "0 € par mois". */
function isPrice(
  { style, key }: StyledPlaceholder,
  translation: string,
  survey: MsgidSurvey,
): boolean {
  if (style !== 'dollar' || translation.includes(`$${key}`)) return false;
  return translation.includes(key) && survey.count(style) < FEWEST_FOR_USUAL_STYLE;
}

function isIcu(msgid: string, translation: string, survey: MsgidSurvey): boolean {
  if (looksLikeIcu(msgid)) return true;
  if (!msgid.includes('{')) return false;
  // In ICU an apostrophe before a brace turns a placeholder into text.
  return looksLikeIcu(translation) || (translation.includes("'{") && survey.usesIcu);
}

/** The styles that win over printf in this entry, where a text can be read in both. */
function preferredStyles(entry: Entry, survey: MsgidSurvey): BuiltInStyle[] {
  const msgid = entry.msgidPlural ?? entry.msgid;
  const someText = (pattern: RegExp): boolean =>
    pattern.test(msgid) || entry.msgstr.some((text) => pattern.test(text));
  const outnumbersPrintf = (style: Style): boolean => survey.count(style) > survey.count('printf');
  const preferred: BuiltInStyle[] = [];
  if (someText(MAYBE_NAME)) {
    const inMsgid = new Set(findStyledPlaceholders(msgid).map(({ style }) => style));
    for (const style of ['symfony', 'drupal'] as const) {
      if (inMsgid.has(style) || outnumbersPrintf(style)) preferred.push(style);
    }
  }
  if (someText(MAYBE_QT) && (SURELY_QT.test(msgid) || outnumbersPrintf('qt'))) preferred.push('qt');
  return preferred;
}

/** Guesses an entry's placeholders in each style that no format flag covers already. */
export function guessPlaceholders(
  entry: Entry,
  flagged: readonly Style[],
  survey: MsgidSurvey,
): EntryPlaceholders {
  const msgid = entry.msgidPlural ?? entry.msgid;
  const msgidHas = searchIn(msgid);
  const isUnflagged = ({ style }: StyledPlaceholder): boolean => !flagged.includes(style);
  const preferred = flagged.includes('printf') ? [] : preferredStyles(entry, survey);
  const inMsgid = (text: string): StyledPlaceholder[] =>
    sourcePlaceholders(text, preferred, survey).filter(isUnflagged);
  const wanted = inMsgid(msgid);
  const singular = entry.msgidPlural === undefined ? wanted : inMsgid(entry.msgid);
  const styles = new Set([...wanted, ...singular].map(({ style }) => style));
  return {
    wanted,
    singular,
    read: (translation) =>
      findStyledPlaceholders(translation, preferred).filter((found) => {
        if (!isUnflagged(found)) return false;
        if (!styles.has(found.style))
          return isAddedPlaceholder(found, translation, msgidHas, survey);
        // Turkish writes 50% as %50, and a price may stand beside a placeholder.
        const isNumber = found.style === 'qt' && msgidHas(`${found.key}%`);
        return !isNumber || msgidHas(found.source);
      }),
    showsText: (translation) => wanted.every((one) => isPrice(one, translation, survey)),
  };
}

/** Compares an entry's forms in each style that no format flag covers already. */
export function guessedFormat(
  entry: Entry,
  flagged: readonly Style[],
  survey: MsgidSurvey,
): FormComparer {
  const msgid = entry.msgidPlural ?? entry.msgid;
  const compare = comparePlaceholders(entry, guessPlaceholders(entry, flagged, survey));
  return (translation, isRareForm) => {
    if (flagged.includes('brace') || !isIcu(msgid, translation, survey)) {
      return compare(translation, isRareForm);
    }
    return icuFormat(false)(entry, survey)?.(translation, isRareForm) ?? [];
  };
}

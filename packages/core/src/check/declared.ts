// Placeholders in the syntaxes that a project has listed.
import type { Entry } from '../model/entry.js';
import { removeContextTags } from '../placeholders/context-tags.js';
import type { DeclaredSyntaxes } from '../placeholders/declared.js';
import type { Style, StyledPlaceholder } from '../placeholders/styles.js';
import type { FormComparer } from './formats/compare.js';
import { icuFormat } from './formats/icu.js';
import { isPercentageInWord } from './guess.js';
import type { MsgidSurvey } from './msgid-survey.js';
import { comparePlaceholders } from './unflagged.js';

/** The placeholders of a text in the declared styles, except the styles in `flagged`. */
export function declaredPlaceholders(
  text: string,
  declared: DeclaredSyntaxes,
  flagged: readonly Style[],
): StyledPlaceholder[] {
  return declared
    .find(text)
    .filter((found) => !flagged.includes(found.style) && !isPercentageInWord(found, text));
}

/** Compares an entry's forms in each declared style that no format flag covers already. */
export function declaredFormat(
  entry: Entry,
  flagged: readonly Style[],
  declared: DeclaredSyntaxes,
  survey: MsgidSurvey,
): FormComparer {
  const readsIcu = declared.hasIcu && !flagged.includes('brace');
  const compareIcu = readsIcu ? icuFormat(false)(entry, survey) : undefined;
  // The braces of an ICU branch hold words.
  const skipped: readonly Style[] = compareIcu ? [...flagged, 'brace', 'mustache'] : flagged;
  const inMsgid = (text: string): StyledPlaceholder[] =>
    declaredPlaceholders(removeContextTags(text), declared, skipped);
  const wanted = inMsgid(entry.msgidPlural ?? entry.msgid);
  const singular = entry.msgidPlural === undefined ? wanted : inMsgid(entry.msgid);
  const hasPrintf = [...wanted, ...singular].some(({ style }) => style === 'printf');
  const compareOthers = comparePlaceholders(entry, {
    wanted,
    singular,
    // Some languages put a suffix on a percentage, as in "50%-i". That is no directive.
    read: (translation) =>
      declaredPlaceholders(translation, declared, skipped).filter(
        ({ style, index }) =>
          style !== 'printf' || hasPrintf || !/\d/.test(translation.charAt(index - 1)),
      ),
  });
  return (translation, isRareForm) => [
    ...(compareIcu?.(translation, isRareForm) ?? []),
    ...compareOthers(translation, isRareForm),
  ];
}

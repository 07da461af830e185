// Placeholders in the syntaxes that a project has listed.
import type { Entry } from '../model/entry.js';
import { removeContextTags } from '../placeholders/context-tags.js';
import type { DeclaredSyntaxes } from '../placeholders/declared.js';
import type { Style, StyledPlaceholder } from '../placeholders/styles.js';
import type { FormComparer } from './formats/compare.js';
import { icuFormat } from './formats/icu.js';
import { isPercentageInWord } from './guess.js';
import type { MsgidSurvey } from './msgid-survey.js';
import { compareByReading } from './unflagged.js';

/** The placeholders of a text in the declared styles, but for the `settled` ones. */
export function declaredPlaceholders(
  text: string,
  declared: DeclaredSyntaxes,
  settled: readonly Style[],
): StyledPlaceholder[] {
  return declared
    .find(text)
    .filter((found) => !settled.includes(found.style) && !isPercentageInWord(found, text));
}

/** Compares an entry's forms in each declared style but those that its flags have `settled`. */
export function declaredFormat(
  entry: Entry,
  settled: readonly Style[],
  declared: DeclaredSyntaxes,
  survey: MsgidSurvey,
): FormComparer {
  const readsIcu = declared.hasIcu && !settled.includes('brace');
  const compareIcu = readsIcu ? icuFormat(false)(entry, survey) : undefined;
  // The braces of an ICU branch hold words.
  const skipped: readonly Style[] = compareIcu ? [...settled, 'brace', 'mustache'] : settled;
  const inMsgid = (text: string): StyledPlaceholder[] =>
    declaredPlaceholders(removeContextTags(text), declared, skipped);
  const wanted = inMsgid(entry.msgidPlural ?? entry.msgid);
  const singular = entry.msgidPlural === undefined ? wanted : inMsgid(entry.msgid);
  const hasPrintf = [...wanted, ...singular].some(({ style }) => style === 'printf');
  const compareOthers = compareByReading(entry, {
    wanted,
    singular,
    // Some languages hang an ending on a percentage: "50%-i".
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

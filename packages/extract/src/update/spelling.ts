// Some run times trim or squeeze the blanks of a msgid before they look it up, and others do not. A
// message then has two possible msgids, and each catalog keeps the one that it has translated.
import type { Catalog, Entry } from '@lexipo/core';
import { type Diagnostic, quoted } from '@lexipo/utils';
import type { TemplateMessage } from './template-message.js';

export interface Spelling {
  msgid: string;
  msgidPlural: string | undefined;
}

/** A translation counts for most, and then being active. */
function rankOf(entry: Entry | undefined): number {
  return entry ? 1 + Number(!entry.obsolete) + 2 * Number(entry.translated) : 0;
}

/** The spellings that a catalog gets: the usual one, unless the other holds more of its work. */
export function chooseSpellings(
  usual: Spelling,
  other: Spelling,
  find: (msgid: string) => Entry | undefined,
): Spelling[] {
  const usualEntry = find(usual.msgid);
  if (usual.msgid === other.msgid) {
    return [usualEntry && usualEntry.msgidPlural === other.msgidPlural ? other : usual];
  }
  const otherEntry = find(other.msgid);
  const isOtherBetter = rankOf(otherEntry) > rankOf(usualEntry);
  const keepsUsual = !isOtherBetter || usualEntry?.obsolete === false;
  const keepsOther = isOtherBetter || (otherEntry?.translated && !otherEntry.obsolete);
  return [...(keepsUsual ? [usual] : []), ...(keepsOther ? [other] : [])];
}

const OTHER_BLANKS = [
  {
    code: 'template-other-blanks',
    verbatim: false,
    cause: 'Log::Report::Template squeezes the blanks of a block from 1.03 on, and not before',
    advice:
      'respell the msgid for your version, and use --keep-blanks or "keepBlanks" only for an older one',
  },
  {
    code: 'message-other-blanks',
    verbatim: true,
    cause: 'only Log::Report looks a text up without its outer whitespace',
    advice: "respell the msgid as in the source, or name the domain with use Log::Report 'domain'",
  },
] as const;

/** Only one of the two spellings is looked up, and we cannot see which run time serves the site. */
export function warnOfSpellings(
  { filename }: Catalog,
  wanted: readonly TemplateMessage[],
): Diagnostic[] {
  const kept = wanted.filter(({ isOtherSpelling }) => isOtherSpelling);
  return OTHER_BLANKS.flatMap(({ code, verbatim, cause, advice }): Diagnostic[] => {
    const [first, ...others] = kept.filter(
      ({ sources }) => Boolean(sources[0]?.verbatim) === verbatim,
    );
    if (!first) return [];
    const what = quoted(first.msgid) + (others.length > 0 ? ` and ${others.length} more` : '');
    const message = `kept ${what} with other blanks than a new entry gets; ${cause}: ${advice}`;
    return [{ code, severity: 'warning', message, file: filename }];
  });
}

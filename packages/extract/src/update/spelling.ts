// A message may have two spellings, when versions of its run time look it up differently.
import type { Entry } from '@lexipo/core';

export interface Spelling {
  msgid: string;
  msgidPlural: string | undefined;
}

/** A translation counts for most, and then being active. */
function worthOf(entry: Entry | undefined): number {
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
  const isOtherBetter = worthOf(otherEntry) > worthOf(usualEntry);
  const keepsUsual = !isOtherBetter || usualEntry?.obsolete === false;
  const keepsOther = isOtherBetter || (otherEntry?.translated && !otherEntry.obsolete);
  return [...(keepsUsual ? [usual] : []), ...(keepsOther ? [other] : [])];
}

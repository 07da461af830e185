import type { Catalog, Entry } from '@lexipo/core';
import type { LanguageTraits } from '../languages/language.js';
import type { ExpandOptions } from './expand.js';
import { Habits } from './habits.js';
import { Merger } from './merger.js';
import type { EntryOrder } from './placement.js';
import type { PlacedMessage } from './source-message.js';
import type { LocationStyle, Scope } from './uses.js';
import { finderIn, WantedMessages } from './wanted.js';

/** How `mergeMessages` treats one catalog. */
export interface MergeOptions extends ExpandOptions {
  /** By default the messages are all that there are. */
  scope?: Scope;
  /** How references are written; `full` by default. */
  locations?: LocationStyle;
  /**
   * Says that the messages are all that a catalog without references needs. Then `never` writes no
   * `from-…` flags, and an entry that nothing claims is retired, not kept as a person's.
   */
  ownsUnreferenced?: boolean;
  /** Where new entries go; `sorted` by default. No entry that is already there moves. */
  order?: EntryOrder;
  /** The languages that the messages' `kind` names, beside `perl`, `template` and `js`. */
  languages?: readonly LanguageTraits[];
  /** Pre-fills a new entry from the most similar translation, as fuzzy. */
  suggest?: boolean;
  /** Those that the scanner was given: they tell its notes from other `#.` lines. */
  commentTags?: readonly string[];
  /** What this catalog includes. A message that one of them defines is not added. */
  included?: readonly Catalog[];
  /** Other catalogs whose `{id:…}` references may stand for entries of this one. */
  referrers?: readonly Catalog[];
  /** What left the template: it goes here too, even if this file records no references. */
  vanished?: readonly Entry[];
}

/** What a merge did to one catalog. */
export interface MergeReport {
  /** New entries, and obsolete ones that came back. */
  added: Entry[];
  /** Entries that were made obsolete or, being empty, removed. */
  vanished: Entry[];
}

/**
 * Brings one PO file of a domain in line with the messages of its sources, in place. It loses no
 * translation, moves no entry, and changes nothing when it is repeated. Throws a `LexipoError`
 * for a context tag that has no rule.
 *
 * @example
 * mergeMessages(catalog, [{ msgid: 'Open', file: 'a.ts', line: 1, kind: 'js' }]).added;
 */
export function mergeMessages(
  catalog: Catalog,
  messages: readonly PlacedMessage[],
  options: MergeOptions = {},
): MergeReport {
  const { contextRules, locale, languages } = options;
  const wanted = new WantedMessages(messages, contextRules).in({ locale, find: finderIn(catalog) });
  return new Merger(catalog, new Habits(languages), options).run(wanted);
}

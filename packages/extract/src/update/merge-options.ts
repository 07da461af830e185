import type { Catalog, Entry } from '@lexipo/core';
import type { LanguageTraits } from '../languages/language.js';
import type { ExpandOptions } from './expand.js';
import type { LocationStyle, Scope } from './uses.js';

/** Where new entries go: by their msgid, or after the message that precedes them in the sources. */
export type EntryOrder = 'sorted' | 'source';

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

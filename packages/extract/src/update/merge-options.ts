import type { Catalog, Entry } from '@lexipo/core';
import type { LanguageTraits } from '../languages/language.js';
import type { ExpandOptions } from './expand.js';
import type { LocationStyle, Scope } from './uses.js';

/** Where new entries go: by their msgid, or after the message that precedes them in the sources. */
export type EntryOrder = 'sorted' | 'source';

/** How `mergeMessages` treats one catalog. */
export interface MergeOptions extends ExpandOptions {
  /** Which files were scanned. By default all were, so every old reference may be replaced. */
  scope?: Scope;
  /** How references are written; `full` by default. */
  locations?: LocationStyle;
  /**
   * Retires an entry without references if the sources lack its message. By default such an entry
   * is kept, as one that a person added. With this, `locations: 'never'` writes no `from-…` flags.
   */
  ownsUnreferenced?: boolean;
  /** Where new entries go; `sorted` by default. No entry that is already there moves. */
  order?: EntryOrder;
  /** The languages that the messages' `kind` names, beside `perl`, `template` and `js`. */
  languages?: readonly LanguageTraits[];
  /** Pre-fills a new entry from the most similar translation, as fuzzy. */
  suggest?: boolean;
  /** The tags that the scanner was given. They tell its `#.` comments from those of other tools. */
  commentTags?: readonly string[];
  /** What this catalog includes. A message that one of them defines is not added. */
  included?: readonly Catalog[];
  /** Other catalogs whose `{id:…}` references may stand for entries of this one. */
  referrers?: readonly Catalog[];
  /**
   * The entries that the template lost. They are retired here too, even if they have no references.
   */
  vanished?: readonly Entry[];
}

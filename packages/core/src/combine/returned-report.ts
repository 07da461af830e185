import type { Diagnostic } from '@lexipo/utils';
import type { Entry } from '../model/entry.js';

/**
 * What became of a returned entry.
 *
 * - `taken`: the catalog has its translation.
 * - `commented`: it brought only new comments.
 * - `kept`: the catalog keeps another translation.
 * - `emptied`: its text was deleted, and the catalog keeps that text.
 * - `conflict`: both changed. The catalog's text is fuzzy, and the returned one is in comments.
 * - `doubted`: it was taken as fuzzy, because the plural or the plural rule has changed.
 * - `suggested`: its message was reworded, and it is the new message's suggestion.
 * - `obsolete`: its message is gone, and it is kept in an obsolete entry.
 */
export type ReturnedOutcome =
  'taken' | 'commented' | 'kept' | 'emptied' | 'conflict' | 'doubted' | 'suggested' | 'obsolete';

/** A returned entry that differs from what was sent, or from what the catalog has. */
export interface ReturnedResult {
  outcome: ReturnedOutcome;
  /** In the catalog. */
  entry: Entry;
  returned: Entry;
  /** A copy of `entry` as it was, unless it is new. */
  before?: Entry;
}

/** What `mergeReturned` did. */
export interface ReturnedReport {
  results: ReturnedResult[];
  diagnostics: Diagnostic[];
  /** Whether the catalog's charset could not hold the new text. */
  convertedToUtf8: boolean;
}

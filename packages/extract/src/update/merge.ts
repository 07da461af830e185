import type { Catalog, Entry } from '@lexipo/core';
import type { MergeOptions } from './merge-options.js';
import { followSources } from './policy.js';
import type { PlacedMessage } from './source-message.js';
import { finderIn, SourceTemplate } from './template.js';

export type { EntryOrder, MergeOptions } from './merge-options.js';

/** What a merge did to one catalog. */
export interface MergeReport {
  /** New entries, and obsolete ones that came back. */
  added: Entry[];
  /** Entries that were made obsolete or, being empty, removed. */
  vanished: Entry[];
}

/**
 * Brings one PO file of a domain in line with the messages of its sources, in place. It loses no
 * translation, moves no entry, and changes nothing when it is repeated. Throws a `LexipoError` for
 * a context tag that has no rule. In Node, `mergeDomain` does this for all of a domain's catalogs,
 * and also follows their `$include` lines.
 *
 * @example
 * mergeMessages(catalog, [{ msgid: 'Open', file: 'a.ts', line: 1, kind: 'js' }]).added;
 */
export function mergeMessages(
  catalog: Catalog,
  messages: readonly PlacedMessage[],
  options: MergeOptions = {},
): MergeReport {
  const { locale } = options;
  const template = new SourceTemplate(messages, options);
  const destination = { locale, find: finderIn(catalog) };
  const settings = { ...options, language: locale, keepsCharset: true };
  const { added, retired } = followSources(catalog, template, destination, settings);
  return { added, vanished: retired };
}

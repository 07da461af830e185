import type { Catalog } from '@lexipo/core';
import type { DiagnosticHandler } from '@lexipo/utils';
import type { Language } from '../languages/language.js';
import type { MergeOptions, MergeReport } from '../update/merge.js';
import type { PlacedMessage } from '../update/source-message.js';
import { SourceUpdater, warnOfNoMessages } from '../update/source-updater.js';
import type { LocationStyle } from '../update/uses.js';
import { IncludeGraph, type IncludeSettings } from './includes.js';
import { LANGUAGES } from './languages.js';

/** One PO file of a domain. Includes are looked for beside its catalog's `filename`. */
export interface DomainCatalog {
  catalog: Catalog;
  /** Absent for a template. */
  locale?: string;
  /** For a file whose references differ in style from the rest of the domain's. */
  locations?: LocationStyle;
}

/** How `mergeDomain` treats all files of a domain. */
export interface MergeDomainOptions
  extends Omit<MergeOptions, 'locale' | 'included' | 'referrers' | 'vanished' | 'languages'>,
    IncludeSettings {
  /** Languages of your own, beside the built-in ones. */
  languages?: readonly Language[];
  /** Gets the warnings. */
  onDiagnostic?: DiagnosticHandler;
}

/**
 * Merges messages into all catalogs of a domain, in memory, and reports on each. It warns if there
 * are no messages, if most of a catalog's translations are retired, and of a msgid with two
 * plurals. Throws a `LexipoError` if an included PO file is broken. To update files, use
 * `Extractor`.
 *
 * @example
 * const files = [{ catalog: template }, { catalog: dutch, locale: 'nl' }];
 * mergeDomain(files, sources.messagesOf('shop') ?? [], { scope: sources.scope() });
 */
export function mergeDomain<File extends DomainCatalog>(
  files: readonly File[],
  messages: readonly PlacedMessage[],
  options: MergeDomainOptions = {},
): Map<File, MergeReport> {
  const languages = [...(options.languages ?? []), ...LANGUAGES];
  const updater = new SourceUpdater(messages, { ...options, languages });
  const places = files.map((file) => ({ ...file, file, path: file.catalog.filename ?? '' }));
  const graph = new IncludeGraph(
    places,
    (place) => place,
    () => true,
    options,
  );
  const warnings = [...graph.warnings];
  const reports = new Map<File, MergeReport>();
  for (const place of graph.inOrder().filter((one) => !graph.isShared(one))) {
    const changes = updater.update({ ...place, keepsCharset: true }, graph.neighboursOf(place));
    reports.set(place.file, { added: changes.added, vanished: changes.retired });
    warnings.push(...changes.warnings);
  }
  warnings.push(...updater.finish());
  if (messages.length === 0 && !warnings.some(({ code }) => code === 'update-no-messages')) {
    warnings.push(...warnOfNoMessages(files[0]?.catalog.filename));
  }
  for (const warning of warnings) options.onDiagnostic?.(warning);
  return reports;
}

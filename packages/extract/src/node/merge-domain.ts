import { type Catalog, currentDate, type Entry } from '@lexipo/core';
import { type DiagnosticHandler, parseLocale } from '@lexipo/utils';
import type { Language } from '../languages/language.js';
import { type MergeOptions, type MergeReport, mergeMessages } from '../update/merge.js';
import type { SourceMessage } from '../update/source-message.js';
import type { LocationStyle } from '../update/uses.js';
import { Includes } from './includes.js';
import { withBuiltIn } from './scan-file.js';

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
  extends Omit<MergeOptions, 'locale' | 'included' | 'referrers' | 'vanished' | 'languages'> {
  /** Languages of your own, beside the built-in ones. */
  languages?: readonly Language[];
  /** Gets the warnings. */
  onDiagnostic?: DiagnosticHandler;
}

const languageOf = (locale = ''): string | undefined => parseLocale(locale)?.language;

/**
 * Merges messages into all files of a domain, and reports on each. A file whose name only looks
 * like a locale, such as an `app.po` that the languages include, is left out.
 */
export function mergeDomain<File extends DomainCatalog>(
  files: readonly File[],
  messages: readonly SourceMessage[],
  { onDiagnostic: warn = () => {}, ...options }: MergeDomainOptions = {},
): Map<File, MergeReport> {
  const catalogs = files.map(({ catalog }) => catalog);
  const includes = new Includes(catalogs, warn);
  const reach = new Map(files.map((file) => [file, includes.of(file.catalog)]));
  const includersOf = (catalog: Catalog): File[] =>
    files.filter((file) => reach.get(file)!.includes(catalog));
  const isShared = ({ catalog, locale }: File): boolean =>
    languageOf(catalog.header.language) !== languageOf(locale) &&
    includersOf(catalog).some((file) => languageOf(file.locale) !== languageOf(locale));

  // Templates tell what has vanished, and `nl.po` must have its messages before the `nl_BE.po`
  // that includes it.
  const rank = (file: File): number => (file.locale === undefined ? -1 : reach.get(file)!.length);
  const ordered = files.filter((file) => file.locale === undefined || !isShared(file));
  const reports = new Map<File, MergeReport>();
  let vanished: Entry[] = [];
  for (const file of ordered.sort((a, b) => rank(a) - rank(b))) {
    const { locale, catalog, locations = options.locations } = file;
    const report = mergeMessages(catalog, messages, {
      ...options,
      locale,
      locations,
      languages: withBuiltIn(options.languages),
      vanished,
      included: reach.get(file),
      referrers: includersOf(catalog).map((includer) => includer.catalog),
    });
    reports.set(file, report);
    if (locale !== undefined) continue;
    vanished = vanished.concat(report.vanished);
    const hasOtherMessages = report.added.length + report.vanished.length > 0;
    if (hasOtherMessages && catalog.header.has('POT-Creation-Date')) {
      catalog.header.creationDate = currentDate();
    }
  }
  return reports;
}

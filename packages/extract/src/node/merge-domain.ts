import { type Catalog, currentDate, type Entry } from '@lexipo/core';
import { type DiagnosticHandler, parseLocale } from '@lexipo/utils';
import { type MergeOptions, type MergeReport, mergeMessages } from '../update/merge.js';
import type { SourceMessage } from '../update/source-message.js';
import type { DomainFile } from './domain-files.js';
import { Includes } from './includes.js';

const languageOf = (locale = ''): string | undefined => parseLocale(locale)?.language;

/**
 * Merges messages into all files of a domain, and reports on each. A file whose name only looks
 * like a locale, such as an `app.po` that the languages include, is left out.
 */
export function mergeDomain(
  files: readonly DomainFile[],
  messages: readonly SourceMessage[],
  options: MergeOptions,
  warn: DiagnosticHandler,
): Map<DomainFile, MergeReport> {
  const catalogs = files.map(({ table }) => table.catalog);
  const includes = new Includes(catalogs, warn);
  const reach = new Map(files.map((file) => [file, includes.of(file.table.catalog)]));
  const includersOf = (catalog: Catalog): DomainFile[] =>
    files.filter((file) => reach.get(file)!.includes(catalog));
  const isShared = ({ table, locale }: DomainFile): boolean =>
    languageOf(table.header.language) !== languageOf(locale) &&
    includersOf(table.catalog).some((file) => languageOf(file.locale) !== languageOf(locale));

  // Templates tell what has vanished, and `nl.po` must have its messages before the `nl_BE.po`
  // that includes it.
  const rank = (file: DomainFile): number =>
    file.locale === undefined ? -1 : reach.get(file)!.length;
  const ordered = files.filter((file) => file.locale === undefined || !isShared(file));
  const reports = new Map<DomainFile, MergeReport>();
  let vanished: Entry[] = [];
  for (const file of ordered.sort((a, b) => rank(a) - rank(b))) {
    const { locale, table } = file;
    const report = mergeMessages(table.catalog, messages, {
      ...options,
      locale,
      vanished,
      included: reach.get(file),
      referrers: includersOf(table.catalog).map((includer) => includer.table.catalog),
    });
    reports.set(file, report);
    if (locale !== undefined) continue;
    vanished = vanished.concat(report.vanished);
    const hasOtherMessages = report.added.length + report.vanished.length > 0;
    if (hasOtherMessages && table.header.has('POT-Creation-Date')) {
      table.header.creationDate = currentDate();
    }
  }
  return reports;
}

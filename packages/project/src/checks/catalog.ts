// The checks of one language's file.
import { type Catalog, checkCatalog, type Entry, parsePo } from '@lexipo/core';
import { assertCompiles } from '@lexipo/core/internal';
import type { OpenFile } from '@lexipo/extract/internal';
import { type Diagnostic, isError, LexipoError } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { foldLocale } from '../languages.js';
import type { Log } from '../log.js';
import type { CatalogFile, Project } from '../project.js';
import { resolveCatalog } from '../read.js';
import { countMessages, entriesToCount } from '../status.js';
import { checkOptionsOf } from './options.js';

const hasReference = ({ msgstr }: Entry): boolean => msgstr.some((text) => text.includes('{id:'));

function checkShare(project: Project, file: CatalogFile, catalog: Catalog): Diagnostic[] {
  const { minTranslated } = file.domain.settings;
  const isSource = foldLocale(file.locale) === foldLocale(project.config.sourceLanguage ?? '');
  if (!minTranslated || isSource) return [];
  const { messages, finished, percent } = countMessages(
    entriesToCount(project, file.domain, catalog),
    catalog,
  );
  // A catalog whose entries are all obsolete is not complete.
  if (finished * 100 >= minTranslated * (messages.total || messages.obsolete)) return [];
  const message = `${percent}% is translated (${finished} of ${messages.total}), and minTranslated is ${minTranslated}`;
  return [{ code: 'project-under-translated', severity: 'error', message, file: file.path }];
}

/** Reports the faults of a catalog, and returns it without its includes. Throws if its text is broken. */
export function checkCatalogFile(project: Project, file: CatalogFile, log: Log): OpenFile {
  const { domain, path } = file;
  const errorsBefore = log.errorCount;
  const original = readBytes(path);
  const parse = (): Catalog => parsePo(original, { filename: path, tolerant: true });
  const catalog = parse();
  log.report(catalog.diagnostics, domain);
  const isReadable = !catalog.diagnostics.some(isError);

  // Includes and references are resolved in place, so a catalog that has any needs a copy.
  const hasIncludes = catalog.directives.length > 0;
  const resolved = hasIncludes || catalog.entries.some(hasReference) ? parse() : catalog;
  if (resolved !== catalog) {
    log.attempt(() => {
      const options = { tolerant: true, unescape: true };
      log.report(resolveCatalog(project, domain, resolved, options).diagnostics, domain);
    });
  }
  const found = checkCatalog(resolved, checkOptionsOf(domain));
  // Where the text is broken, the header may only seem to be missing.
  log.report(found.filter(({ code }) => isReadable || code !== 'check-header-missing'));
  if (log.errorCount === errorsBefore) log.attempt(() => assertCompiles(resolved));
  if (!isReadable) throw new LexipoError(catalog.diagnostics.filter(isError));
  log.attempt(() =>
    log.reportFindings(checkShare(project, file, hasIncludes ? parse() : catalog), domain),
  );
  return { catalog, original };
}

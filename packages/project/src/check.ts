import { checkCatalog, compileMo, parsePo } from '@lexipo/core';
import { type Diagnostic, isError } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import type { ProjectDomain } from './domain.js';
import { type OutdatedFile, outdatedFiles } from './extract/outdated.js';
import { foldLocale } from './languages.js';
import { Log } from './log.js';
import type { CatalogFile, Project, RunOptions } from './project.js';
import { readPo, resolveCatalog } from './read.js';
import { ProjectScanner } from './sources/scan.js';
import { type LanguageStatus, StatusCounter } from './status.js';

/** What {@link checkProject} found. */
export interface CheckResult {
  /** Whether no diagnostic is an error. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** How many catalogs were checked. */
  catalogs: number;
}

function outOfDate({ path, isMissing, added, vanished }: OutdatedFile): Diagnostic {
  const counts = `messages to add: ${added}, to retire: ${vanished}`;
  const cause = added + vanished > 0 ? counts : 'references, comments or flags have changed';
  const state = isMissing ? 'missing' : `out of date (${cause})`;
  const message = `${state}; run \`lexipo extract\``;
  return { code: 'project-out-of-date', severity: 'error', message, file: path };
}

function checkShare(project: Project, domain: ProjectDomain, status: LanguageStatus): Diagnostic[] {
  const { minTranslated = 0 } = domain.settings;
  const { translated, total, obsolete } = status.messages;
  const isSource = foldLocale(status.locale) === foldLocale(project.config.sourceLanguage ?? '');
  // A catalog whose entries are all obsolete is not complete.
  const wanted = minTranslated * (total || obsolete);
  if (isSource || translated * 100 >= wanted) return [];
  const message = `${status.percent}% is translated (${translated} of ${total}), and minTranslated is ${minTranslated}`;
  return [{ code: 'project-under-translated', severity: 'error', message, file: status.file }];
}

function diagnose(project: Project, { domain, path }: CatalogFile, log: Log): boolean {
  const errorsBefore = log.errorCount;
  const catalog = parsePo(readBytes(path), { filename: path, tolerant: true });
  log.report(catalog.diagnostics, domain);
  const isReadable = !catalog.diagnostics.some(isError);
  log.attempt(() => {
    const options = { tolerant: true, unescape: true };
    log.report(resolveCatalog(project, domain, catalog, options).diagnostics, domain);
  });
  const { checks: severities, gnuVersion } = domain.settings;
  // Where the text is broken, the header may only seem to be missing.
  const found = checkCatalog(catalog, { severities });
  log.report(found.filter(({ code }) => isReadable || code !== 'check-header-missing'));
  // What passes must compile.
  if (log.errorCount === errorsBefore) compileMo(catalog, { gnuVersion });
  return isReadable;
}

/**
 * Writes nothing, and finds all that should fail a build: a file that `extract` would change, an
 * error in a source or a catalog, and a language under `minTranslated`.
 *
 * @throws A `LexipoError` with the code `usage` for an unknown domain or locale.
 * @example
 * const { ok, diagnostics } = checkProject(loadProject());
 */
export function checkProject(project: Project, options: RunOptions = {}): CheckResult {
  // Checking and updating both read a file, and would both report that it is broken.
  const seen = new Map<string, Diagnostic>();
  const onDiagnostic = (diagnostic: Diagnostic): void => {
    const { code, file, line, column, message } = diagnostic;
    const key = JSON.stringify([code, file, line, column, message]);
    if (seen.has(key)) return;
    seen.set(key, diagnostic);
    options.onDiagnostic?.(diagnostic);
  };
  const log = new Log({ ...options, onDiagnostic });
  const catalogs = project.catalogs({ ...options, onDiagnostic });
  const scanner = new ProjectScanner(project, log);
  const counter = new StatusCounter(project);
  for (const domain of project.select(options)) {
    const own = catalogs.filter((file) => file.domain === domain);
    log.each('checking', own, (file) => {
      if (!diagnose(project, file, log) || !domain.settings.minTranslated) return;
      log.reportFindings(
        checkShare(project, domain, counter.count(file, readPo(file.path))),
        domain,
      );
    });
    log.attempt(() => {
      log.reportFindings(outdatedFiles(project, domain, own, scanner, log).map(outOfDate), domain);
    });
  }
  const diagnostics = [...seen.values()];
  return { ok: !diagnostics.some(isError), diagnostics, catalogs: catalogs.length };
}

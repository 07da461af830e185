import { updateFiles } from '@lexipo/extract/internal';
import { isError } from '@lexipo/utils';
import { redoIfChanged } from '@lexipo/utils/node';
import { type Cache, type CacheOption, withCache } from '../cache/cache.js';
import { Log } from '../log.js';
import type { CatalogFile, Project, RunOptions } from '../project.js';
import { hasSources } from '../read.js';
import { ProjectScanner } from '../sources/scan.js';
import { type LanguageStatus, StatusCounter } from '../status.js';
import { ChangeList, type MessageChange } from './changes.js';
import { jobOf } from './job.js';

/** The options of {@link extractProject}. */
export interface ExtractOptions extends RunOptions, CacheOption {
  /** Writes nothing, and reports what a real run would do. The result then has no `status`. */
  dryRun?: boolean;
}

/** A template or a catalog after an extraction. */
export interface ExtractedFile {
  domain: string;
  path: string;
  /** Absent for a template. */
  locale: string | undefined;
  /** How many messages it has now. */
  total: number;
  added: number;
  vanished: number;
  /** Whether it was rewritten or, in a dry run, would be. */
  changed: boolean;
}

/** What an extraction did. After an error that stopped it, the lists are empty. */
export interface ExtractResult {
  files: ExtractedFile[];
  /** The messages that come, go or need a review. */
  messages: MessageChange[];
  status: LanguageStatus[];
  /** How many source files were scanned, and not taken from the cache. */
  scanned: number;
}

function extractOnce(
  project: Project,
  options: ExtractOptions,
  scanner: ProjectScanner,
  log: Log,
  cache: Cache | undefined,
): Omit<ExtractResult, 'scanned'> {
  const { dryRun } = options;
  const catalogs = project.catalogs(options);
  // A broken source keeps its references and stops nothing. A broken catalog stops all.
  const jobs = project.select(options).map((domain) => {
    const scan = hasSources(domain) ? scanner.scan(domain) : undefined;
    const own = catalogs.filter((file) => file.domain === domain);
    return jobOf(project, domain, own, scan, log, cache);
  });
  const fileCount = jobs.reduce((count, { places }) => count + places.length, 0);
  const counter = new StatusCounter(project, cache);
  const changeList = new ChangeList();
  const files: ExtractedFile[] = [];
  const languages: { file: CatalogFile; status: LanguageStatus | undefined }[] = [];
  const diagnostics = updateFiles(jobs, {
    dryRun,
    onStart: () => log.progress('reading', files.length, fileCount),
    beforeWrite() {
      if (files.some(({ changed }) => changed)) scanner.checkSourcesUnchanged();
    },
    onUpToDate({ domain, projectDomain }, { path, locale }, { total }) {
      files.push({ domain, path, locale, total, added: 0, vanished: 0, changed: false });
      if (locale === undefined || dryRun) return;
      languages.push({ file: { domain: projectDomain, path, locale }, status: undefined });
    },
    onFile({ domain, projectDomain }, update) {
      const { path, locale, original, catalog, changes, changed } = update;
      log.progress('updating', files.length, fileCount);
      changeList.add(domain, update);
      if (changes) {
        const counts = { added: changes.added.length, vanished: changes.retired.length };
        files.push({ domain, path, locale, total: catalog.statistics().total, ...counts, changed });
      }
      if (locale === undefined || dryRun) return;
      const file = { domain: projectDomain, path, locale };
      // What a catalog includes is read from disk, and so is only up to date after the write.
      const status = catalog.directives.length > 0 ? undefined : counter.count(file, catalog);
      if (status && original && !changed) counter.remember(file, original, status);
      languages.push({ file, status });
    },
  });
  log.report(diagnostics);
  if (diagnostics.some(isError)) return { files: [], messages: [], status: [] };
  const status = languages.flatMap(
    ({ file, status }) => status ?? log.attempt(() => counter.countFile(file)) ?? [],
  );
  return { files, messages: changeList.all(), status };
}

export function runExtraction(
  project: Project,
  options: ExtractOptions,
  scanner: ProjectScanner,
  log: Log,
  cache: Cache | undefined,
): ExtractResult {
  const result = redoIfChanged(() => extractOnce(project, options, scanner, log, cache));
  return { ...result, scanned: scanner.scannedCount };
}

/**
 * Scans the sources, and updates each template and catalog. A domain without sources follows its
 * template. A source with an error keeps its old references, and the rest is updated. If a catalog
 * has an error, no file changes. If another program saves one meanwhile, the work is done again.
 *
 * @throws A `LexipoError` for a wrong setting, domain or locale, for a failed write and, without
 * `onDiagnostic`, for the errors in sources and catalogs.
 * @example
 * const { files } = extractProject(loadProject(), { onDiagnostic: console.warn });
 */
export function extractProject(project: Project, options: ExtractOptions = {}): ExtractResult {
  const log = new Log(options);
  return withCache(project, options, (cache) => {
    const scanner = new ProjectScanner(project, log, cache);
    return log.finish(runExtraction(project, options, scanner, log, cache));
  });
}

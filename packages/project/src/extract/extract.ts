import { withFileLocks, writeFilesAtomic } from '@lexipo/utils/node';
import type { ProjectDomain } from '../domain.js';
import { Log } from '../log.js';
import type { Project, RunOptions } from '../project.js';
import { type DomainScan, ProjectScanner } from '../sources/scan.js';
import { type LanguageStatus, StatusCounter } from '../status.js';
import type { Update } from './open-file.js';
import { hasSources, isChanged, openFiles, placesOf, planUpdates } from './plan.js';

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
  /** Whether it was rewritten. */
  changed: boolean;
}

/** What an extraction did. After an error that stopped it, both lists are empty. */
export interface ExtractResult {
  files: ExtractedFile[];
  status: LanguageStatus[];
  /** How many source files were read. */
  scanned: number;
}

function describe(domain: ProjectDomain, update: Update): ExtractedFile {
  const { path, locale, added, vanished, catalog } = update;
  const { total } = catalog.statistics();
  return { domain: domain.name, path, locale, total, added, vanished, changed: isChanged(update) };
}

/** Made out here, so that it does not keep a catalog alive. */
function always<Value>(value: Value): () => Value {
  return () => value;
}

export function runExtraction(
  project: Project,
  options: RunOptions,
  scanner: ProjectScanner,
  log: Log,
): ExtractResult {
  const domains = project.select(options);
  const catalogs = project.catalogs(options);
  const scans = new Map<ProjectDomain, DomainScan>();
  for (const domain of domains.filter(hasSources)) scans.set(domain, scanner.scan(domain));
  const places = new Map(domains.map((domain) => [domain, placesOf(project, domain, catalogs)]));
  const result: ExtractResult = { files: [], status: [], scanned: scanner.scannedCount };
  // A broken source keeps its references and stops nothing. A broken catalog stops all.
  const errorsInSources = log.errorCount;
  const counter = new StatusCounter(project);
  return withFileLocks(
    [...places.values()].flat().map(({ path }) => path),
    () => {
      const writes: { path: string; data: Uint8Array }[] = [];
      const files: ExtractedFile[] = [];
      const counts: (() => LanguageStatus)[] = [];
      for (const domain of domains) {
        const opened = openFiles(domain, places.get(domain)!, log);
        const updates = log.attempt(() =>
          planUpdates(project, domain, scans.get(domain), opened, log),
        );
        for (const update of updates ?? []) {
          files.push(describe(domain, update));
          if (files.at(-1)!.changed) writes.push({ path: update.path, data: update.bytes });
        }
        for (const { path, locale, catalog } of opened) {
          if (locale === undefined) continue;
          const count = (): LanguageStatus => counter.count({ domain, path, locale }, catalog);
          // What a catalog includes is read from disk, and so is only up to date after the write.
          const counted = catalog.directives.length > 0 ? undefined : count();
          counts.push(counted ? always(counted) : count);
        }
      }
      if (log.errorCount > errorsInSources) return result;
      writeFilesAtomic(writes);
      return { ...result, files, status: counts.flatMap((count) => log.attempt(count) ?? []) };
    },
  );
}

/**
 * Scans the sources, and updates each template and catalog. A domain without sources follows its
 * template. A source with an error keeps its old references, and the rest is updated. If a catalog
 * has an error, no file changes.
 *
 * @throws A `LexipoError` for a wrong setting, domain or locale, for a failed write and, without
 * `onDiagnostic`, for the errors in sources and catalogs.
 * @example
 * const { files } = extractProject(loadProject(), { onDiagnostic: console.warn });
 */
export function extractProject(project: Project, options: RunOptions = {}): ExtractResult {
  const log = new Log(options);
  return log.finish(runExtraction(project, options, new ProjectScanner(project, log), log));
}

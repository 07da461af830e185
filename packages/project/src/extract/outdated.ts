import { type Catalog, parsePo } from '@lexipo/core';
import { type PoFile, updateFiles } from '@lexipo/extract/internal';
import type { Cache } from '../cache/cache.js';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import type { CatalogFile, Project } from '../project.js';
import { hasSources } from '../read.js';
import { fileOf } from '../references.js';
import type { ProjectScanner } from '../sources/scan.js';
import { jobOf } from './job.js';
import { openFile, type ReadFile } from './open-file.js';

/** A template or a catalog that `extract` would change. */
export interface OutdatedFile {
  path: string;
  isMissing: boolean;
  added: number;
  vanished: number;
  /** Whether nothing would change if references had no line numbers. */
  onlyLineNumbers: boolean;
}

interface OutdatedOptions {
  /**
   * Gives each language's catalog, for a caller that parses it anyway; the update then changes it.
   * A file with an `$include` may be asked for twice.
   */
  read?: ReadFile;
  /** Hears of each file that is not read, because the cache knows it. */
  onUpToDate?(place: PoFile): void;
  cache?: Cache | undefined;
}

function withoutLineNumbers({ entries, header }: Catalog): string {
  const fields = header.fields().filter(([name]) => name !== 'POT-Creation-Date');
  const messages = entries.map((entry) => ({
    ...entry.toJSON(),
    references: [...new Set(entry.references.map(fileOf))].sort(),
  }));
  return JSON.stringify([fields, messages]);
}

/** Updates a domain's template and these catalogs in memory, and returns those that change. */
export function outdatedFiles(
  project: Project,
  domain: ProjectDomain,
  catalogs: readonly CatalogFile[],
  scanner: Pick<ProjectScanner, 'scan'>,
  log: Log,
  { read, onUpToDate, cache }: OutdatedOptions = {},
): OutdatedFile[] {
  if (!hasSources(domain) && domain.pot === undefined) return [];
  const scan = hasSources(domain) ? scanner.scan(domain) : undefined;
  const job = jobOf(project, domain, catalogs, scan, log, cache);
  job.open = (place) => openFile(domain, place, place.locale === undefined ? undefined : read);
  const files: OutdatedFile[] = [];
  const diagnostics = updateFiles([job], {
    dryRun: true,
    onUpToDate: (_, place) => onUpToDate?.(place),
    onFile(_, { path, original, catalog, changes, changed }) {
      if (!changed || !changes) return;
      const [added, vanished] = [changes.added.length, changes.retired.length];
      const onlyLineNumbers =
        original !== undefined &&
        added + vanished === 0 &&
        withoutLineNumbers(parsePo(original)) === withoutLineNumbers(catalog);
      files.push({ path, isMissing: !original, added, vanished, onlyLineNumbers });
    },
  });
  log.report(diagnostics);
  return files;
}

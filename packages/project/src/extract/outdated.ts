import { type Catalog, parsePo } from '@lexipo/core';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import type { CatalogFile, Project } from '../project.js';
import { fileOf } from '../references.js';
import type { ProjectScanner } from '../sources/scan.js';
import { hasSources, isChanged, openFiles, placesOf, planUpdates } from './plan.js';

/** A template or a catalog that `extract` would change. */
export interface OutdatedFile {
  path: string;
  isMissing: boolean;
  added: number;
  vanished: number;
  /** Whether nothing would change if references had no line numbers. */
  onlyLineNumbers: boolean;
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
  scanner: ProjectScanner,
  log: Log,
): OutdatedFile[] {
  if (!hasSources(domain) && domain.pot === undefined) return [];
  const scan = hasSources(domain) ? scanner.scan(domain) : undefined;
  const files = openFiles(domain, placesOf(project, domain, catalogs), log);
  return planUpdates(project, domain, scan, files, log)
    .filter(isChanged)
    .map(({ path, original, catalog, added, vanished }) => ({
      path,
      isMissing: !original,
      added,
      vanished,
      onlyLineNumbers:
        !!original && withoutLineNumbers(parsePo(original)) === withoutLineNumbers(catalog),
    }));
}

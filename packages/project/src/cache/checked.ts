// The findings of the catalogs that were checked before.
import { parsePo } from '@lexipo/core';
import type { OpenFile } from '@lexipo/extract/internal';
import type { Diagnostic } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { checkCatalogFile } from '../checks/catalog.js';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import type { CatalogFile, Project } from '../project.js';
import { type Cache, type FileResults, keyOf } from './cache.js';
import { recordingLog } from './recording-log.js';

/** Reports the faults of a domain's catalogs. */
export class CatalogChecker {
  readonly #project: Project;
  readonly #log: Log;
  readonly #results: FileResults<Diagnostic[]> | undefined;
  readonly #key: string;

  constructor(project: Project, domain: ProjectDomain, log: Log, cache: Cache | undefined) {
    this.#project = project;
    this.#log = log;
    this.#results = cache?.results(`checks of ${domain.name}`);
    this.#key = cache ? keyOf(project) : '';
  }

  check(file: CatalogFile): void {
    if (!this.#replay(file)) this.#checkAnew(file);
  }

  /** For a caller that needs the catalog too. */
  checkAndOpen(file: CatalogFile): OpenFile {
    if (!this.#replay(file)) return this.#checkAnew(file);
    const original = readBytes(file.path);
    return { original, catalog: parsePo(original, { filename: file.path }) };
  }

  #replay({ path }: CatalogFile): boolean {
    const findings = this.#results?.get(path, this.#key);
    if (findings) this.#log.report(findings);
    return findings !== undefined;
  }

  #checkAnew(file: CatalogFile): OpenFile {
    const findings: Diagnostic[] = [];
    const opened = checkCatalogFile(this.#project, file, recordingLog(this.#log, findings));
    const { original, catalog } = opened;
    // The findings of a catalog with includes also depend on those files.
    if (original && catalog.directives.length === 0) {
      this.#results?.set(file.path, this.#key, original, findings);
    }
    return opened;
  }
}

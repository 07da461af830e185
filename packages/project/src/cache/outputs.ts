// Which catalogs still have the outputs on disk that were made from them.
import { readFileSync } from 'node:fs';
import { mayInclude } from '@lexipo/extract/internal';
import { OUTPUT_FORMATS } from '@lexipo/formats';
import type { Diagnostic } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Output } from '../outputs/encode.js';
import { isFile } from '../paths.js';
import type { CatalogFile, Project } from '../project.js';
import { type Cache, type FileResults, keyOf } from './cache.js';
import { checksumOf } from './checksum.js';

interface KnownOutputs {
  files: { path: string; checksum: string }[];
  warnings: Diagnostic[];
}

/** An output for all languages, or for one script, also depends on other files than its catalog. */
const dependsOnOneCatalog = ({ outputs }: ProjectDomain): boolean =>
  outputs.every(({ hasLocale, format }) => hasLocale && !OUTPUT_FORMATS[format].isPerScript);

function bytesIfIntact(path: string, checksum: string): Uint8Array | undefined {
  try {
    const bytes = isFile(path) ? readFileSync(path) : undefined;
    return bytes && checksumOf(bytes) === checksum ? bytes : undefined;
  } catch {
    return undefined;
  }
}

export class CompiledCatalogs {
  readonly #results: FileResults<KnownOutputs> | undefined;
  readonly #key: string;

  constructor(project: Project, domain: ProjectDomain, skipsBroken: boolean, cache: Cache) {
    const name = `outputs of ${domain.name}`;
    this.#results = dependsOnOneCatalog(domain) ? cache.results(name) : undefined;
    this.#key = keyOf(project, skipsBroken);
  }

  find(file: CatalogFile): { outputs: Output[]; warnings: Diagnostic[] } | undefined {
    const known = this.#results?.get(file.path, this.#key);
    if (!known) return undefined;
    const outputs: Output[] = [];
    for (const { path, checksum } of known.files) {
      const data = bytesIfIntact(path, checksum);
      if (!data) return undefined;
      outputs.push({
        domain: file.domain.name,
        locale: file.locale,
        path,
        data,
        catalog: file.path,
      });
    }
    return { outputs, warnings: known.warnings };
  }

  note(file: CatalogFile, bytes: Uint8Array, outputs: Output[], warnings: Diagnostic[]): void {
    if (!this.#results || mayInclude(bytes)) return;
    const files = outputs.map(({ path, data }) => ({ path, checksum: checksumOf(data) }));
    this.#results.set(file.path, this.#key, bytes, { files, warnings });
  }
}

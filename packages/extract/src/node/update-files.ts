// The one way in which files follow a template, under `Extractor` and all commands of a project.
// Each is read, updated and put into a temporary file before the next is read. No file is replaced
// until all are ready, nor if one has changed since it was read.
import { existsSync } from 'node:fs';
import {
  applySeverities,
  type Catalog,
  encodePo,
  type Severities,
  type StringifyOptions,
} from '@lexipo/core';
import type { Changes } from '@lexipo/core/internal';
import { type Diagnostic, inFile, isError, LexipoError } from '@lexipo/utils';
import { type FileContent, readBytes, withFileLocks, writeFilesAtomic } from '@lexipo/utils/node';
import type { Updater, UpdateTarget } from '../update/updater.js';
import { IncludeGraph, type IncludeSettings } from './includes.js';

/** How the files are written. New text follows each file's own layout unless these say otherwise. */
export interface OutputOptions extends Pick<StringifyOptions, 'width' | 'wrap' | 'gnuVersion'> {
  /** Converts the PO files to this charset. By default each keeps its own; a new one is UTF-8. */
  charset?: string;
}

/** Where one PO file of a domain is. */
export interface Place extends Omit<UpdateTarget, 'catalog'> {
  path: string;
  /** It is updated only in memory, for what the other files learn from it. */
  isReadOnly?: boolean;
}

export interface OpenFile {
  catalog: Catalog;
  /** What the file held when it was read; absent for a new one. */
  original: Uint8Array | undefined;
}

/** The files of one domain, and what they follow. */
export interface DomainJob {
  domain: string;
  places: readonly Place[];
  open(place: Place): OpenFile;
  /** Whether `open` gives catalogs that a caller may have edited, and not what is on disk. */
  isInMemory?: boolean;
  /** Makes the template. Without one, the files are only read. */
  start(): Updater | undefined;
  options: OutputOptions & IncludeSettings & { refusesMissingIncludes?: boolean };
  /** May drop a warning, or make it an error. */
  severities?: Severities | undefined;
}

/** One file after its update. */
export interface FileUpdate extends Place, OpenFile {
  /** Absent if the file follows no template. */
  changes: Changes | undefined;
  /** Whether its bytes differ from those that were read. */
  changed: boolean;
}

export interface UpdateFilesOptions<Job> {
  dryRun?: boolean | undefined;
  /** Hears of each file before it is read. */
  onStart?(place: Place): void;
  /** Gets each file before any is written. To keep its catalog is to keep all in memory. */
  onFile(job: Job, update: FileUpdate): void;
  /** May throw, and then nothing is written. */
  beforeWrite?(): void;
}

export function currentBytes(path: string): Uint8Array | undefined {
  return existsSync(path) ? readBytes(path) : undefined;
}

export function sameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

/** Spares the files without an `$include` a second parse. The NULs are those of UTF-16. */
function mayInclude({ path }: Place): boolean {
  const bytes = currentBytes(path) ?? new Uint8Array();
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  return /\$\0?i\0?n\0?c\0?l/i.test(text);
}

class Run<Job extends DomainJob> {
  readonly diagnostics: Diagnostic[] = [];
  readonly #options: UpdateFilesOptions<Job>;

  constructor(options: UpdateFilesOptions<Job>) {
    this.#options = options;
  }

  *changedFiles(job: Job): Generator<FileContent> {
    const test = job.isInMemory ? (): boolean => true : mayInclude;
    const prepared = this.#attempt(() => ({
      updater: job.start(),
      graph: new IncludeGraph(job.places, job.open, test, job.options),
    }));
    if (!prepared) return;
    const { updater, graph } = prepared;
    if (updater) this.#warn(job, graph.warnings);
    for (const place of graph.inOrder()) {
      const data = this.#attempt(() => this.#update(job, place, graph, updater));
      if (data && !place.isReadOnly) yield { path: place.path, data };
    }
    this.#warn(job, updater?.finish() ?? []);
  }

  /** The file's new bytes, if they are others. */
  #update(
    job: Job,
    place: Place,
    graph: IncludeGraph<Place, OpenFile>,
    updater: Updater | undefined,
  ): Uint8Array | undefined {
    this.#options.onStart?.(place);
    const { catalog, original } = graph.open(place);
    const file = { ...place, catalog, original };
    if (!updater || graph.isShared(place)) {
      this.#options.onFile(job, { ...file, changes: undefined, changed: false });
      return undefined;
    }
    const { charset, width, wrap, gnuVersion } = job.options;
    const oldCharset = catalog.charset;
    const contradictions = catalog.diagnostics.filter(
      ({ code }) => code === 'charset-contradicted',
    );
    const target = { ...file, keepsCharset: place.keepsCharset || charset !== undefined };
    const changes = inFile(place.path, () => updater.update(target, graph.neighboursOf(place)));
    this.#warn(job, [...changes.warnings, ...contradictions]);
    if (changes.convertedToUtf8) {
      const message = `converted to UTF-8, because ${oldCharset} cannot hold a new message`;
      this.#warn(job, [
        { code: 'extract-converted', severity: 'warning', message, file: place.path },
      ]);
    }
    const bytes = inFile(place.path, () => {
      if (charset !== undefined) catalog.charset = charset;
      return encodePo(catalog, { width, wrap, gnuVersion });
    });
    const changed = !sameBytes(bytes, original);
    this.#options.onFile(job, { ...file, changes, changed });
    return changed ? bytes : undefined;
  }

  #warn({ severities }: Job, warnings: readonly Diagnostic[]): void {
    this.diagnostics.push(...applySeverities(warnings, severities));
  }

  /** One broken file must not hide the faults of the others. */
  #attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      for (const diagnostic of error.diagnostics) this.diagnostics.push(diagnostic);
      return undefined;
    }
  }
}

/**
 * Updates the files of these domains, and returns the diagnostics. With an error among them no file
 * has changed. Call it inside `redoIfChanged`: it throws `file-changed` if another program saves one
 * of the files meanwhile, and the errors of a failed write.
 */
export function updateFiles<Job extends DomainJob>(
  jobs: readonly Job[],
  options: UpdateFilesOptions<Job>,
): Diagnostic[] {
  const run = new Run(options);
  const refusal = new Error('a file has an error');
  function* changedFiles(): Generator<FileContent> {
    for (const job of jobs) {
      for (const file of run.changedFiles(job)) if (!options.dryRun) yield file;
    }
    if (run.diagnostics.some(isError)) throw refusal;
    options.beforeWrite?.();
  }
  const paths = jobs.flatMap(({ places }) => places.map(({ path }) => path));
  try {
    withFileLocks(options.dryRun ? [] : paths, () => writeFilesAtomic(changedFiles()));
  } catch (error) {
    if (error !== refusal) throw error;
  }
  return run.diagnostics;
}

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
export interface PoFile extends Omit<UpdateTarget, 'catalog'> {
  path: string;
  /** It is updated only in memory, for what the other files learn from it. */
  isReadOnly?: boolean;
}

export interface OpenFile {
  catalog: Catalog;
  /** What the file held when it was read; absent for a new one. */
  original: Uint8Array | undefined;
}

/** A file that an earlier update left as it was. */
export interface UpToDateFile {
  /** How many messages it has. */
  total: number;
  warnings: Diagnostic[];
}

/** Knows, once its job has started, which files need no update. */
export interface UpdateCache {
  find(place: PoFile): UpToDateFile | undefined;
  /** Hears of each file that was updated. */
  note(place: PoFile, update: FileUpdate, warnings: Diagnostic[]): void;
  /** Gives the warnings about the whole domain. It is not called if a file was broken. */
  finish(findWarnings: () => Diagnostic[]): Diagnostic[];
}

/** The files of one domain, and what they follow. */
export interface DomainJob {
  domain: string;
  places: readonly PoFile[];
  open(place: PoFile): OpenFile;
  /** Whether `open` gives catalogs that a caller may have edited, and not what is on disk. */
  isInMemory?: boolean;
  /** Makes the template. Without one, the files are only read. */
  start(): Updater | undefined;
  options: OutputOptions & IncludeSettings & { refusesMissingIncludes?: boolean };
  /** May drop a warning, or make it an error. */
  severities?: Severities | undefined;
  cache?: UpdateCache | undefined;
}

/** One file after its update. */
export interface FileUpdate extends PoFile, OpenFile {
  /** Absent if the file follows no template. */
  changes: Changes | undefined;
  /** Whether its bytes differ from those that were read. */
  changed: boolean;
}

export interface UpdateFilesOptions<Job> {
  dryRun?: boolean | undefined;
  /** Hears of each file before it is read. */
  onStart?(place: PoFile): void;
  /** Gets each file before any is written. To keep its catalog is to keep all in memory. */
  onFile(job: Job, update: FileUpdate): void;
  /** Takes the place of `onFile` for a file that its job's cache knows, and that is not read. */
  onUpToDate?(job: Job, place: PoFile, file: UpToDateFile): void;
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
export function mayInclude({ buffer, byteOffset, length }: Uint8Array): boolean {
  const bytes = Buffer.from(buffer, byteOffset, length);
  for (let at = bytes.indexOf('$'); at >= 0; at = bytes.indexOf('$', at + 1)) {
    if (/^\0?i\0?n\0?c\0?l/i.test(bytes.toString('latin1', at + 1, at + 9))) return true;
  }
  return false;
}

class Run<Job extends DomainJob> {
  readonly diagnostics: Diagnostic[] = [];
  readonly #options: UpdateFilesOptions<Job>;
  /** How many steps have thrown. */
  #faultCount = 0;

  constructor(options: UpdateFilesOptions<Job>) {
    this.#options = options;
  }

  *changedFiles(job: Job): Generator<FileContent> {
    // A file that the cache knows has no `$include`.
    const test = (place: PoFile): boolean =>
      job.isInMemory ||
      (!job.cache?.find(place) && mayInclude(currentBytes(place.path) ?? new Uint8Array()));
    const prepared = this.#attempt(() => ({
      updater: job.start(),
      graph: new IncludeGraph(job.places, job.open, test, job.options),
    }));
    if (!prepared) return;
    const { updater, graph } = prepared;
    if (updater) this.#warn(job, graph.warnings);
    // With includes, a file's update depends on other files than its own and the template.
    const hasIncludes = job.places.some((place) => graph.neighboursOf(place).included.length > 0);
    const cache = hasIncludes ? undefined : job.cache;
    const faultsBefore = this.#faultCount;
    for (const place of graph.inOrder()) {
      const known = this.#faultCount === faultsBefore ? cache?.find(place) : undefined;
      if (known) {
        this.#warn(job, known.warnings);
        this.#options.onUpToDate?.(job, place, known);
        continue;
      }
      const data = this.#attempt(() => this.#update(job, place, graph, updater, cache));
      if (data && !place.isReadOnly) yield { path: place.path, data };
    }
    const finish = (): Diagnostic[] => updater?.finish() ?? [];
    this.#warn(job, cache && this.#faultCount === faultsBefore ? cache.finish(finish) : finish());
  }

  /** The file's new bytes, if they are others. */
  #update(
    job: Job,
    place: PoFile,
    graph: IncludeGraph<PoFile, OpenFile>,
    updater: Updater | undefined,
    cache: UpdateCache | undefined,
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
    const warnings = [...changes.warnings, ...contradictions];
    this.#warn(job, warnings);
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
    const update = { ...file, changes, changed };
    cache?.note(place, update, warnings);
    this.#options.onFile(job, update);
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
      this.#faultCount++;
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

// What earlier runs found out. A value is used only while all that it came from is the same, so the
// cache never changes a result.
import type { Project } from '../project.js';
import { checksumOf, FileChecksums } from './checksum.js';
import { CacheFolder } from './folder.js';
import { Table } from './table.js';

/** The option of the operations that can use the cache. */
export interface CacheOption {
  /**
   * Keeps what the run finds on disk, and uses what earlier runs kept, as the commands do. The
   * result is the same. It is off by default, so that a call writes no file but the project's own.
   */
  cache?: boolean | undefined;
}

/** Results by file. Each is valid while the file's checksum and a key for its other inputs stay. */
export class FileResults<Value> {
  readonly #table: Table<Value>;
  readonly #checksums: FileChecksums;

  constructor(table: Table<Value>, checksums: FileChecksums) {
    this.#table = table;
    this.#checksums = checksums;
  }

  get(path: string, key: string, stamp?: string): Value | undefined {
    const checksum = this.#checksums.of(path, stamp);
    return checksum === undefined ? undefined : this.#table.get(path, `${checksum} ${key}`);
  }

  /** `bytes` are the contents that the value came from, whatever the file holds by now. */
  set(path: string, key: string, bytes: Uint8Array, value: Value): void {
    this.#table.set(path, `${checksumOf(bytes)} ${key}`, value);
  }

  /**
   * For work that reads the file itself. Its value is kept only if the file did not change
   * meanwhile.
   */
  compute(path: string, key: string, work: () => Value, keeps: (value: Value) => boolean): Value {
    const checksum = this.#checksums.of(path);
    const value = work();
    if (checksum !== undefined && keeps(value) && this.#checksums.of(path) === checksum) {
      this.#table.set(path, `${checksum} ${key}`, value);
    }
    return value;
  }
}

/** A project's tables. Each is read when it is first asked for. */
export class Cache {
  readonly #folder: CacheFolder | undefined;
  readonly #tables = new Map<string, Table<unknown>>();

  /** Without a folder it lives in memory, which serves a watch. */
  constructor(folder?: CacheFolder) {
    this.#folder = folder;
  }

  table<Value>(name: string): Table<Value> {
    const table = this.#tables.get(name) ?? new Table(this.#folder?.read(name));
    this.#tables.set(name, table);
    return table as Table<Value>;
  }

  /** The sources have their own table, so that a command for catalogs need not read it. */
  checksums(files: 'sources' | 'catalogs'): FileChecksums {
    return new FileChecksums(this.table(`checksums of ${files}`));
  }

  results<Value>(name: string, files: 'sources' | 'catalogs' = 'catalogs'): FileResults<Value> {
    return new FileResults(this.table(name), this.checksums(files));
  }

  /** Stores what an action has added, also if it throws. */
  saveAfter<Result>(action: () => Result): Result {
    try {
      return action();
    } finally {
      const changed = [...this.#tables].filter(([, table]) => table.hasChanged);
      for (const [name, table] of changed) {
        this.#folder?.write(name, table.serialize());
        table.hasChanged = false;
      }
      if (changed.length > 0) this.#folder?.trim();
    }
  }
}

export function openCache(project: Project, { cache }: CacheOption): Cache | undefined {
  return cache ? new Cache(new CacheFolder(project.root)) : undefined;
}

/** Runs an operation, with the cache if its options ask for it. */
export function withCache<Result>(
  project: Project,
  options: CacheOption,
  action: (cache: Cache | undefined) => Result,
): Result {
  const cache = openCache(project, options);
  return cache ? cache.saveAfter(() => action(cache)) : action(undefined);
}

/** A key for what depends on the configuration, and on these values. */
export function keyOf({ config }: Project, ...values: unknown[]): string {
  return checksumOf(JSON.stringify([config, values]));
}

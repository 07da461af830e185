import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Diagnostic, fail } from '@lexipo/utils';
import { type CompiledFile, type CompileProjectOptions, Compiler } from './compile.js';
import { type ExtractResult, runExtraction } from './extract/extract.js';
import { Log } from './log.js';
import { stampOf, statOf } from './paths.js';
import { Project, type RunOptions, type Selection } from './project.js';
import { ProjectScanner, type ScanCache } from './sources/scan.js';

/** Ends a watch. */
export interface Watcher {
  /** Stops watching, so that the process can end. */
  close(): void;
}

/** Gets the outcome of each run. The result is absent if an error stopped that run. */
export type WatchListener<Result> = (result: Result | undefined, diagnostics: Diagnostic[]) => void;

/** What one run read and wrote, beyond the configuration, the templates and the catalogs. */
interface Traces {
  directories: Set<string>;
  written: string[];
}

type Job<Result> = (project: Project, log: Log, traces: Traces, options: RunOptions) => Result;

// An editor saves in several steps, and a checkout changes many files.
const SETTLE_MS = 15;

/** A folder that is not there yet shows up in the nearest one that is. */
function nearestExisting(directory: string): string {
  const parent = dirname(directory);
  return statOf(directory) || parent === directory ? directory : nearestExisting(parent);
}

function catalogDirectories(project: Project): string[] {
  return project.domains.flatMap(({ pot, catalogs }) => [
    resolve(project.root, dirname(pot ?? '.')),
    resolve(project.root, catalogs.directory),
    ...catalogs.directoriesUnder(project.root),
  ]);
}

/**
 * Runs a job now, and again after each change. It watches folders one by one: a recursive watch
 * would also descend into `node_modules`.
 */
class Rerunner<Result> implements Watcher {
  readonly #job: Job<Result>;
  readonly #listener: WatchListener<Result>;
  readonly #watchers = new Map<string, { watcher: FSWatcher; inode: number | undefined }>();
  /** Our own writes must not start another run. */
  #ownWrites = new Map<string, string>();
  #project: Project;
  #timer: NodeJS.Timeout | undefined;

  constructor(project: Project, job: Job<Result>, listener: WatchListener<Result>) {
    this.#project = project;
    this.#job = job;
    this.#listener = listener;
    this.#run();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const { watcher } of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }

  #run(): void {
    const diagnostics: Diagnostic[] = [];
    const options = { onDiagnostic: (found: Diagnostic): void => void diagnostics.push(found) };
    const log = new Log(options);
    const traces: Traces = { directories: new Set([this.#project.root]), written: [] };
    const result = log.attempt(() => {
      this.#project = new Project(this.#project.configPath);
      for (const directory of catalogDirectories(this.#project)) traces.directories.add(directory);
      return this.#job(this.#project, log, traces, options);
    });
    this.#ownWrites = new Map(traces.written.map((path) => [resolve(path), stampOf(path)]));
    const added = [...traces.directories].filter((directory) =>
      log.attempt(() => this.#watch(nearestExisting(directory))),
    );
    // A file may have come between reading a folder and watching it.
    if (added.length > 0) this.#schedule();
    this.#listener(result, diagnostics);
  }

  /** Tells whether the folder was not watched yet. One that was removed and made again is new. */
  #watch(directory: string): boolean {
    const inode = statOf(directory)?.ino;
    const known = this.#watchers.get(directory);
    if (known && known.inode === inode) return false;
    known?.watcher.close();
    const forget = (): void => {
      this.#watchers.get(directory)?.watcher.close();
      this.#watchers.delete(directory);
    };
    try {
      const watcher = watch(directory, (_event, name) => {
        if (name === basename(directory) && !statOf(join(directory, name))) forget();
        if (name === null || this.#matters(directory, name)) this.#schedule();
      });
      this.#watchers.set(directory, { watcher: watcher.on('error', forget), inode });
      return true;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') return true;
      return fail('project-watch-failed', `cannot watch this folder (${code})`, {
        file: directory,
      });
    }
  }

  #matters(directory: string, name: string): boolean {
    // Locks, temporary files and editors' swap files are hidden.
    if (name.startsWith('.')) return name === '.gitignore';
    const path = join(directory, name);
    return this.#ownWrites.get(path) !== stampOf(path);
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#run(), SETTLE_MS);
  }
}

const pathsOfChanged = (files: readonly { path: string; changed: boolean }[]): string[] =>
  files.filter(({ changed }) => changed).map(({ path }) => path);

/**
 * Extracts now, and again when a source, a catalog or the configuration changes. Only the sources
 * that changed are scanned again. An error goes to the listener, and the watch goes on.
 *
 * @throws A `LexipoError` with the code `usage` for an unknown domain or locale.
 * @example
 * const watcher = watchExtract(loadProject(), {}, (result) => console.log(result?.files));
 */
export function watchExtract(
  project: Project,
  selection: Selection,
  listener: WatchListener<ExtractResult>,
): Watcher {
  project.catalogs(selection);
  const cache: ScanCache = new Map();
  const job: Job<ExtractResult> = (current, log, traces, options) => {
    const scanner = new ProjectScanner(current, log, cache);
    try {
      const result = runExtraction(current, { ...selection, ...options }, scanner, log);
      traces.written = pathsOfChanged(result.files);
      return result;
    } finally {
      for (const directory of scanner.tree.visited) traces.directories.add(directory);
    }
  };
  return new Rerunner(project, job, listener);
}

/**
 * Compiles now, and again when a catalog, an included file or the configuration changes. An error
 * goes to the listener, and the watch goes on.
 *
 * @throws A `LexipoError` with the code `usage` for an unknown domain or locale.
 */
export function watchCompile(
  project: Project,
  settings: Omit<CompileProjectOptions, 'onDiagnostic' | 'onProgress'>,
  listener: WatchListener<CompiledFile[]>,
): Watcher {
  project.catalogs(settings);
  const job: Job<CompiledFile[]> = (current, log, traces, options) => {
    const compiler = new Compiler(current, { ...settings, ...options }, log);
    const files = compiler.run();
    traces.written = pathsOfChanged(files);
    for (const path of compiler.included) traces.directories.add(resolve(dirname(path)));
    return files;
  };
  return new Rerunner(project, job, listener);
}

import { basename, dirname, resolve } from 'node:path';
import type { Diagnostic } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import { Log } from '../log.js';
import { realPathOf, stampOf } from '../paths.js';
import { type CatalogFile, Project, type RunOptions } from '../project.js';
import { FolderWatch } from './folders.js';
import { isEmptyFile, Settler } from './settle.js';

/** Ends a watch. */
export interface Watcher {
  /** Stops watching, so that the process can end. */
  close(): void;
}

/** Gets the outcome of each run. The result is absent if an error stopped that run. */
export type WatchListener<Result> = (result: Result | undefined, diagnostics: Diagnostic[]) => void;

/** What one run read and wrote, beyond the configuration, the templates and the catalogs. */
interface FilesTouched {
  directories: Set<string>;
  written: string[];
}

export type Job<Result> = (
  project: Project,
  log: Log,
  traces: FilesTouched,
  options: RunOptions,
) => Result;

/**
 * A project without its empty catalogs, and without the domains that follow an empty template.
 * `curl URL > po/nl.po` empties the file long before it fills it.
 */
class ProjectWithoutEmptyFiles extends Project {
  /** Those that were left out so far. */
  readonly emptyFiles = new Set<string>();

  override select(options: RunOptions = {}): ProjectDomain[] {
    return super.select(options).filter((domain) => !this.#followed(domain).some(this.#isEmpty));
  }

  override catalogs(options: RunOptions = {}): CatalogFile[] {
    return super.catalogs(options).filter(({ path }) => !this.#isEmpty(path));
  }

  /** The templates that another tool writes. */
  #followed({ settings: { sources = [] }, pot }: ProjectDomain): string[] {
    const named = sources.flatMap((source) => (typeof source === 'string' ? source : source.files));
    const paths = named.length === 0 && pot ? [pot] : named.filter((path) => path.endsWith('.pot'));
    return paths.map((path) => this.path(path));
  }

  readonly #isEmpty = (path: string): boolean => {
    if (!isEmptyFile(path)) return false;
    this.emptyFiles.add(path);
    return true;
  };
}

function emptyFileNotice(file: string): Diagnostic {
  const message =
    'left alone while it is empty, because another program may be about to fill it; to start a language from it, run the command without --watch';
  return { code: 'project-file-emptied', severity: 'warning', message, file };
}

/** The folders of the configuration, the templates and the catalogs, and of what those link to. */
function directoriesOf(project: Project): string[] {
  const { root, configPath, domains } = project;
  const files = domains.flatMap(({ pot, catalogs }) => [
    ...(pot === undefined ? [] : [pot]),
    ...catalogs.namesUnder(root).map((locale) => catalogs.pathFor(locale)),
  ]);
  return [
    ...[resolve(configPath), ...files].map((path) => dirname(realPathOf(resolve(root, path)))),
    ...domains.flatMap(({ pot, catalogs }) => [
      resolve(root, dirname(pot ?? '.')),
      resolve(root, catalogs.directory),
      ...catalogs.directoriesUnder(root),
    ]),
  ];
}

/** Runs a job now, and again after each change. */
export class Rerunner<Result> implements Watcher {
  readonly #project: Project;
  readonly #job: Job<Result>;
  readonly #listener: WatchListener<Result>;
  readonly #folders = new FolderWatch((path) => this.#noteChange(path));
  readonly #settler: Settler;
  /** The stamp of each file that the last run wrote, by real path. */
  #ownWrites = new Map<string, string>();
  #isFirstRun = true;

  constructor(project: Project, job: Job<Result>, listener: WatchListener<Result>) {
    this.#project = project;
    this.#job = job;
    this.#listener = listener;
    this.#settler = new Settler(project.root, () => this.#run());
    this.#run();
  }

  close(): void {
    this.#settler.close();
    this.#folders.close();
  }

  #run(): void {
    const diagnostics: Diagnostic[] = [];
    const options = { onDiagnostic: (found: Diagnostic): void => void diagnostics.push(found) };
    const log = new Log(options);
    const { root, configPath } = this.#project;
    const traces: FilesTouched = { directories: new Set([root]), written: [] };
    const result = log.attempt(() => {
      // A file that was empty before the watch began starts a language, as in a single run.
      const project = this.#isFirstRun
        ? new Project(configPath)
        : new ProjectWithoutEmptyFiles(configPath);
      for (const directory of directoriesOf(project)) traces.directories.add(directory);
      const outcome = this.#job(project, log, traces, options);
      if (project instanceof ProjectWithoutEmptyFiles) {
        log.report([...project.emptyFiles].map(emptyFileNotice));
      }
      return outcome;
    });
    this.#isFirstRun = false;
    this.#ownWrites = new Map(traces.written.map((path) => [realPathOf(path), stampOf(path)]));
    for (const directory of traces.directories) {
      // A file may have come between reading a folder and watching it.
      if (log.attempt(() => this.#folders.add(directory))) this.#settler.noteChange(directory);
    }
    this.#listener(result, diagnostics);
  }

  #noteChange(path: string): void {
    // Locks, temporary files and editors' swap files are hidden.
    const isHidden = /^\.(?!gitignore$)/.test(basename(path));
    const isOwnWrite = this.#ownWrites.get(realPathOf(path)) === stampOf(path);
    if (!isHidden && !isOwnWrite) this.#settler.noteChange(path);
  }
}

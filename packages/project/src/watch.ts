import { dirname, resolve } from 'node:path';
import { Cache, type CacheOption, openCache } from './cache/cache.js';
import { type CompiledFile, type CompileProjectOptions, Compiler } from './compile.js';
import { type ExtractResult, runExtraction } from './extract/extract.js';
import { realPathOf } from './paths.js';
import type { Project, Selection } from './project.js';
import { ProjectScanner } from './sources/scan.js';
import { type Job, Rerunner, type Watcher, type WatchListener } from './watching/rerunner.js';

export type { Watcher, WatchListener };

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
  selection: Selection & CacheOption,
  listener: WatchListener<ExtractResult>,
): Watcher {
  project.catalogs(selection);
  const cache = openCache(project, selection) ?? new Cache();
  const job: Job<ExtractResult> = (current, log, traces, options) => {
    const scanner = new ProjectScanner(current, log, cache);
    try {
      const result = cache.saveAfter(() =>
        runExtraction(current, { ...selection, ...options }, scanner, log, cache),
      );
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
  const cache = openCache(project, settings) ?? new Cache();
  const job: Job<CompiledFile[]> = (current, log, traces, options) => {
    const compiler = new Compiler(current, { ...settings, ...options }, log, cache);
    const files = cache.saveAfter(() => compiler.run());
    traces.written = pathsOfChanged(files);
    for (const path of compiler.included) {
      traces.directories.add(resolve(dirname(path))).add(dirname(realPathOf(path)));
    }
    return files;
  };
  return new Rerunner(project, job, listener);
}

import { Entry, encodePo } from '@lexipo/core';
import {
  type FileContent,
  redoIfChanged,
  withFileLocks,
  writeFilesAtomic,
} from '@lexipo/utils/node';
import { Log } from './log.js';
import { withoutLinks } from './paths.js';
import type { Project, RunOptions } from './project.js';
import { readPo } from './read.js';

/** The options of {@link pruneProject}. */
export interface PruneOptions extends RunOptions {
  /** Only reports. */
  dryRun?: boolean;
}

/** The obsolete entries that one file loses. */
export interface PrunedFile {
  path: string;
  removed: Entry[];
}

function pruneFiles(paths: readonly string[], { dryRun }: PruneOptions, log: Log): PrunedFile[] {
  const writes: FileContent[] = [];
  const files = log.each('pruning', paths, (path) => {
    const catalog = readPo(path);
    const removed = catalog.entries.filter(({ obsolete }) => obsolete);
    if (removed.length === 0) return [];
    catalog.setItems(catalog.items.filter((item) => !(item instanceof Entry && item.obsolete)));
    writes.push({ path, data: encodePo(catalog) });
    return { path, removed };
  });
  if (dryRun) return log.finish(files.flat());
  if (log.errorCount > 0) return log.finish([]);
  writeFilesAtomic(writes);
  return files.flat();
}

/**
 * Removes the obsolete entries of catalogs and templates, and leaves all other bytes alone. With
 * `locales`, templates are left out. It returns the files that have such entries.
 *
 * @throws A `LexipoError` for an unknown domain or locale, for a failed write and, without
 * `onDiagnostic`, for a file that cannot be read. After any of these no file has changed.
 * @example
 * const [first] = pruneProject(loadProject(), { dryRun: true });
 */
export function pruneProject(project: Project, options: PruneOptions = {}): PrunedFile[] {
  const log = new Log(options);
  return redoIfChanged(() => {
    const templates = options.locales ? [] : project.templates(options).map((path) => ({ path }));
    const paths = withoutLinks([...templates, ...project.catalogs(options)]).map(
      ({ path }) => path,
    );
    return withFileLocks(options.dryRun ? [] : paths, () => pruneFiles(paths, options, log));
  });
}

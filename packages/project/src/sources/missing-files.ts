// What becomes of references to files that are not on disk.
import { extname, posix, resolve } from 'node:path';
import { languageOfFile } from '@lexipo/extract/internal';
import type { CleanupOptions } from '@lexipo/extract/node';
import type { Diagnostic } from '@lexipo/utils';
import { portablePath, statOf } from '../paths.js';
import type { Project } from '../project.js';
import type { SourceFile, SourceSet } from './source-set.js';
import type { FileTree, NotCheckedOut } from './tree.js';

export function notCheckedOutNotice(
  project: Project,
  { files, submodules }: NotCheckedOut,
): Diagnostic[] {
  const [first, ...others] = [...files, ...submodules];
  if (first === undefined) return [];
  const what =
    others.length === 0 ? 'this is' : `this and ${others.length} more of the sources are`;
  const message = `${what} not checked out; the messages that come from there stay as they are`;
  const file = project.path(first);
  return [{ code: 'project-not-checked-out', severity: 'warning', message, file }];
}

/** A reference goes if its file is among the sources, or was deleted or moved. */
export function cleanupOptionsOf(
  { root }: Project,
  referenceRoot: string,
  set: SourceSet,
  tree: FileTree,
  scanned: readonly SourceFile[],
): CleanupOptions {
  const names = new Set(scanned.map(({ path }) => posix.basename(path)));
  const kinds = new Set<string | undefined>(scanned.map(({ kind }) => kind));
  const hasScripts = scanned.some(({ path }) => extname(path) === '');
  const { files, submodules } = tree.notCheckedOut();
  const sparse = new Set(files);
  const isElsewhere = (path: string): boolean =>
    sparse.has(path) || submodules.some((folder) => path.startsWith(folder));
  const isLikeSource = (path: string): boolean =>
    names.has(posix.basename(path)) ||
    (extname(path) !== '' && !path.includes(':') && kinds.has(languageOfFile(path)?.name));
  const covers = (reference: string): boolean => {
    // Other tools also write references that are no paths, such as `model:ir.ui.view`.
    if (extname(reference) === '' && !hasScripts) return false;
    const absolute = resolve(referenceRoot, reference);
    const path = portablePath(root, absolute);
    if (isElsewhere(path)) return false;
    return set.covers(path) || (isLikeSource(path) && !statOf(absolute) && !tree.skips('.', path));
  };
  const hasFile = (reference: string): boolean => {
    const absolute = resolve(referenceRoot, reference);
    return statOf(absolute) !== undefined || isElsewhere(portablePath(root, absolute));
  };
  // With any file to keep, entries without references stay too: they may come from that file.
  const keep = Object.values(set.notCheckedOut())
    .flat()
    .map((path) => portablePath(referenceRoot, resolve(root, path)));
  const options = { covers, hasFile, keep };
  return options;
}

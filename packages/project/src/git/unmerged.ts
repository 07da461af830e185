// The files that git has left in conflict.

import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Diagnostic } from '@lexipo/utils';
import type { RepositoryPath, RepositoryPaths } from './places.js';
import type { GitRepository } from './repository.js';

export interface UnmergedFile extends RepositoryPath {
  /** From the working directory. */
  file: string;
  /** The modes of its versions. */
  modes: Set<string>;
  /** The objects of its versions. A side that deleted it has none. */
  objects: { base?: string; ours?: string; theirs?: string };
}

const ROLES_BY_STAGE = { 1: 'base', 2: 'ours', 3: 'theirs' } as const;

/** What became of one file that git had left in conflict. */
export interface ResolvedFile {
  /** From the working directory. */
  path: string;
  /** `merged` is staged, `conflicts` holds markers, and `left` was not touched. */
  outcome: 'merged' | 'conflicts' | 'left';
  /** Set for a committed output, which was compiled anew. */
  compiled?: true;
  diagnostics: readonly Diagnostic[];
}

/** Those under `paths`, which are from the repository's top, or else all. */
export function unmergedIn(
  repository: GitRepository,
  paths: readonly string[] = [],
): UnmergedFile[] {
  const files = new Map<string, UnmergedFile>();
  for (const record of repository.records('ls-files', '--unmerged', '-z', '--', ...paths)) {
    const [, mode = '', object, stage, path = ''] =
      /^(\d+) (\w+) ([123])\t(.*)$/s.exec(record) ?? [];
    const file = relative('.', join(repository.top, path));
    const found = files.get(path) ?? { repository, path, file, modes: new Set(), objects: {} };
    found.modes.add(mode);
    found.objects[ROLES_BY_STAGE[Number(stage) as 1 | 2 | 3]] = object;
    files.set(path, found);
  }
  return [...files.values()];
}

/** The submodules that are checked out in a repository, however deep. */
export function submodulesOf(repository: GitRepository, places: RepositoryPaths): GitRepository[] {
  return repository
    .submodules()
    .map((path) => join(repository.top, path))
    .filter((folder) => existsSync(join(folder, '.git')))
    .map((folder) => places.of(folder).repository)
    .filter(({ top }) => top.length > repository.top.length)
    .flatMap((submodule) => [submodule, ...submodulesOf(submodule, places)]);
}

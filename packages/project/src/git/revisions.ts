// The two versions that `lexipo diff` compares, in each repository that holds catalogs.
import { fail, quoted } from '@lexipo/utils';
import { portablePath } from '../paths.js';
import type { RepositoryPaths } from './places.js';
import { type GitRepository, isWithin, MODES } from './repository.js';

/** A commit, or the working tree if it has no object. */
export interface Version {
  name: string;
  object?: string;
}

export type Versions = [old: Required<Version>, current: Version];

const WORKING_TREE = { name: '' };
const DEEPEN = 'this clone is shallow, and `git fetch --unshallow` brings the rest of its history';

function emptyTreeOf(repository: GitRepository): string {
  return String(repository.run('hash-object', '-t', 'tree', '--stdin')).trim();
}

function findCommit(repository: GitRepository, name: string): string | undefined {
  return repository.line('rev-parse', '--verify', '--end-of-options', `${name}^{commit}`);
}

function commitOf(repository: GitRepository, name: string): Required<Version> {
  const object = findCommit(repository, name);
  if (object) return { name, object };
  const hint = repository.isShallow ? `; ${DEEPEN}` : '';
  return fail('git-unknown-revision', `git knows no revision ${quoted(name)}${hint}`);
}

function ownVersions(repository: GitRepository, revision: string | undefined): Versions {
  if (revision === undefined && !findCommit(repository, 'HEAD')) {
    return [{ name: 'HEAD', object: emptyTreeOf(repository) }, WORKING_TREE];
  }
  const [from, dots, to] = (revision ?? 'HEAD').split(/(\.{2,3})/);
  const old = commitOf(repository, from || 'HEAD');
  if (!dots) return [old, WORKING_TREE];
  const current = commitOf(repository, to || 'HEAD');
  if (dots === '..') return [old, current];
  const fork = repository.line('merge-base', old.object, current.object);
  if (fork) return [{ name: fork.slice(0, 7), object: fork }, current];
  const hint = repository.isShallow ? `; ${DEEPEN}` : '';
  const message = `${quoted(old.name)} and ${quoted(current.name)} have no common commit${hint}`;
  return fail('git-no-merge-base', message);
}

/** The commit of a submodule that a version of the repository around it records. */
function recordedIn(
  parent: GitRepository,
  submodule: GitRepository,
  version: Required<Version>,
): string {
  const path = portablePath(parent.top, submodule.top);
  const entry = parent.treeEntry(version.object, path);
  if (!entry) return emptyTreeOf(submodule);
  if (entry.mode !== MODES.submodule) {
    const message = `${quoted(path)} was not a submodule yet in ${version.name}, so its files cannot be compared`;
    fail('git-submodule', message);
  }
  const message = `the submodule ${quoted(path)} lacks the commit that ${version.name} records: run \`git fetch\` in it`;
  return findCommit(submodule, entry.object) ?? fail('git-submodule', message);
}

/**
 * What a revision or range means in a repository. A submodule follows the repository around it, as
 * in `git diff --submodule=diff`, unless the project itself is in that submodule.
 */
export function versionsIn(
  repository: GitRepository,
  revision: string | undefined,
  project: { root: string; places: RepositoryPaths },
): Versions {
  const outer = repository.line('rev-parse', '--show-superproject-working-tree');
  if (!outer || isWithin(repository.top, project.root)) return ownVersions(repository, revision);
  const parent = project.places.of(outer).repository;
  const [old, { name, object }] = versionsIn(parent, revision, project);
  return [
    { name: old.name, object: recordedIn(parent, repository, old) },
    { name, object: object && recordedIn(parent, repository, { name, object }) },
  ];
}

import { dirname, join, resolve } from 'node:path';
import { type ConflictStyle, formatOfPath } from '@lexipo/core';
import { type Diagnostic, fail, isError, LexipoError } from '@lexipo/utils';
import { addToGroup } from '@lexipo/utils/internal';
import { isOutput } from '../outputs/recompile.js';
import { realPathOf } from '../paths.js';
import { findConfig, loadProject, type Project } from '../project.js';
import { unlessFaulty } from '../unless-faulty.js';
import { RepositoryPaths } from './places.js';
import { type GitRepository, isWithin, MODES } from './repository.js';
import { resolveCatalog } from './resolve-catalog.js';
import { resolveOutputs } from './resolve-outputs.js';
import { type ResolvedFile, submodulesOf, type UnmergedFile, unmergedIn } from './unmerged.js';

/** Which files {@link resolveConflicts} merges, and how. */
export interface ResolveOptions {
  /** Files or folders. By default, every PO file and output of the repository and its submodules. */
  paths?: readonly string[];
  /** `markers` by default. */
  conflicts?: ConflictStyle;
  /** Also replaces a file that someone has begun to settle by hand. */
  force?: boolean;
}

/** `resolve` also works where there is no usable configuration. */
function projectAround(directory: string): Project | undefined {
  const configPath = findConfig(directory);
  return configPath === undefined ? undefined : unlessFaulty(() => loadProject(configPath));
}

/** The folder's own repository with its submodules, and any that the project's links lead into. */
function repositoriesAround(directory: string, places: RepositoryPaths): GitRepository[] {
  const project = projectAround(directory);
  const catalogs = unlessFaulty(() => project?.catalogs()) ?? [];
  const linked = catalogs.flatMap(
    ({ path }) => unlessFaulty(() => places.of(path).repository) ?? [],
  );
  const findOwn = (): GitRepository => places.of(directory).repository;
  const own = linked.length > 0 ? unlessFaulty(findOwn) : findOwn();
  return [...new Set([...(own ? [own, ...submodulesOf(own, places)] : []), ...linked])];
}

function findUnmerged(
  directory: string,
  paths: readonly string[],
  places: RepositoryPaths,
): UnmergedFile[] {
  if (paths.length === 0) {
    return repositoriesAround(directory, places).flatMap((repository) => unmergedIn(repository));
  }
  const files = paths.flatMap((named) => {
    const absolute = resolve(directory, named);
    const { repository, path } = places.of(absolute);
    const inner = submodulesOf(repository, places).filter(({ top }) =>
      isWithin(realPathOf(absolute), top),
    );
    return [...unmergedIn(repository, [path]), ...inner.flatMap((each) => unmergedIn(each))];
  });
  return [...new Map(files.map((unmerged) => [unmerged.file, unmerged])).values()];
}

function holdsCatalogs({ repository, path }: UnmergedFile, places: RepositoryPaths): boolean {
  const submodule = unlessFaulty(() => places.of(join(repository.top, path)).repository);
  if (!submodule || submodule === repository) return false;
  return submodule.records('ls-files', '-z').some((each) => formatOfPath(each) === 'po');
}

/** Finds the project whose output a file is: the one around it, or the one around `directory`. */
function ownerFinder(directory: string): (unmerged: UnmergedFile) => Project | undefined {
  const projects = new Map<string | undefined, Project | undefined>();
  const projectOf = (folder: string): Project | undefined => {
    const configPath = findConfig(folder);
    if (!projects.has(configPath)) projects.set(configPath, projectAround(folder));
    return projects.get(configPath);
  };
  return ({ file }) =>
    [dirname(file), directory]
      .map(projectOf)
      .find((project) => project && unlessFaulty(() => isOutput(project, file)));
}

function resolveFile(unmerged: UnmergedFile, options: ResolveOptions): Diagnostic[] {
  const { file, modes } = unmerged;
  if (modes.has(MODES.submodule)) {
    const message =
      'each side has another commit of this submodule: merge the two in it, and then `git add` it here';
    fail('git-submodule', message, { file });
  }
  if (modes.has(MODES.link)) {
    const message = 'this is a link on at least one side: choose a side, and then `git add` it';
    fail('resolve-not-merged', message, { file });
  }
  const isCatalog = formatOfPath(file) === 'po';
  if (!isCatalog && unmerged.objects.ours && unmerged.objects.theirs) {
    const message =
      'no lexipo.config.json that can be read names this file as an output: compile it from its catalog, and then `git add` it';
    fail('resolve-not-merged', message, { file });
  }
  return resolveCatalog(unmerged, options);
}

function outcomeOf({ file: path }: UnmergedFile, settle: () => Diagnostic[]): ResolvedFile {
  try {
    const diagnostics = settle();
    return { path, outcome: diagnostics.some(isError) ? 'conflicts' : 'merged', diagnostics };
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    return { path, outcome: 'left', diagnostics: error.diagnostics };
  }
}

/**
 * Merges by message the PO files that git has left in conflict, from the versions in its index,
 * and stages those that merge. A project's outputs in conflict are then compiled anew and staged. A
 * fault in one file does not stop the others.
 *
 * @throws A `LexipoError` if the folder is in no git repository, or git fails.
 * @example
 * for (const { path, outcome } of resolveConflicts('.')) console.log(outcome, path);
 */
export function resolveConflicts(directory = '.', options: ResolveOptions = {}): ResolvedFile[] {
  const places = new RepositoryPaths();
  const ownerOf = ownerFinder(directory);
  const resolved: ResolvedFile[] = [];
  const outputs = new Map<Project, UnmergedFile[]>();
  for (const unmerged of findUnmerged(directory, options.paths ?? [], places)) {
    const { modes, objects, path } = unmerged;
    const project = ownerOf(unmerged);
    const isWanted = modes.has(MODES.submodule)
      ? holdsCatalogs(unmerged, places)
      : project !== undefined || formatOfPath(path) === 'po' || formatOfPath(path) === 'mo';
    if (project && objects.ours && objects.theirs && !modes.has(MODES.link)) {
      addToGroup(outputs, project, unmerged);
    } else if (isWanted) resolved.push(outcomeOf(unmerged, () => resolveFile(unmerged, options)));
  }
  return [...resolved, ...[...outputs].flatMap((each) => resolveOutputs(...each))];
}

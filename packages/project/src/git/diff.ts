import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { type Catalog, diffCatalogs, type FileDiff, hasChanges, parsePo } from '@lexipo/core';
import { fail, LexipoError, quoted } from '@lexipo/utils';
import { enableLegacyCharsets, readBytes } from '@lexipo/utils/node';
import { couldNameLanguage, foldLocale, isLocaleName } from '../languages.js';
import type { Project, RunOptions } from '../project.js';
import { git, gitRecords, tryGit, workTreeOf } from './git.js';

/** What {@link diffProject} compares. */
export interface ProjectDiffOptions extends RunOptions {
  /**
   * A revision to compare the working tree with, `HEAD` by default. `A..B` compares two revisions,
   * and `A...B` shows what B did since it parted from A.
   */
  revision?: string;
}

/** A commit, or the working tree if it has no object. */
interface Version {
  name: string;
  object?: string;
}

function commitOf(root: string, name: string): Version {
  const object = tryGit(root, 'rev-parse', '--verify', '--end-of-options', `${name}^{commit}`);
  if (!object) fail('git-unknown-revision', `git knows no revision ${quoted(name)}`);
  return { name, object: String(object).trim() };
}

function versionsOf(root: string, revision: string | undefined): [Version, Version] {
  const workingTree = { name: '' };
  if (revision === undefined && !tryGit(root, 'rev-parse', '--verify', 'HEAD')) {
    const emptyTree = String(git(root, 'hash-object', '-t', 'tree', '--stdin')).trim();
    return [{ name: 'HEAD', object: emptyTree }, workingTree];
  }
  const [from, dots, to] = (revision ?? 'HEAD').split(/(\.{2,3})/);
  const old = commitOf(root, from || 'HEAD');
  if (!dots) return [old, workingTree];
  const current = commitOf(root, to || 'HEAD');
  if (dots === '..') return [old, current];
  const fork = String(git(root, 'merge-base', old.object!, current.object!)).trim();
  return [{ name: fork.slice(0, 7), object: fork }, current];
}

/** From the project's root. A catalog that git does not track yet is new. */
function changedPaths(top: string, root: string, [old, current]: readonly Version[]): string[] {
  const objects = [old!.object!, current!.object ?? []].flat();
  const changed = gitRecords(top, 'diff', '--name-only', '--no-renames', '-z', ...objects, '--');
  const untracked = current!.object
    ? []
    : gitRecords(top, 'ls-files', '--others', '--exclude-standard', '-z');
  const prefix = String(git(root, 'rev-parse', '--show-prefix')).trim();
  return [...new Set([...changed, ...untracked])].map((path) =>
    posix.relative(`/${prefix}`, `/${path}`),
  );
}

/** Each domain's template comes first, because it says once what its catalogs would each repeat. */
function selectedAmong(paths: readonly string[], project: Project, options: RunOptions): string[] {
  const wanted = options.locales?.map(foldLocale);
  const selected = project.select(options).flatMap(({ pot, catalogs }) => {
    const isCatalog = (path: string): boolean => {
      const locale = catalogs.localeIn(path);
      if (locale === undefined || path === pot) return false;
      if (!isLocaleName(locale) && !couldNameLanguage(locale)) return false;
      return wanted?.includes(foldLocale(locale)) ?? true;
    };
    return [...paths.filter((path) => path === pot && !wanted), ...paths.filter(isCatalog).sort()];
  });
  return [...new Set(selected)];
}

/** A file that a version lacks is an empty catalog. */
function catalogIn({ name, object }: Version, project: Project, fromRoot: string): Catalog {
  const path = project.path(fromRoot);
  if (!object) return parsePo(existsSync(path) ? readBytes(path) : '', { filename: path });
  const bytes = tryGit(project.root, 'cat-file', '--filters', `${object}:./${fromRoot}`);
  return parsePo(bytes ?? '', { filename: `${name}:${path}` });
}

/**
 * What a reviewer needs to know of the changes in a project's templates and catalogs. A file that
 * is not valid PO goes to `onDiagnostic`, and the others are still compared.
 *
 * @throws A `LexipoError` if the project is in no git repository, or git knows no such revision.
 * @example
 * console.log(renderDiff(diffProject(loadProject(), { revision: 'main...' })));
 */
export function diffProject(project: Project, options: ProjectDiffOptions = {}): FileDiff[] {
  enableLegacyCharsets();
  const top = workTreeOf(project.root);
  // Only for its refusal of a language that the project does not have.
  if (options.locales) project.catalogs({ domains: options.domains, locales: options.locales });
  const versions = versionsOf(project.root, options.revision);
  const paths = selectedAmong(changedPaths(top, project.root, versions), project, options);
  const diffs = paths.flatMap((fromRoot) => {
    try {
      const [old, current] = versions.map((version) => catalogIn(version, project, fromRoot));
      return { file: project.path(fromRoot), ...diffCatalogs(old!, current!) };
    } catch (error) {
      if (!(error instanceof LexipoError) || !options.onDiagnostic) throw error;
      error.diagnostics.forEach(options.onDiagnostic);
      return [];
    }
  });
  return diffs.filter(hasChanges);
}

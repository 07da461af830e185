import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { type Catalog, diffCatalogs, type FileDiff, hasChanges, parsePo } from '@lexipo/core';
import { inFile, LexipoError } from '@lexipo/utils';
import { enableLegacyCharsets, readBytes } from '@lexipo/utils/node';
import type { ProjectDomain } from '../domain.js';
import { couldNameLanguage, foldLocale, isLocaleName } from '../languages.js';
import { portablePath, realPathOf } from '../paths.js';
import type { Project, RunOptions } from '../project.js';
import { type RepositoryPath, RepositoryPaths } from './places.js';
import { type GitRepository, MODES } from './repository.js';
import { type Version, type Versions, versionsIn } from './revisions.js';

/** What {@link diffProject} compares. */
export interface ProjectDiffOptions extends RunOptions {
  /**
   * A revision to compare the working tree with, `HEAD` by default. `A..B` compares two revisions,
   * and `A...B` shows what B did since it parted from A.
   */
  revision?: string;
}

/** The versions that are compared in one repository, and the paths in which they differ. */
interface Comparison {
  versions: Versions;
  changed: Set<string>;
}

/** A catalog that git does not track yet is new. */
function compare(repository: GitRepository, versions: Versions): Comparison {
  const [old, current] = versions;
  const objects = [old.object, current.object ?? []].flat();
  const changed = repository.records('diff', '--name-only', '--no-renames', '-z', ...objects, '--');
  const untracked = current.object
    ? []
    : repository.records('ls-files', '--others', '--exclude-standard', '-z');
  return { versions, changed: new Set([...changed, ...untracked]) };
}

/** Finds the changed files of a project, in all the repositories that hold them. */
class Changes {
  readonly #project: Project;
  readonly #options: ProjectDiffOptions;
  readonly #places = new RepositoryPaths();
  readonly #comparisons = new Map<GitRepository, Comparison>();

  constructor(project: Project, options: ProjectDiffOptions) {
    this.#project = project;
    this.#options = options;
  }

  in(repository: GitRepository): Comparison {
    const project = { root: realPathOf(this.#project.root), places: this.#places };
    const comparison =
      this.#comparisons.get(repository) ??
      compare(repository, versionsIn(repository, this.#options.revision, project));
    this.#comparisons.set(repository, comparison);
    return comparison;
  }

  /**
   * By their paths from the project's root. The template comes first, because it says once what
   * the catalogs would each repeat.
   */
  of(domain: ProjectDomain): [string, RepositoryPath][] {
    const { template, pattern, layout, elsewhere } = this.#places.ofDomain(this.#project, domain);
    const { repository } = pattern;
    const byLocale = new Map(elsewhere);
    for (const path of this.in(repository).changed) {
      const locale = layout.localeIn(path);
      if (locale === undefined || byLocale.has(locale)) continue;
      const isLanguage = isLocaleName(locale) || couldNameLanguage(locale);
      if (isLanguage) byLocale.set(locale, { repository, path });
    }
    const wanted = this.#options.locales?.map(foldLocale);
    const files = [...byLocale]
      .filter(([locale]) => wanted?.includes(foldLocale(locale)) ?? true)
      .map(([locale, place]): [string, RepositoryPath] => [domain.catalogs.pathFor(locale), place])
      .filter(([fromRoot]) => fromRoot !== domain.pot)
      .sort(([a], [b]) => (a < b ? -1 : 1));
    if (domain.pot && template && !wanted) files.unshift([domain.pot, template]);
    return files.filter(([, place]) => this.in(place.repository).changed.has(place.path));
  }
}

/** A file that a version lacks is an empty catalog. So is a link, since its target is compared. */
function catalogIn(
  { name, object }: Version,
  { repository, path }: RepositoryPath,
  file: string,
): Catalog {
  if (!object) {
    const own = join(repository.top, path);
    const isFile = lstatSync(own, { throwIfNoEntry: false })?.isFile();
    return parsePo(isFile ? readBytes(own) : '', { filename: file });
  }
  const filename = `${name}:${file}`;
  const entry = repository.treeEntry(object, path);
  if (!entry || entry.mode === MODES.link) return parsePo('', { filename });
  return parsePo(
    inFile(filename, () => repository.read(entry.object, path)),
    { filename },
  );
}

/**
 * What a reviewer needs to know of the changes in a project's templates and catalogs. A file that
 * is not valid PO, or that git cannot fetch, goes to `onDiagnostic`, and the others are still compared.
 *
 * @throws A `LexipoError` if the catalogs are in no git repository, or git lacks a revision.
 * @example
 * console.log(renderDiff(diffProject(loadProject(), { revision: 'main...' })));
 */
export function diffProject(project: Project, options: ProjectDiffOptions = {}): FileDiff[] {
  enableLegacyCharsets();
  // Called only because it throws for a language that the project does not have.
  if (options.locales) project.catalogs({ domains: options.domains, locales: options.locales });
  const changes = new Changes(project, options);
  const files = new Map(project.select(options).flatMap((domain) => changes.of(domain)));
  const diffs = [...files].flatMap(([fromRoot, place]) => {
    const file = portablePath('.', project.path(fromRoot));
    const [old, current] = changes.in(place.repository).versions;
    try {
      return {
        file,
        ...diffCatalogs(catalogIn(old, place, file), catalogIn(current, place, file)),
      };
    } catch (error) {
      if (!(error instanceof LexipoError) || !options.onDiagnostic) throw error;
      error.diagnostics.forEach(options.onDiagnostic);
      return [];
    }
  });
  return diffs.filter(hasChanges);
}

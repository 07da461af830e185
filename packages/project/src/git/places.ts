// Where git keeps a project's files. Behind a link or in a submodule, that is not where the
// configuration says.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fail, quoted } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import { Layout } from '../layout.js';
import { portablePath, realPathOf, statOf } from '../paths.js';
import type { Project } from '../project.js';
import { GitRepository, MODES } from './repository.js';

/** A file, or a pattern with `{locale}`, in the repository that holds it. */
export interface RepositoryPath {
  repository: GitRepository;
  /** From the repository's top, with forward slashes. */
  path: string;
}

/** Where git keeps the files of one domain. */
export interface DomainPaths {
  template: RepositoryPath | undefined;
  /** Where the catalogs' layout leads. */
  pattern: RepositoryPath;
  /** The layout as it is spelt from the top of that repository. */
  layout: Layout;
  /** By locale, the catalogs that exist and are somewhere else, each behind a link of its own. */
  elsewhere: Map<string, RepositoryPath>;
}

/** The real path of what exists, followed by the part that does not. */
function resolveLinks(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realPathOf(path);
  return join(resolveLinks(dirname(path)), basename(path));
}

function nearestFolder(path: string, isWanted: (folder: string) => boolean): string | undefined {
  for (let folder = path; ; folder = dirname(folder)) {
    if (isWanted(folder)) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** Finds the repository that holds a path, and asks git only once about each repository. */
export class RepositoryPaths {
  readonly #repositories = new Map<string, GitRepository>();

  /** @throws A `LexipoError` with the code `git-no-repository` if no repository holds the path. */
  of(path: string): RepositoryPath {
    const real = resolveLinks(resolve(path));
    const folder = nearestFolder(real, (each) => statOf(each)?.isDirectory() ?? false) ?? real;
    const key = nearestFolder(folder, (each) => existsSync(join(each, '.git'))) ?? folder;
    const repository = this.#repositories.get(key) ?? this.#open(folder);
    this.#repositories.set(key, repository);
    return { repository, path: portablePath(repository.top, real) };
  }

  #open(folder: string): GitRepository {
    const opened = GitRepository.at(folder, relative('.', folder) || undefined);
    return [...this.#repositories.values()].find(({ top }) => top === opened.top) ?? opened;
  }

  /** @throws A `LexipoError` if a file is in no repository, or in a submodule that is not there. */
  ofDomain(project: Project, domain: ProjectDomain): DomainPaths {
    const { catalogs, pot, name } = domain;
    const pattern = this.of(project.path(catalogs.pattern));
    const layout = new Layout(pattern.path, name);
    const template = pot ? this.of(project.path(pot)) : undefined;
    refuseMissingSubmodule(pattern);
    const elsewhere = new Map<string, RepositoryPath>();
    for (const { locale, path } of project.catalogs({ domains: [name] })) {
      const place = this.of(path);
      const isExpected =
        place.repository === pattern.repository && layout.localeIn(place.path) !== undefined;
      if (!isExpected) elsewhere.set(locale, place);
    }
    return { template, pattern, layout, elsewhere };
  }
}

/** A submodule that is not checked out is an empty folder of the repository around it. */
function refuseMissingSubmodule({ repository, path }: RepositoryPath): void {
  const parts = path.split('/');
  const fits = (part: string, at: number): boolean =>
    part === parts[at] || (parts[at]?.includes('{locale}') ?? false);
  const missing = repository.submodules().find((submodule) => {
    const folder = join(repository.top, submodule);
    const isEmpty = existsSync(folder) && !existsSync(join(folder, '.git'));
    return isEmpty && submodule.split('/').every(fits) && isGitlink(repository, submodule);
  });
  if (missing === undefined) return;
  const message = `the catalogs are in the submodule ${quoted(missing)}, which is not checked out: run \`git submodule update --init\``;
  fail('git-submodule', message);
}

/** Whether a repository tracks this folder as a submodule. `.gitmodules` may be out of date. */
function isGitlink(repository: GitRepository, path: string): boolean {
  const [record = ''] = repository.records('ls-files', '--stage', '-z', '--', path);
  return record.startsWith(MODES.submodule) && record.endsWith(`\t${path}`);
}

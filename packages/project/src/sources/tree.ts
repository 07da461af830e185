import { type Dirent, readdirSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { type Diagnostic, fail } from '@lexipo/utils';
import { isFile, portablePath, realPathOf, stampOf, statOf } from '../paths.js';
import { IgnoreRules } from './ignore-rules.js';

/** What git has and the disk lacks. */
export interface NotCheckedOut {
  /** Those that a sparse checkout leaves out. */
  files: string[];
  /** Each ends in a slash. */
  submodules: string[];
}

const isNeverSource = (name: string): boolean => name === 'node_modules' || name.startsWith('.');

function readDirectory(path: string): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !isNeverSource(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    return fail('file-read-failed', `cannot read this folder (${code})`, { file: path });
  }
}

const namesOf = (children: readonly Dirent[]): string => children.map(({ name }) => name).join('/');

/**
 * The files of a project as they are during one run, without `node_modules`, hidden names and what
 * git would ignore. Paths start at the project's root, and have forward slashes.
 */
export class FileTree {
  readonly #root: string;
  readonly #rules: IgnoreRules;
  readonly #listings = new Map<string, string[]>();
  /** Each folder as it was read, by absolute path. */
  readonly #folders = new Map<string, { stamp: string; names: string }>();
  #notCheckedOut: NotCheckedOut | undefined;
  /** The absolute path of each folder that was read, or that holds the target of a link. */
  readonly visited = new Set<string>();

  constructor(root: string) {
    this.#root = root;
    this.#rules = new IgnoreRules(root);
  }

  /** The files under a folder, or the one file. What is named here counts even if it is ignored. */
  filesUnder(base: string): string[] {
    let files = this.#listings.get(base);
    if (!files) {
      files = [];
      const absolute = resolve(this.#root, base);
      if (isFile(absolute)) {
        files.push(base);
        this.visited.add(dirname(absolute)).add(dirname(realPathOf(absolute)));
      } else this.#walk(base, this.#heedsGit(base), [], files);
      this.#listings.set(base, files);
    }
    return files;
  }

  /** Whether `filesUnder(base)` would pass over this file. It need not exist. */
  skips(base: string, file: string): boolean {
    if (posix.relative(base, file).split('/').some(isNeverSource)) return true;
    return this.#heedsGit(base) && this.#rules.isIgnored(file);
  }

  /** The absolute path of a folder that has gained or lost a file since it was read, if one has. */
  changedFolder(): string | undefined {
    // Our own locks and temporary files change a folder's stamp too, but are hidden.
    for (const [path, { stamp, names }] of this.#folders) {
      if (stampOf(path) !== stamp && namesOf(readDirectory(path)) !== names) return path;
    }
    return undefined;
  }

  notCheckedOut(): NotCheckedOut {
    this.#notCheckedOut ??= this.#askGit();
    return this.#notCheckedOut;
  }

  #askGit(): NotCheckedOut {
    const repository = this.#rules.repositoryOf('.');
    if (!repository) return { files: [], submodules: [] };
    const { files, submodules } = repository.notCheckedOut();
    const fromRoot = (path: string): string => portablePath(this.#root, join(repository.top, path));
    return {
      files: files.map(fromRoot),
      submodules: submodules.map((path) => `${fromRoot(path)}/`),
    };
  }

  /** Says where git could not tell which files it tracks. */
  notices(): Diagnostic[] {
    return this.#rules.repositories
      .filter(({ isIndexUnknown }) => isIndexUnknown)
      .map(({ top }) => ({
        code: 'git-failed',
        severity: 'info',
        message: 'git cannot list its files here, so all that a .gitignore names is passed over',
        file: portablePath('.', top),
      }));
  }

  #heedsGit(base: string): boolean {
    return !this.#rules.isExcluded(`${base}/`);
  }

  #walk(directory: string, heedsGit: boolean, ancestors: string[], files: string[]): void {
    const absolute = resolve(this.#root, directory);
    const real = realPathOf(absolute);
    if (ancestors.includes(real)) return;
    this.visited.add(absolute);
    const stamp = stampOf(absolute);
    const children = readDirectory(absolute);
    this.#folders.set(absolute, { stamp, names: namesOf(children) });
    for (const child of children) {
      const path = directory === '.' ? child.name : `${directory}/${child.name}`;
      const isLink = child.isSymbolicLink();
      const kind = isLink ? statOf(join(absolute, child.name)) : child;
      const isDirectory = kind?.isDirectory();
      if (heedsGit && this.#rules.isIgnored(isDirectory ? `${path}/` : path)) continue;
      if (isDirectory) this.#walk(path, heedsGit, [...ancestors, real], files);
      else if (kind?.isFile()) {
        files.push(path);
        if (isLink) this.visited.add(dirname(realPathOf(join(absolute, child.name))));
      }
    }
  }
}

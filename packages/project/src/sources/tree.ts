import { type Dirent, readdirSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { fail } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import ignore, { type Ignore } from 'ignore';
import { isFile, portablePath, realPathOf, statOf } from '../paths.js';

/** The rules of one `.gitignore`, and how a path from the project's root reads from its folder. */
interface IgnoreFile {
  rules: Ignore;
  localPath(fromRoot: string): string;
}

const isNeverSource = (name: string): boolean => name === 'node_modules' || name.startsWith('.');

function readDirectory(path: string): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    return fail('file-read-failed', `cannot read this folder (${code})`, { file: path });
  }
}

/**
 * The files of a project as they are during one run, without `node_modules`, hidden names and what
 * a `.gitignore` names. Paths start at the project's root, and have forward slashes.
 */
export class FileTree {
  readonly #root: string;
  readonly #ignoreFiles = new Map<string, IgnoreFile[]>();
  readonly #listings = new Map<string, string[]>();
  /** The absolute path of each folder that was read. */
  readonly visited = new Set<string>();

  constructor(root: string) {
    this.#root = root;
  }

  /** The files under a folder, or the one file. What is named here counts even if it is ignored. */
  filesUnder(base: string): string[] {
    let files = this.#listings.get(base);
    if (!files) {
      files = [];
      if (isFile(resolve(this.#root, base))) {
        files.push(base);
        this.visited.add(resolve(this.#root, base, '..'));
      } else this.#walk(base, this.#heedsGit(base), [], files);
      this.#listings.set(base, files);
    }
    return files;
  }

  /** Whether `filesUnder(base)` would pass over this file. It need not exist. */
  skips(base: string, file: string): boolean {
    if (posix.relative(base, file).split('/').some(isNeverSource)) return true;
    return this.#heedsGit(base) && this.#isIgnored(file, posix.dirname(file));
  }

  #heedsGit(base: string): boolean {
    return !this.#isIgnored(`${base}/`, portablePath(this.#root, resolve(this.#root, base, '..')));
  }

  #walk(directory: string, heedsGit: boolean, ancestors: string[], files: string[]): void {
    const absolute = resolve(this.#root, directory);
    const real = realPathOf(absolute);
    if (ancestors.includes(real)) return;
    this.visited.add(absolute);
    for (const child of readDirectory(absolute)) {
      if (isNeverSource(child.name)) continue;
      const path = directory === '.' ? child.name : `${directory}/${child.name}`;
      const kind = child.isSymbolicLink() ? statOf(join(absolute, child.name)) : child;
      const isDirectory = kind?.isDirectory();
      if (heedsGit && this.#isIgnored(isDirectory ? `${path}/` : path, directory)) continue;
      if (isDirectory) this.#walk(path, heedsGit, [...ancestors, real], files);
      else if (kind?.isFile()) files.push(path);
    }
  }

  /** As in git, the nearest file with a rule for the path decides. */
  #isIgnored(path: string, parent: string): boolean {
    for (const { rules, localPath } of this.#ignoreFilesOf(parent)) {
      const local = localPath(path);
      if (!ignore.isPathValid(local)) continue;
      const { ignored, unignored } = rules.test(local);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Nearest first. Above the project's root they count only within the same repository. */
  #ignoreFilesOf(directory: string): IgnoreFile[] {
    let files = this.#ignoreFiles.get(directory);
    if (files) return files;
    const absolute = resolve(this.#root, directory);
    const isInside = directory !== '.' && !directory.startsWith('..');
    const goesOn = isInside || (!hasGit(absolute) && isInRepository(absolute));
    files = goesOn ? this.#ignoreFilesOf(portablePath(this.#root, dirname(absolute))) : [];
    const path = join(absolute, '.gitignore');
    if (isFile(path) && (directory === '.' || isInside || isInRepository(absolute))) {
      const rules = ignore({ ignorecase: false }).add(new TextDecoder().decode(readBytes(path)));
      files = [{ rules, localPath: this.#pathsFrom(directory) }, ...files];
    }
    this.#ignoreFiles.set(directory, files);
    return files;
  }

  #pathsFrom(directory: string): IgnoreFile['localPath'] {
    if (directory === '.') return (path) => path;
    if (!directory.startsWith('..')) return (path) => path.slice(directory.length + 1);
    const toRoot = portablePath(resolve(this.#root, directory), this.#root);
    return (path) => posix.join(toRoot, path);
  }
}

const hasGit = (directory: string): boolean => statOf(join(directory, '.git')) !== undefined;

function isInRepository(directory: string): boolean {
  const parent = dirname(directory);
  return hasGit(directory) || (parent !== directory && isInRepository(parent));
}

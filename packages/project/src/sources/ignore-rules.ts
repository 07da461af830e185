import { dirname, join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { portablePath } from '../paths.js';
import { hasGit, Repository, readRules } from './repository.js';

/** One `.gitignore`. */
class IgnoreFile {
  readonly #text: string;
  readonly #ignorecase: boolean;
  readonly #byDepth = new Map<number, Ignore>();

  constructor(text: string, ignorecase: boolean) {
    this.#text = text;
    this.#ignorecase = ignorecase;
  }

  /** What the rules say of this path itself, whatever they say of its folders. */
  ignores(path: string): boolean | undefined {
    if (!ignore.isPathValid(path)) return undefined;
    const depth = path.replace(/\/$/, '').split('/').length - 1;
    const { ignored, unignored } = this.#rulesAt(depth).test(path);
    return ignored || unignored ? ignored : undefined;
  }

  /** The library ignores all in an ignored folder, but a lower `.gitignore` may have let that in. */
  #rulesAt(depth: number): Ignore {
    let rules = this.#byDepth.get(depth);
    if (!rules) {
      rules = ignore({ ignorecase: this.#ignorecase }).add(this.#text);
      for (let level = 1; level <= depth; level++) rules.add(`!/${'*/'.repeat(level)}`);
      this.#byDepth.set(depth, rules);
    }
    return rules;
  }
}

/** What holds for the children of one folder. */
interface Folder {
  repository: Repository | undefined;
  /** What goes before a child's name, to give its path from the repository's top. */
  fromTop: string;
  /** Nearest first, each with what goes before a child's name to give its path from there. */
  files: { file: IgnoreFile; prefix: string }[];
  /** Whether the rules name this folder or one above it. Nothing can let its children in again. */
  isExcluded: boolean;
}

function excludes({ files, isExcluded }: Folder, name: string): boolean {
  if (isExcluded) return true;
  for (const { file, prefix } of files) {
    const verdict = file.ignores(prefix + name);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/**
 * Which files git would ignore. Outside a repository, the `.gitignore` files from the project's root
 * down still count. Paths start at that root and need not exist; a folder's ends in a slash.
 */
export class IgnoreRules {
  readonly #root: string;
  readonly #folders = new Map<string, Folder>();
  /** Those that were met so far. */
  readonly repositories: Repository[] = [];

  constructor(root: string) {
    this.#root = root;
  }

  /** Whether a rule names the path or one of its folders, even if git tracks it. */
  isExcluded(path: string): boolean {
    const { folder, name } = this.#split(path);
    return excludes(folder, name);
  }

  isIgnored(path: string): boolean {
    const { folder, name } = this.#split(path);
    if (!excludes(folder, name)) return false;
    return !folder.repository?.tracks(folder.fromTop + name.replace(/\/$/, ''));
  }

  /** The repository that holds a folder's files. */
  repositoryOf(directory: string): Repository | undefined {
    return this.#folderAt(resolve(this.#root, directory)).repository;
  }

  #split(path: string): { folder: Folder; name: string } {
    const absolute = resolve(this.#root, path);
    const parent = dirname(absolute);
    const name = absolute.slice(parent.length).replace(/^[\\/]/, '');
    return { folder: this.#folderAt(parent), name: path.endsWith('/') ? `${name}/` : name };
  }

  #folderAt(absolute: string): Folder {
    let folder = this.#folders.get(absolute);
    if (!folder) {
      folder = this.#inherit(absolute);
      const isInProject = !/^\.\.(?:\/|$)/.test(portablePath(this.#root, absolute));
      const text = folder.repository || isInProject ? readRules(join(absolute, '.gitignore')) : '';
      const file = new IgnoreFile(text, folder.repository?.ignoresCase ?? false);
      if (text !== '') folder.files.unshift({ file, prefix: '' });
      this.#folders.set(absolute, folder);
    }
    return folder;
  }

  /** A folder before its own `.gitignore` is read. A repository inherits nothing. */
  #inherit(absolute: string): Folder {
    const start: Folder = { repository: undefined, fromTop: '', files: [], isExcluded: false };
    if (hasGit(absolute)) {
      const repository = new Repository(absolute);
      this.repositories.push(repository);
      const text = repository.excludeRules();
      const file = new IgnoreFile(text, repository.ignoresCase);
      return { ...start, repository, files: /^[^#\s]/m.test(text) ? [{ file, prefix: '' }] : [] };
    }
    if (dirname(absolute) === absolute) return start;
    const { folder, name } = this.#split(`${absolute}/`);
    return {
      repository: folder.repository,
      fromTop: folder.fromTop + name,
      files: folder.files.map(({ file, prefix }) => ({ file, prefix: prefix + name })),
      isExcluded: excludes(folder, name),
    };
  }
}

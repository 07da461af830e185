import { dirname, join, posix, resolve } from 'node:path';
import { LexipoError } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { tryGit } from '../git/git.js';
import { isFile, statOf } from '../paths.js';

/** What git's index lists. */
interface Index {
  /** Tracked files, and the folders that hold any. */
  tracked: Set<string>;
  /** Files that a sparse checkout leaves out, and submodules. */
  elsewhere: string[];
}

const SUBMODULE_MODE = '160000';

export const readRules = (path: string): string =>
  isFile(path) ? new TextDecoder().decode(readBytes(path)) : '';

export const hasGit = (directory: string): boolean => statOf(join(directory, '.git')) !== undefined;

/** The top of the working tree that an absolute folder is in, found without running git. */
export function topOf(directory: string): string | undefined {
  if (hasGit(directory)) return directory;
  const parent = dirname(directory);
  return parent === directory ? undefined : topOf(parent);
}

/** In a linked worktree or a submodule, `.git` is a file that names the real folder. */
export function gitDirectoryOf(top: string): string {
  const link = /^gitdir: (.*)/.exec(readRules(join(top, '.git')))?.[1];
  return resolve(top, link ?? '.git');
}

/** One working tree of git. Paths start at its top, and git runs only for what is asked. */
export class Repository {
  readonly top: string;
  /** True once git has failed to list its index, so that tracked files may have been passed over. */
  isIndexUnknown = false;
  #settings: Map<string, string> | undefined;
  #index: Index | undefined;

  constructor(top: string) {
    this.top = top;
  }

  get ignoresCase(): boolean {
    return this.#isOn('core.ignorecase');
  }

  /** The rules of the user's own ignore file, and then those of `info/exclude`, which win. */
  excludeRules(): string {
    const { HOME = '', XDG_CONFIG_HOME } = process.env;
    const usual = join(XDG_CONFIG_HOME || join(HOME, '.config'), 'git/ignore');
    const own = this.#setting('core.excludesfile')?.replace(/^~(?=\/)/, () => HOME) ?? usual;
    const directory = gitDirectoryOf(this.top);
    const common = resolve(directory, readRules(join(directory, 'commondir')).trim());
    return [resolve(this.top, own), join(common, 'info/exclude')].map(readRules).join('\n');
  }

  /** Whether git tracks this file, or any in this folder. */
  tracks(path: string): boolean {
    return this.#readIndex().tracked.has(path);
  }

  /** The files that a sparse checkout lacks, and the submodules that are not checked out. */
  notCheckedOut(): { files: string[]; submodules: string[] } {
    const mayLack = this.#isOn('core.sparsecheckout') || isFile(join(this.top, '.gitmodules'));
    const paths = mayLack ? this.#readIndex().elsewhere : [];
    const isSubmodule = (path: string): boolean => path.endsWith('/');
    return {
      files: paths.filter((path) => !isSubmodule(path) && !statOf(join(this.top, path))),
      submodules: paths.filter((path) => isSubmodule(path) && !hasGit(join(this.top, path))),
    };
  }

  /** Undefined if git is missing, or refuses this repository. */
  #records(...args: string[]): string[] | undefined {
    try {
      return tryGit(this.top, ...args)
        ?.toString()
        .split('\0')
        .slice(0, -1);
    } catch (error) {
      if (error instanceof LexipoError) return undefined;
      throw error;
    }
  }

  #setting(name: string): string | undefined {
    const wanted = '^core\\.(excludesfile|ignorecase|sparsecheckout)$';
    this.#settings ??= new Map(
      this.#records('config', '-z', '--get-regexp', wanted)?.map((record) => {
        const [key = '', value = 'true'] = record.split('\n');
        return [key, value];
      }),
    );
    return this.#settings.get(name);
  }

  #isOn(name: string): boolean {
    return /^(?:true|yes|on|1)$/i.test(this.#setting(name) ?? '');
  }

  #readIndex(): Index {
    if (this.#index) return this.#index;
    const index: Index = { tracked: new Set(), elsewhere: [] };
    const records = this.#records('ls-files', '-z', '-t', '--stage');
    this.isIndexUnknown = records === undefined;
    for (const record of records ?? []) {
      const [tag, mode] = record.split(' ', 2);
      const path = record.slice(record.indexOf('\t') + 1);
      if (mode === SUBMODULE_MODE) index.elsewhere.push(`${path}/`);
      else if (tag === 'S') index.elsewhere.push(path);
      for (let part = path; part !== '.' && !index.tracked.has(part); part = posix.dirname(part)) {
        index.tracked.add(part);
      }
    }
    this.#index = index;
    return index;
  }
}

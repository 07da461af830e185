import { dirname, resolve } from 'node:path';
import { fail } from '@lexipo/utils';
import { portablePath, realPathOf } from '../paths.js';
import { spawnGit } from './git.js';

/** Whether a path is a folder, or lies in it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  return !/^(?:\.\.(?:\/|$)|[A-Za-z]:)/.test(portablePath(folder, path));
}

/** One working tree of git, in which commands run from the top. */
export class GitRepository {
  /** The real path of the top folder. */
  readonly top: string;
  readonly #gitDirectory: string;
  readonly #variables: NodeJS.ProcessEnv;

  private constructor(top: string, gitDirectory: string, variables: NodeJS.ProcessEnv) {
    this.top = realPathOf(top);
    this.#gitDirectory = realPathOf(gitDirectory);
    this.#variables = { ...variables };
    // A hook of `git commit --all` gets an index of its own, which only this repository can use.
    const index = process.env.GIT_INDEX_FILE && resolve(this.top, process.env.GIT_INDEX_FILE);
    if (index && realPathOf(dirname(index)) === this.#gitDirectory) {
      this.#variables.GIT_INDEX_FILE = index;
    }
  }

  /** The repository, or else git's complaint. */
  static #discover(directory: string, variables: NodeJS.ProcessEnv): GitRepository | string {
    const args = ['rev-parse', '--show-toplevel', '--absolute-git-dir'];
    const { output, complaint } = spawnGit(directory, args, variables);
    const [top, gitDirectory] = output ? String(output).split('\n') : [];
    return top && gitDirectory ? new GitRepository(top, gitDirectory, variables) : complaint;
  }

  /** The working tree that `GIT_DIR` names, which need not have a `.git` of its own. */
  static #named(): GitRepository | undefined {
    const { GIT_DIR, GIT_WORK_TREE } = process.env;
    if (!GIT_DIR) return undefined;
    const tried = GitRepository.#discover('.', { GIT_DIR, GIT_WORK_TREE });
    if (typeof tried === 'string') return undefined;
    const variables = { GIT_DIR: tried.#gitDirectory, GIT_WORK_TREE: tried.top };
    return new GitRepository(tried.top, tried.#gitDirectory, variables);
  }

  /**
   * The innermost working tree that a folder is in.
   *
   * @throws A `LexipoError` with the code `git-no-repository` if there is none.
   */
  static at(directory: string, file?: string): GitRepository {
    const found = GitRepository.#discover(directory, {});
    const named = GitRepository.#named();
    if (named && isWithin(named.top, realPathOf(directory))) {
      if (typeof found === 'string') return named;
      const isOther = found.#gitDirectory !== named.#gitDirectory;
      if (isOther && process.env.GIT_WORK_TREE && isWithin(found.top, named.top)) return named;
    }
    if (typeof found !== 'string') return found;
    return fail('git-no-repository', `this needs a git repository: ${found}`, { file });
  }

  /** What git prints, or undefined if it fails. */
  attempt(...args: string[]): Buffer | undefined {
    return spawnGit(this.top, args, this.#variables).output;
  }

  /** What git prints. Throws a `LexipoError` with the code `git-failed` if it fails. */
  run(...args: string[]): Buffer {
    const { output, complaint } = spawnGit(this.top, args, this.#variables);
    return output ?? fail('git-failed', `git ${args[0]} failed: ${complaint}`);
  }

  /** The one line that git prints, or undefined if it fails. */
  line(...args: string[]): string | undefined {
    return this.attempt(...args)
      ?.toString()
      .trim();
  }

  /** The records of a command that was given `-z`. */
  records(...args: string[]): string[] {
    return String(this.run(...args))
      .split('\0')
      .slice(0, -1);
  }

  /** A file's bytes as a checkout to `path` gives them. A partial clone may fail to fetch them. */
  read(blob: string, path: string): Buffer {
    return this.run('cat-file', '--filters', `--path=${path}`, blob);
  }

  /** What a commit or tree has at a path, if anything. */
  treeEntry(tree: string, path: string): { mode: string; object: string } | undefined {
    const [record = ''] = this.records('ls-tree', '-z', tree, '--', path);
    const [mode, , object] = record.split(/[ \t]/);
    return mode && object ? { mode, object } : undefined;
  }

  /** The paths of the submodules, checked out or not. */
  submodules(): string[] {
    const args = ['config', '--file', '.gitmodules', '-z', '--get-regexp', '\\.path$'];
    const records = String(this.attempt(...args) ?? '').split('\0');
    return records.slice(0, -1).map((record) => record.slice(record.indexOf('\n') + 1));
  }

  /** The value of one of a file's attributes, or `set`, `unset` or `unspecified`. */
  attribute(name: string, path: string): string | undefined {
    return this.records('check-attr', '-z', name, '--', path)[2];
  }

  get isShallow(): boolean {
    return this.line('rev-parse', '--is-shallow-repository') === 'true';
  }
}

/** The modes of git's trees and index. */
export const MODES = { link: '120000', submodule: '160000' } as const;

// An output whose catalog is gone may be someone's only copy, such as a downloaded MO file. So
// `compile` removes one only if git ignores it and it still holds the bytes that `compile` wrote.
// The checksums that prove this are kept in git's own folder, where `git status` does not look.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { tryGit } from '../git/git.js';
import { isFile, statOf } from '../paths.js';
import type { Output } from './encode.js';

const RECORD_NAME = 'lexipo-outputs.json';

function checksumOf(data: Uint8Array): string {
  // Loaded here, because it would slow the start of every command.
  return process.getBuiltinModule('node:crypto').createHash('sha1').update(data).digest('hex');
}

/** Found without running git, which would slow each compile. In a linked worktree `.git` is a file. */
function gitFolderOf(directory: string): string | undefined {
  const path = join(directory, '.git');
  if (isFile(path)) {
    return resolve(directory, readFileSync(path, 'utf8').replace('gitdir:', '').trim());
  }
  if (statOf(path)) return path;
  return dirname(directory) === directory ? undefined : gitFolderOf(dirname(directory));
}

/** The record is only an aid: without it, leftovers are named and stay. */
function orUndefined<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The outputs that `compile` wrote in one working tree. */
export class WrittenOutputs {
  readonly #root: string;
  readonly #recordPath: string | undefined;

  constructor(root: string) {
    const folder = orUndefined(() => gitFolderOf(root));
    this.#root = root;
    this.#recordPath = folder && join(folder, RECORD_NAME);
  }

  /** Checksums by absolute path. */
  #read(): Map<string, unknown> {
    const path = this.#recordPath;
    const pairs = path && orUndefined(() => Object.entries(JSON.parse(readFileSync(path, 'utf8'))));
    return new Map(pairs || []);
  }

  /** Notes the outputs that a run has written. */
  add(outputs: readonly Output[]): void {
    const recordPath = this.#recordPath;
    if (!recordPath || outputs.length === 0) return;
    const checksums = new Map([...this.#read()].filter(([path]) => isFile(path)));
    for (const { path, data } of outputs) checksums.set(resolve(path), checksumOf(data));
    orUndefined(() => writeFileSync(recordPath, JSON.stringify(Object.fromEntries(checksums))));
  }

  /** Removes a file if it is ours and git ignores it, and tells whether it did. */
  remove(path: string): boolean {
    const absolute = resolve(path);
    const removed = orUndefined(() => {
      if (this.#read().get(absolute) !== checksumOf(readFileSync(absolute))) return false;
      const ignored = ['ls-files', '--others', '--ignored', '--exclude-standard', '--', absolute];
      if (!tryGit(this.#root, ...ignored)?.length) return false;
      rmSync(absolute);
      return true;
    });
    return removed ?? false;
  }
}

// An editor saves in several steps, a download takes its time, and a checkout changes many files.
import { join } from 'node:path';
import { statOf } from '../paths.js';
import { gitDirectoryOf, topOf } from '../sources/repository.js';

/** How long each kind of file must have been quiet before it is read. */
const QUIET_MS = { source: 25, catalog: 250, empty: 1000 };
/** A git that has crashed, or waits for a commit message, keeps its lock for longer than this. */
const LONGEST_CHECKOUT_MS = 10_000;
const GIT_POLL_MS = 50;

export const isEmptyFile = (path: string): boolean => {
  const stats = statOf(path);
  return stats?.isFile() === true && stats.size === 0;
};

function quietTimeOf(path: string): number {
  if (isEmptyFile(path)) return QUIET_MS.empty;
  return /\.pot?$/.test(path) ? QUIET_MS.catalog : QUIET_MS.source;
}

/** Git holds this lock from the first file of a checkout to the last. */
function isGitAtWork(root: string): boolean {
  const top = topOf(root);
  const lock = top === undefined ? undefined : statOf(join(gitDirectoryOf(top), 'index.lock'));
  return lock !== undefined && Math.abs(Date.now() - lock.mtimeMs) < LONGEST_CHECKOUT_MS;
}

/** Calls back once the files that changed have settled. */
export class Settler {
  readonly #root: string;
  readonly #onSettled: () => void;
  /** When each file changed last. */
  readonly #changes = new Map<string, number>();
  #timer: NodeJS.Timeout | undefined;

  constructor(root: string, onSettled: () => void) {
    this.#root = root;
    this.#onSettled = onSettled;
  }

  noteChange(path: string): void {
    this.#changes.set(path, performance.now());
    this.#lookAgainIn(QUIET_MS.source);
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #lookAgainIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#look(), milliseconds);
  }

  #look(): void {
    let wait = isGitAtWork(this.#root) ? GIT_POLL_MS : 0;
    for (const [path, time] of this.#changes) {
      wait = Math.max(wait, time + quietTimeOf(path) - performance.now());
    }
    if (wait > 0) this.#lookAgainIn(wait);
    else {
      this.#changes.clear();
      this.#onSettled();
    }
  }
}

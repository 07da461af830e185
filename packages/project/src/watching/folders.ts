import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fail } from '@lexipo/utils';
import { statOf } from '../paths.js';

/** A folder that is not there yet shows up in the nearest one that is. */
function nearestExisting(directory: string): string {
  const parent = dirname(directory);
  return statOf(directory) || parent === directory ? directory : nearestExisting(parent);
}

/** Watches folders one by one, because a recursive watch would also descend into `node_modules`. */
export class FolderWatch {
  readonly #watchers = new Map<string, { watcher: FSWatcher; inode: number | undefined }>();
  readonly #onChange: (path: string) => void;

  constructor(onChange: (path: string) => void) {
    this.#onChange = onChange;
  }

  /** Tells whether the folder was not watched yet. One that was removed and made again is new. */
  add(wanted: string): boolean {
    const directory = nearestExisting(wanted);
    const inode = statOf(directory)?.ino;
    const known = this.#watchers.get(directory);
    if (known && known.inode === inode) return false;
    this.#forget(directory);
    try {
      const watcher = watch(directory, (_event, name) => {
        // The removal of the folder itself comes as an event with its own name.
        const isRemoved = name === basename(directory) && !statOf(join(directory, name));
        if (isRemoved) this.#forget(directory);
        this.#onChange(isRemoved ? directory : join(directory, name ?? ''));
      });
      watcher.on('error', () => this.#forget(directory));
      this.#watchers.set(directory, { watcher, inode });
      return true;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') return true;
      return fail('project-watch-failed', `cannot watch this folder (${code})`, {
        file: directory,
      });
    }
  }

  close(): void {
    for (const directory of this.#watchers.keys()) this.#forget(directory);
  }

  #forget(directory: string): void {
    this.#watchers.get(directory)?.watcher.close();
    this.#watchers.delete(directory);
  }
}

import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const POLL_MS = 250;

/**
 * Awaits files for Rolldown's watcher, which ignores a path that does not exist. Its directory cannot
 * be watched in its place: if that holds the output, each build starts the next. So the watcher gets
 * a stand-in, which changes when one of the files appears.
 */
export class MissingFiles {
  readonly #awaited = new Set<string>();
  #directory: string | undefined;
  #timer: NodeJS.Timeout | undefined;

  /** Starts to await these paths, and returns the file to watch in their place. */
  standInFor(paths: Iterable<string>): string {
    for (const path of paths) if (!existsSync(path)) this.#awaited.add(path);
    this.#directory ??= realpathSync(mkdtempSync(join(tmpdir(), 'lexipo-watch-')));
    const standIn = join(this.#directory, 'appeared');
    if (!existsSync(standIn)) writeFileSync(standIn, '');
    this.#timer ??= setInterval(() => this.#poll(standIn), POLL_MS).unref();
    return standIn;
  }

  /** Stops waiting, and removes the stand-in. */
  close(): void {
    clearInterval(this.#timer);
    if (this.#directory) rmSync(this.#directory, { recursive: true, force: true });
    this.#awaited.clear();
    this.#timer = undefined;
    this.#directory = undefined;
  }

  #poll(standIn: string): void {
    const appeared = [...this.#awaited].filter((path) => existsSync(path));
    for (const path of appeared) this.#awaited.delete(path);
    // The system may have emptied its temporary directory under a watcher that ran for days.
    if (appeared.length > 0 && existsSync(standIn)) writeFileSync(standIn, appeared.join('\n'));
  }
}

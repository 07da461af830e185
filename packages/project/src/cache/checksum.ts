import { readFileSync } from 'node:fs';
import { stampOf, statOf } from '../paths.js';
import type { Table } from './table.js';

/** 132 bits of SHA-256. */
export function checksumOf(data: string | Uint8Array): string {
  // Loaded here, because a run without the cache need not wait for it.
  return process.getBuiltinModule('node:crypto').hash('sha256', data, 'base64url').slice(0, 22);
}

/**
 * Whether the next edit is sure to give the file another stamp. Two writes within one tick of the
 * file system's clock get the same times, and where those are whole seconds a tick may last two.
 */
function isSettled(path: string): boolean {
  const stats = statOf(path);
  if (!stats) return false;
  const tickMs = stats.ctimeMs % 1000 === 0 ? 2000 : 100;
  return Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) > tickMs;
}

/**
 * The checksums of files. A file is read only if its stamp is new. The stamp holds the time of the
 * last change to the inode, which `touch` and `cp -p` cannot set back.
 */
export class FileChecksums {
  readonly #table: Table<string>;

  constructor(table: Table<string>) {
    this.#table = table;
  }

  /** Undefined unless it is a regular file that can be read. `stamp` is the one that it has now. */
  of(path: string, stamp = stampOf(path)): string | undefined {
    const known = this.#table.get(path, stamp);
    if (known !== undefined) return known;
    // To read a pipe would take its contents from the reader that follows.
    if (!statOf(path)?.isFile()) return undefined;
    const canTrustStamp = isSettled(path);
    try {
      const checksum = checksumOf(readFileSync(path));
      if (canTrustStamp) this.#table.set(path, stamp, checksum);
      return checksum;
    } catch {
      return undefined;
    }
  }
}

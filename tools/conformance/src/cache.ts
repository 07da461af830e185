import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const CACHE = process.env.LEXIPO_CACHE ?? join(homedir(), '.cache', 'lexipo');

/** A directory that `fill` makes once and later runs reuse. An interrupted `fill` leaves none. */
export function cached(name: string, fill: (directory: string) => void): string {
  const directory = join(CACHE, name);
  if (existsSync(directory)) return directory;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${directory}-`);
  try {
    fill(draft);
    renameSync(draft, directory);
  } catch (error) {
    // Another process may have filled it first.
    if (!existsSync(directory)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return directory;
}

/** The place for something that records its own path, and so cannot be made elsewhere and moved. */
export function cachePath(name: string): string {
  return join(CACHE, name);
}

// Editors, git and downloads take no lock. So while a file is being edited we remember what was read
// from it, and replace it only if it still holds that.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fail } from '../diagnostic.js';
import { writeTarget } from './siblings.js';
import { attempt } from './system-error.js';

interface GuardedFile {
  /** From the start of the edit. It decides for a file that was never read, such as a new one. */
  stamp: string;
  /** One for each different content that was read. */
  checksums: Set<string>;
}

/** By real path. */
const guarded = new Map<string, GuardedFile>();

/** Changes when the file does, unless the size stays and both writes fall in one tick of the clock. */
export function stampOf(path: string): string {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing';
}

function checksumOf(bytes: Uint8Array): string {
  // Loaded here, because a command that edits no file need not wait for it.
  return `${bytes.length} ${process.getBuiltinModule('node:zlib').crc32(bytes)}`;
}

/** The same before and after the file and its directories are made. */
function realPathOf(path: string): string {
  const parent = dirname(path);
  const real = attempt(() => realpathSync.native(path));
  return real ?? (parent === path ? path : join(realPathOf(parent), basename(path)));
}

function keyOf(path: string): string {
  return realPathOf(resolve(attempt(() => writeTarget(path)) ?? path));
}

function find(path: string): GuardedFile | undefined {
  return guarded.size > 0 ? guarded.get(keyOf(path)) : undefined;
}

/** Guards these files while the action runs. One that is guarded already keeps its record. */
export function withGuard<Result>(paths: readonly string[], action: () => Result): Result {
  const keys = paths.map(keyOf).filter((key) => !guarded.has(key));
  for (const key of keys) guarded.set(key, { stamp: stampOf(key), checksums: new Set() });
  try {
    return action();
  } finally {
    for (const key of keys) guarded.delete(key);
  }
}

export const isGuarded = (path: string): boolean => find(path) !== undefined;

export function noteRead(path: string, bytes: Uint8Array): void {
  find(path)?.checksums.add(checksumOf(bytes));
}

/** After our own write, so that one edit can replace a file twice. */
export function noteWritten(path: string): void {
  const file = find(path);
  if (!file) return;
  file.stamp = stampOf(path);
  file.checksums.clear();
}

function holdsWhatWasRead(path: string, { checksums }: GuardedFile): boolean {
  const bytes = attempt(() => readFileSync(path));
  return bytes !== undefined && checksums.size === 1 && checksums.has(checksumOf(bytes));
}

function refuse(file: string): never {
  const message = 'not written, because another program has changed it meanwhile; try again';
  fail('file-changed', message, { file });
}

/**
 * Throws if a guarded file no longer holds what was read. Comparing takes time, so it returns a
 * quick second check, for the last moment before the file is replaced.
 */
export function checkUnchanged(path: string): () => void {
  const file = find(path);
  if (!file) return () => {};
  const stamp = stampOf(path);
  const isUnchanged = file.checksums.size > 0 ? holdsWhatWasRead(path, file) : stamp === file.stamp;
  if (!isUnchanged) refuse(path);
  return () => {
    if (stampOf(path) !== stamp) refuse(path);
  };
}

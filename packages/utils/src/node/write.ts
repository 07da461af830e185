import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { checkOutputSize } from '../input-size.js';
import { copyAccess } from './access.js';
import { checkUnchanged, isGuarded, noteWritten } from './guard.js';
import { checkLockIsKept } from './lock.js';
import { renameWhenFree } from './rename.js';
import { PROCESS_TOKEN, temporaryPath, writeTarget } from './siblings.js';
import { cleanUps, guardedFromSignals, postponeSignals } from './signals.js';
import { attempt, errnoOf, withFileErrors } from './system-error.js';

/** A file to write. */
export interface FileContent {
  path: string;
  /** A string is written as UTF-8. */
  data: string | Uint8Array;
}

/** A write that lacks only its last step. */
interface PendingWrite {
  path: string;
  target: string;
  /** `check` throws if the file must no longer be replaced. */
  commit(check: () => void): void;
}

function createExclusively(path: string, mode: number): number {
  try {
    return openSync(path, 'wx', mode);
  } catch (error) {
    if (errnoOf(error) !== 'ENOENT') throw error;
    mkdirSync(dirname(path), { recursive: true });
    return openSync(path, 'wx', mode);
  }
}

function writeTemporary(path: string, bytes: Uint8Array, old: Stats | undefined): void {
  const descriptor = createExclusively(path, old ? 0o600 : 0o666);
  try {
    writeFileSync(descriptor, bytes);
    if (!old) return;
    copyAccess(descriptor, old);
    // The new bytes must be on disk before the old ones go. A new file has none to lose.
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function prepare({ path, data }: FileContent, temporaries: Set<string>): PendingWrite | undefined {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  checkOutputSize(bytes.length, path);
  const old = statSync(path, { throwIfNoEntry: false });
  // This throws for a directory, while no file has been replaced yet.
  if (old?.isDirectory()) writeFileSync(path, bytes);
  // A device or a pipe must be written to, not replaced.
  if (old && !old.isFile()) return { path, target: path, commit: () => writeFileSync(path, bytes) };
  if (old?.size === bytes.length && readFileSync(path).equals(bytes)) return undefined;
  // A rename would get past the file's own write protection.
  if (old) accessSync(path, constants.W_OK);
  const target = writeTarget(path);
  const temporary = temporaryPath(target, PROCESS_TOKEN);
  postponeSignals();
  temporaries.add(temporary);
  writeTemporary(temporary, bytes, old);
  if (old?.size === 0 && isGuarded(path)) return filling(path, target, temporary);
  return replacement(path, target, temporary, temporaries);
}

/** Apart from `prepare`, so that waiting for the last step keeps no file's bytes in memory. */
function replacement(
  path: string,
  target: string,
  temporary: string,
  temporaries: Set<string>,
): PendingWrite {
  const commit = (check: () => void): void => {
    renameWhenFree(temporary, { path, target }, check);
    temporaries.delete(temporary);
    noteWritten(path);
  };
  return { path, target, commit };
}

/**
 * An empty file may be one that `curl … > nl.po` is about to fill. After a rename, that download
 * would go to a file without a name, so we write into the file itself.
 */
function filling(path: string, target: string, temporary: string): PendingWrite {
  const commit = (check: () => void): void => {
    const bytes = readFileSync(temporary);
    check();
    writeFileSync(target, bytes, { flag: 'r+' });
    noteWritten(path);
  };
  return { path, target, commit };
}

function writeAll(files: Iterable<FileContent>): string[] {
  const temporaries = new Set<string>();
  const discard = (): void => {
    for (const temporary of temporaries) attempt(() => unlinkSync(temporary));
  };
  cleanUps.add(discard);
  try {
    const writes: PendingWrite[] = [];
    for (const file of files) {
      const write = withFileErrors('write', file.path, () => prepare(file, temporaries));
      if (write) writes.push(write);
    }
    for (const { target } of writes) checkLockIsKept(target);
    const checked = writes.map((write) => ({ ...write, check: checkUnchanged(write.path) }));
    for (const { path, commit, check } of checked) {
      withFileErrors('write', path, () => commit(check));
    }
    return writes.map(({ path }) => path);
  } finally {
    discard();
    cleanUps.delete(discard);
  }
}

/**
 * Writes files as {@link writeFileAtomic} does, but replaces none until all are safely on disk: a
 * full disk, a protected file or an error from the iterator leaves every file as it was. With a
 * generator, only one file's bytes are in memory at a time. Name each file once.
 *
 * @returns The paths of the files that changed.
 * @throws A `LexipoError`: `file-write-failed`, `output-too-large` for more than `readBytes` takes,
 * `file-locked` if a lock was lost, or `file-changed` if another program has saved a locked file.
 * @example
 * writeFilesAtomic([{ path: 'nl.po', data: dutch }, { path: 'pl.po', data: polish }]);
 */
export function writeFilesAtomic(files: Iterable<FileContent>): string[] {
  return guardedFromSignals(() => writeAll(files));
}

/**
 * Replaces a file in one step, and makes its directory if need be. It follows a symbolic link, and
 * keeps the file's mode, its group and, where the system allows that, its owner.
 *
 * @returns False if the file already holds these bytes, and so is left alone.
 * @throws As {@link writeFilesAtomic} does.
 */
export function writeFileAtomic(path: string, data: string | Uint8Array): boolean {
  return writeFilesAtomic([{ path, data }]).length > 0;
}

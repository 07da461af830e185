import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt, errnoOf, withFileErrors } from './system-error.js';

const MAX_LINKS = 40;

/** The file that a write to `path` lands in, also through a link whose target is still missing. */
export function writeTarget(path: string): string {
  let target = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

/** A hidden name beside `target`, short enough for any file system. */
export function siblingPath(target: string, suffix: string): string {
  return join(dirname(target), `.${basename(target).slice(0, 60)}.${suffix}`);
}

export function temporaryPath(target: string, processId: number): string {
  return siblingPath(target, `${processId}.tmp`);
}

function createExclusively(path: string, mode: number): number {
  try {
    return openSync(path, 'wx', mode);
  } catch (error) {
    // What stands there was left by a killed process that had our id.
    if (errnoOf(error) === 'EEXIST') unlinkSync(path);
    else if (errnoOf(error) === 'ENOENT') mkdirSync(dirname(path), { recursive: true });
    else throw error;
    return openSync(path, 'wx', mode);
  }
}

function replace(target: string, bytes: Uint8Array, old: Stats | undefined): void {
  const temporary = temporaryPath(target, process.pid);
  const descriptor = createExclusively(temporary, old ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(descriptor, bytes);
      if (old) {
        attempt(() => fchownSync(descriptor, old.uid, old.gid));
        fchmodSync(descriptor, old.mode & 0o7777);
        // The new bytes must be on disk before the old ones go. A new file has none to lose.
        fsyncSync(descriptor);
      }
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    attempt(() => unlinkSync(temporary));
    throw error;
  }
}

/**
 * Replaces a file in one step, keeping its mode and following a symbolic link.
 * Returns false, and leaves it alone, if it already holds these bytes.
 */
export function writeFileAtomic(path: string, data: string | Uint8Array): boolean {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  return withFileErrors('write', path, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) {
      // A device or a pipe must be written to, not replaced.
      writeFileSync(path, bytes);
      return true;
    }
    if (old?.size === bytes.length && readFileSync(path).equals(bytes)) return false;
    // A rename would get past the file's own write protection.
    if (old) accessSync(path, constants.W_OK);
    replace(writeTarget(path), bytes, old);
    return true;
  });
}

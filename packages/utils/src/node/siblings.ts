// The names of the locks and temporary files that stand beside a file.
import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const MAX_LINKS = 40;
/** Short enough for any file system, also at four bytes to a character. */
const LONGEST_STEM = 60;

/** Tells this process from one with the same id in another container or on another machine. */
export const PROCESS_TOKEN: string = Math.random().toString(36).slice(2, 12);

/** The file that a write to `path` lands in, also through a link whose target is still missing. */
export function writeTarget(path: string): string {
  let target = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

/** A hidden name beside `target`. */
export function siblingPath(target: string, suffix: string): string {
  return join(dirname(target), `.${basename(target).slice(0, LONGEST_STEM)}.${suffix}`);
}

function checksum(text: string): number {
  let sum = 0;
  for (const character of text) sum = (sum * 65_599 + (character.codePointAt(0) ?? 0)) % 2 ** 32;
  return sum;
}

/** Where the process with this token prepares the new version of `target`. */
export function temporaryPath(target: string, token: string): string {
  // Two long names may differ only in the part that is cut off.
  const cutOff = basename(target).slice(LONGEST_STEM);
  return siblingPath(target, `${token}${cutOff && checksum(cutOff).toString(36)}.tmp`);
}

/** The lock of a file, under one name however the file's directory is reached. */
export function lockPath(target: string): string {
  const lock = resolve(siblingPath(target, 'lock'));
  try {
    return join(realpathSync.native(dirname(target)), basename(lock));
  } catch {
    return lock;
  }
}

// A lock is a directory beside the file. Each contender puts a ticket in it, named after its
// process, and holds the lock if that ticket is the only one. No name is ever used twice, so
// anyone may remove a dead process's ticket without the risk of removing a live one.
import {
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fail } from '../diagnostic.js';
import { copyAccess } from './access.js';
import { withGuard } from './guard.js';
import { pause } from './pause.js';
import { lockPath, temporaryPath, writeTarget } from './siblings.js';
import { cleanUps, guardedFromSignals, postponeSignals } from './signals.js';
import { attempt, errnoOf, withFileErrors } from './system-error.js';
import { isAbandoned, newTicket, tokenOf } from './tickets.js';

const PATIENCE_MS = 120_000;
/** How often we try to clear a lock that no live process holds, before we give up. */
const MOST_REFUSALS = 10;

interface Lock {
  /** As the caller named the file. */
  path: string;
  target: string;
  directory: string;
  ticket: string;
}

/** By directory. */
const held = new Map<string, Lock>();

/** Whoever may replace the file must be able to enter its lock, and to clear it after a crash. */
function shareLikeParent(directory: string): void {
  const { uid, gid, mode } = statSync(dirname(directory));
  const descriptor = openSync(directory, constants.O_DIRECTORY | constants.O_NOFOLLOW);
  try {
    copyAccess(descriptor, { uid, gid, mode: (mode & 0o777) | 0o700 });
  } finally {
    closeSync(descriptor);
  }
}

function makeDirectory(directory: string): boolean {
  try {
    mkdirSync(directory);
  } catch (error) {
    return errnoOf(error) === 'EEXIST';
  }
  attempt(() => shareLikeParent(directory));
  return true;
}

/** Clears away what dead processes left, and tells whether a live one has a ticket. */
function hasOtherLiveTicket({ directory, target }: Lock): boolean {
  let isLive = false;
  for (const ticket of attempt(() => readdirSync(directory)) ?? []) {
    const path = join(directory, ticket);
    if (isAbandoned(ticket, path)) {
      attempt(() => unlinkSync(temporaryPath(target, tokenOf(ticket))));
      attempt(() => unlinkSync(path));
    } else isLive = true;
  }
  return isLive;
}

function release({ directory, ticket }: Lock): void {
  held.delete(directory);
  attempt(() => unlinkSync(join(directory, ticket)));
  attempt(() => rmdirSync(directory));
}

function tryTicket({ directory, ticket }: Lock): boolean {
  try {
    writeFileSync(join(directory, ticket), '');
  } catch (error) {
    // The last holder has just removed the directory, or its maker has not opened it to us.
    if (errnoOf(error) === 'ENOENT' || errnoOf(error) === 'EACCES') return false;
    throw error;
  }
  if (readdirSync(directory).length === 1) return true;
  unlinkSync(join(directory, ticket));
  return false;
}

/** Where no lock can be made, none is taken: the write will fail too, with the better message. */
function acquire(lock: Lock): void {
  const { directory, path: file } = lock;
  const deadline = Date.now() + PATIENCE_MS;
  for (let round = 1, refusals = 0; Date.now() < deadline; round++) {
    if (!makeDirectory(directory)) return;
    if (tryTicket(lock)) {
      held.set(directory, lock);
      postponeSignals();
      return;
    }
    const isBusy = hasOtherLiveTicket(lock);
    if (!isBusy) attempt(() => rmdirSync(directory));
    refusals = isBusy || !existsSync(directory) ? 0 : refusals + 1;
    if (refusals > MOST_REFUSALS) {
      fail('file-locked', `a lock that is left over cannot be cleared: remove ${directory}`, {
        file,
      });
    }
    pause(Math.random() * Math.min(round * 5, 100));
  }
  fail('file-locked', `another process is still editing it (see ${directory})`, { file });
}

/** The locks that we do not hold yet, in the order that all processes use, so none can deadlock. */
function locksFor(paths: Iterable<string>): Lock[] {
  const locks = new Map<string, Lock>();
  for (const path of paths) {
    const target = attempt(() => writeTarget(path)) ?? path;
    const directory = lockPath(target);
    if (held.has(directory)) continue;
    locks.set(directory, { path, target, directory, ticket: newTicket() });
  }
  return [...locks.values()].sort((a, b) => (a.directory < b.directory ? -1 : 1));
}

/** Throws if another machine or container took our lock for a dead one, and may have written. */
export function checkLockIsKept(target: string): void {
  const lock = held.size > 0 ? held.get(lockPath(target)) : undefined;
  if (!lock || existsSync(join(lock.directory, lock.ticket))) return;
  const message = 'not written, because another process has taken over its lock; try again';
  fail('file-locked', message, { file: lock.path });
}

/**
 * Runs a synchronous read-modify-write of any number of files while no other lexipo process does
 * the same to one of them. A file whose directory does not exist yet is not locked.
 *
 * Other programs take no lock. If one of them saves such a file after the action has read it, the
 * action's write throws `file-changed` and replaces nothing; `redoIfChanged` then starts it anew.
 *
 * @throws A `LexipoError`: `file-locked` after two minutes of waiting, or `file-write-failed`.
 * @example
 * withFileLocks(paths, () => writeFilesAtomic(paths.map((path) => ({ path, data: edit(path) }))));
 */
export function withFileLocks<Result>(paths: Iterable<string>, action: () => Result): Result {
  const files = [...paths];
  const locks = locksFor(files);
  const tried: Lock[] = [];
  const releaseAll = (): void => tried.forEach(release);
  return guardedFromSignals(() => {
    cleanUps.add(releaseAll);
    try {
      for (const lock of locks) {
        tried.push(lock);
        withFileErrors('write', lock.path, () => acquire(lock));
      }
      return withGuard(files, action);
    } finally {
      releaseAll();
      cleanUps.delete(releaseAll);
    }
  });
}

/** {@link withFileLocks} for one file. */
export function withFileLock<Result>(path: string, action: () => Result): Result {
  return withFileLocks([path], action);
}

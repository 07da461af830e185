// A lock is a directory beside the file. Each contender puts a ticket in it, named after its
// process, and holds the lock if that ticket is the only one. No name is ever used twice, so
// anyone may remove a dead process's ticket without the risk of removing a live one.
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { fail } from '../diagnostic.js';
import { attempt, errnoOf, withFileErrors } from './system-error.js';
import { siblingPath, temporaryPath, writeTarget } from './write.js';

const PATIENCE_MS = 120_000;
// A process on another machine cannot be asked whether it lives.
const FOREIGN_TICKET_LIFE_MS = 60_000;

const held = new Set<string>();

function hostName(): string {
  return hostname().replace(/[^\w-]/g, '_');
}

/** Linux tells a zombie, and a new process with a reused id, from the process that we mean. */
function processState(processId: number): { isZombie: boolean; startTime: string } | undefined {
  const stat = attempt(() => readFileSync(`/proc/${processId}/stat`, 'latin1'));
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields && { isZombie: fields[0] === 'Z', startTime: fields[19] ?? '' };
}

function isAlive(processId: number, startTime: string): boolean {
  const state = processState(processId);
  if (state) return !state.isZombie && state.startTime === startTime;
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return errnoOf(error) === 'EPERM';
  }
}

function removeIfAbandoned(lock: string, ticket: string, target: string): void {
  const [host, id, startTime = ''] = ticket.split('.');
  const path = join(lock, ticket);
  const isAbandoned =
    host === hostName()
      ? !isAlive(Number(id), startTime)
      : Date.now() - (attempt(() => statSync(path).mtimeMs) ?? 0) > FOREIGN_TICKET_LIFE_MS;
  if (!isAbandoned) return;
  attempt(() => unlinkSync(temporaryPath(target, Number(id))));
  attempt(() => unlinkSync(path));
}

/** False where no lock can be made: there the write will fail too, with the better message. */
function acquire(lock: string, ticket: string, target: string, path: string): boolean {
  const deadline = Date.now() + PATIENCE_MS;
  for (let round = 1; Date.now() < deadline; round++) {
    try {
      mkdirSync(lock);
    } catch (error) {
      if (errnoOf(error) !== 'EEXIST') return false;
    }
    try {
      writeFileSync(join(lock, ticket), '');
    } catch (error) {
      // The last holder has just removed the directory.
      if (errnoOf(error) === 'ENOENT') continue;
      attempt(() => rmdirSync(lock));
      throw error;
    }
    const rivals = readdirSync(lock).filter((name) => name !== ticket);
    if (rivals.length === 0) return true;
    unlinkSync(join(lock, ticket));
    for (const rival of rivals) removeIfAbandoned(lock, rival, target);
    const pause = Math.random() * Math.min(round * 5, 100);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
  return fail('file-locked', `another process is still editing it (see ${lock})`, { file: path });
}

/** Runs a read-modify-write of `path` while no other lexipo process does the same. */
export function withFileLock<Result>(path: string, action: () => Result): Result {
  const target = attempt(() => writeTarget(path)) ?? path;
  const lock = resolve(siblingPath(target, 'lock'));
  if (held.has(lock)) return action();
  const startTime = processState(process.pid)?.startTime ?? '';
  const ticket = [hostName(), process.pid, startTime, Math.random().toString(36).slice(2)].join(
    '.',
  );
  if (!withFileErrors('write', path, () => acquire(lock, ticket, target, path))) return action();
  held.add(lock);
  try {
    return action();
  } finally {
    held.delete(lock);
    attempt(() => unlinkSync(join(lock, ticket)));
    attempt(() => rmdirSync(lock));
  }
}

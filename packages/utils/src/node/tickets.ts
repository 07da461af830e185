// A ticket's name says which process made it: PLACE.ID.START.TOKEN.SERIAL.
import { readFileSync, readlinkSync, statSync } from 'node:fs';
import { PROCESS_TOKEN } from './siblings.js';
import { attempt, errnoOf } from './system-error.js';

/** A process on another machine or in another container cannot be asked whether it lives. */
const FOREIGN_TICKET_LIFE_MS = 60_000;

interface Self {
  host: string;
  /** All processes that see each other's ids share it. */
  place: string;
  /** False also where `/proc` was mounted for another PID namespace. */
  hasProc: boolean;
  startTime: string;
}

interface ProcessState {
  isZombie: boolean;
  startTime: string;
}

let knownSelf: Self | undefined;
let serial = 0;

/** Linux tells a zombie, and a new process with a reused id, from the process that we mean. */
function processState(processId: number | 'self'): ProcessState | undefined {
  const stat = attempt(() => readFileSync(`/proc/${processId}/stat`, 'latin1'));
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields && { isZombie: fields[0] === 'Z', startTime: fields[19] ?? '' };
}

function describeSelf(): Self {
  // Loaded here, so that a command that locks nothing starts sooner.
  const { hostname } = process.getBuiltinModule('node:os');
  const host = hostname().replace(/[^\w-]/g, '_');
  const boot = attempt(() => readFileSync('/proc/sys/kernel/random/boot_id', 'latin1')) ?? '';
  const namespace = attempt(() => readlinkSync('/proc/self/ns/pid')) ?? '';
  return {
    host,
    place: [host, boot.slice(0, 8), namespace.replace(/\D/g, '')].join('+'),
    hasProc: attempt(() => readlinkSync('/proc/self')) === String(process.pid),
    startTime: processState('self')?.startTime ?? '',
  };
}

function self(): Self {
  knownSelf ??= describeSelf();
  return knownSelf;
}

function isAlive(processId: number, startTime: string): boolean {
  const state = self().hasProc && startTime !== '' ? processState(processId) : undefined;
  if (state) return !state.isZombie && state.startTime === startTime;
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return errnoOf(error) === 'EPERM';
  }
}

/** A name that no other ticket has had. */
export function newTicket(): string {
  const { place, startTime } = self();
  return [place, process.pid, startTime, PROCESS_TOKEN, serial++].join('.');
}

/** Whether the process that left this ticket at `path` is gone. */
export function isAbandoned(ticket: string, path: string): boolean {
  const [place, id, startTime = ''] = ticket.split('.');
  // Version 0.1 names only the host.
  if (place === self().place || place === self().host) return !isAlive(Number(id), startTime);
  return Date.now() - (attempt(() => statSync(path).mtimeMs) ?? 0) > FOREIGN_TICKET_LIFE_MS;
}

/** What the maker of a ticket puts in the names of its temporary files: in version 0.1, its id. */
export function tokenOf(ticket: string): string {
  const [place, id = '', , token = ''] = ticket.split('.');
  return place?.includes('+') ? token : id;
}

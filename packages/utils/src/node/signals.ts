// Locks are held by synchronous code, and Node runs no signal listener until such code ends.
import { errnoOf } from './system-error.js';

const POSTPONED_SIGNALS = ['SIGTERM', 'SIGHUP'] as const;

let isEnabled = false;
let isGuarding = false;
let isPostponing = false;

/** What must be undone if the process ends now, oldest first. */
export const cleanUps = new Set<() => void>();

/**
 * Keeps signals from leaving locks and temporary files behind. SIGINT removes them and ends the
 * process at once; SIGTERM and SIGHUP end it when the synchronous work in hand is done. This is for
 * a command to call, because a library must leave its host's signals alone.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function releaseLocksOnSignals(): void {
  isEnabled = true;
}

function stopPostponing(): void {
  for (const signal of POSTPONED_SIGNALS) process.off(signal, endBy);
  isPostponing = false;
}

function endBy(signal: NodeJS.Signals): void {
  stopPostponing();
  // A command with a listener of its own has heard the signal too, and ends itself.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Called only when there is something to undo, so that a waiting process can be ended at once. */
export function postponeSignals(): void {
  if (!isEnabled || isPostponing) return;
  isPostponing = true;
  for (const signal of POSTPONED_SIGNALS) process.on(signal, endBy);
  // Between two immediates the event loop is sure to deliver a signal that has waited.
  setImmediate(() => setImmediate(stopPostponing));
}

/**
 * Only a script of `node:vm` can be stopped halfway by SIGINT, so one makes the call. It finds the
 * action in a global, because a context of its own would take a millisecond to make.
 */
function runUntilSigint<Result>(action: () => Result): Result {
  const { runInThisContext } = process.getBuiltinModule('node:vm');
  const key = Symbol.for('lexipo.action');
  Reflect.set(globalThis, key, action);
  try {
    const options = { breakOnSigint: true, displayErrors: false };
    return runInThisContext("globalThis[Symbol.for('lexipo.action')]()", options);
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}

/** Runs an action that makes locks or temporary files, and lists them in `cleanUps`. */
export function guardedFromSignals<Result>(action: () => Result): Result {
  if (!isEnabled || isGuarding || process.listenerCount('SIGINT') > 0) return action();
  isGuarding = true;
  try {
    return runUntilSigint(action);
  } catch (error) {
    if (errnoOf(error) !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    // The interruption has skipped every `finally` inside the action.
    for (const cleanUp of [...cleanUps].reverse()) cleanUp();
    process.kill(process.pid, 'SIGINT');
    throw error;
  } finally {
    isGuarding = false;
  }
}

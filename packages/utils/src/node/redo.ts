import { statSync } from 'node:fs';
import { LexipoError } from '../diagnostic.js';
import { stampOf } from './guard.js';
import { pause } from './pause.js';
import { attempt } from './system-error.js';

const MOST_TRIES = 5;
const QUIET_MS = 100;
const PATIENCE_MS = 2000;

/** False if the file keeps changing, or stays empty: a download empties it first and fills it later. */
function waitUntilSaved(path: string): boolean {
  for (let waited = 0; waited < PATIENCE_MS; waited += QUIET_MS) {
    const before = stampOf(path);
    pause(QUIET_MS);
    if (stampOf(path) === before && attempt(() => statSync(path).size) !== 0) return true;
  }
  return false;
}

/**
 * Runs an action that edits files under `withFileLocks`, and runs it again if another program saved
 * one of them meanwhile. The action must read anew all that it needs, and be safe to repeat.
 *
 * @throws What the action throws. That is `file-changed` if a file keeps changing or was emptied.
 * @example
 * redoIfChanged(() => withFileLock(path, () => writeFileAtomic(path, edit(readBytes(path)))));
 */
export function redoIfChanged<Result>(action: () => Result): Result {
  for (let tries = 1; ; tries++) {
    try {
      return action();
    } catch (error) {
      const isChanged = error instanceof LexipoError && error.code === 'file-changed';
      const path = isChanged ? error.diagnostics[0]?.file : undefined;
      if (path === undefined || tries === MOST_TRIES || !waitUntilSaved(path)) throw error;
    }
  }
}

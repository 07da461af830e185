import { renameSync } from 'node:fs';
import { LexipoError } from '../diagnostic.js';
import { pause } from './pause.js';
import { errnoOf } from './system-error.js';

/** Windows gives these while a virus scanner, an indexer or a server has either file open. */
const BUSY_ERRNOS = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 400, 500, 500];

/** Puts a temporary file in the place of `target`. `check` runs before each try, and may throw. */
export function renameWhenFree(
  temporary: string,
  { path, target }: { path: string; target: string },
  check: () => void,
): void {
  for (let tries = 0; ; tries++) {
    check();
    try {
      renameSync(temporary, target);
      return;
    } catch (cause) {
      const errno = errnoOf(cause) ?? '';
      if (!BUSY_ERRNOS.includes(errno)) throw cause;
      const wait = PAUSES_MS[tries];
      if (wait === undefined) {
        const message = `cannot write: another program may have the file open, or permission is denied (${errno})`;
        const code = 'file-write-failed';
        throw new LexipoError([{ code, severity: 'error', message, file: path }], { cause });
      }
      pause(wait);
    }
  }
}

// Rows wait for the programs that they start, so several files run at once. Each gets a new process,
// because one that has grown large is slow to start another.
import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { sideBySide } from '@lexipo/workspace/side-by-side';
import { rowOfError, type TimedRow } from './row.js';

/** A process may hold the corpus, or a framework's build of a gigabyte. */
const MAX_WORKERS = 4;

function rowsOf(file: string): Promise<TimedRow[]> {
  const worker = fork(new URL('worker.ts', import.meta.url), [file]);
  return new Promise((resolve) => {
    worker.once('message', resolve);
    worker.once('close', (status, signal) =>
      resolve([{ ...rowOfError(file, `its process ended with ${signal ?? status}`), seconds: 0 }]),
    );
  });
}

/** Runs files of rows side by side, and reports each when it is done. */
export async function runFiles(
  files: readonly string[],
  onRows: (file: string, rows: TimedRow[]) => void,
): Promise<void> {
  const limit = Math.min(availableParallelism(), MAX_WORKERS);
  await sideBySide(files, limit, async (file) => onRows(file, await rowsOf(file)));
}

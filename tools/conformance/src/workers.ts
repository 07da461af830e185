// Rows wait for the programs that they start, so each core gets a process of its own.
import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { rowOfError, type TimedRow } from './row.js';

/** Each process holds the corpus, and a framework's build takes a gigabyte more. */
const MAX_WORKERS = 4;

function rowsFrom(worker: ChildProcess, file: string): Promise<TimedRow[]> {
  return new Promise((resolve) => {
    const onExit = (status: number | null, signal: string | null): void =>
      resolve([{ ...rowOfError(file, `its process ended with ${signal ?? status}`), seconds: 0 }]);
    worker.once('exit', onExit);
    worker.once('message', (rows: TimedRow[]) => {
      worker.off('exit', onExit);
      resolve(rows);
    });
    worker.send(file);
  });
}

/** Runs files of rows side by side, and reports each when it is done. */
export async function runFiles(
  files: readonly string[],
  onRows: (file: string, rows: TimedRow[]) => void,
): Promise<void> {
  const waiting = files.values();
  const work = async (): Promise<void> => {
    let worker: ChildProcess | undefined;
    for (const file of waiting) {
      if (!worker?.connected) worker = fork(new URL('worker.ts', import.meta.url));
      onRows(file, await rowsFrom(worker, file));
    }
    if (worker?.connected) worker.disconnect();
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_WORKERS) }, work));
}

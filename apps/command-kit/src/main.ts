import { releaseLocksOnSignals } from '@lexipo/utils/node';
import type { Io } from './io.js';
import { processIo } from './process-io.js';
import { Reporter } from './reporter.js';

/** A whole command: arguments in, exit code out. */
export type Run = (args: readonly string[], io: Io) => number | Promise<number>;

/**
 * Runs a command as this process. A `LexipoError` that escapes from it is shown without a stack
 * trace, and gives the exit code 1.
 */
export async function main(command: string, run: Run): Promise<void> {
  const io = processIo();
  releaseLocksOnSignals();
  try {
    process.exitCode = await run(process.argv.slice(2), io);
  } catch (error) {
    new Reporter(command, io).reportThrown(error);
    process.exitCode = 1;
  }
}

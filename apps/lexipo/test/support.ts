import { memoryIo } from '@lexipo/command-kit';
import { run } from '../src/lexipo/run.js';

/** Runs the command in this process. Arguments that hold spaces are given as a list. */
export async function lexipo(line, options?) {
  const io = memoryIo(options);
  const status = await run(Array.isArray(line) ? line : line.split(' ').filter(Boolean), io);
  return { status, stdout: io.stdout, stderr: io.stderr };
}

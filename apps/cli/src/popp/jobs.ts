import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { usageError } from '@lexipo/command-kit';

/** Standard input as a source, standard output as a destination. */
export const STANDARD_STREAM = '-';

/** One pair of files from the command line. */
export interface Job {
  source: string;
  destination: string;
}

const isFile = (operand: string): boolean => operand !== STANDARD_STREAM;

function defaultDestination(source: string): string {
  if (source === STANDARD_STREAM) return source;
  return `${source.slice(0, source.length - extname(source).length)}.po`;
}

/** Pairs the operands. The last source may lack its destination. */
export function jobsOf(operands: readonly string[]): Job[] {
  const jobs: Job[] = [];
  for (let index = 0; index === 0 || index < operands.length; index += 2) {
    const source = operands[index] ?? STANDARD_STREAM;
    jobs.push({ source, destination: operands[index + 1] ?? defaultDestination(source) });
  }
  return jobs;
}

/** The same for all of a file's names, through links and on file systems that ignore case. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? resolve(path) : `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}

/** The output has lost its `$include` lines and `{id:…}`, so it must never replace an input. */
export function checkNotInputs(destinations: readonly string[], inputs: readonly string[]): void {
  const written = new Set(destinations.filter(isFile).map(identityOf));
  const input = inputs.filter(isFile).find((file) => written.has(identityOf(file)));
  if (input === undefined) return;
  usageError(`the output would overwrite the input ${input}; name another destination, or -`);
}

/** Throws `usage` for a destination that is a source, looks like one, or is named twice. */
export function checkDestinations(jobs: readonly Job[]): void {
  const destinations = jobs.map((job) => job.destination).filter(isFile);
  const sources = jobs.map((job) => job.source);
  checkNotInputs(destinations, sources);
  const taken = new Set<string>();
  for (const destination of destinations) {
    // `popp *.popp` reads as pairs, and would write each first file over the second.
    if (extname(destination).toLowerCase() === '.popp') {
      usageError(`${destination} looks like a source; files come in pairs: source.popp dest.po`);
    }
    if (taken.has(resolve(destination))) usageError(`${destination} would be written twice`);
    taken.add(resolve(destination));
  }
}

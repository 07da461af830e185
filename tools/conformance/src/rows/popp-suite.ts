// The original popp's test files, with the arguments, exit codes and output of expected.tsv.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lexipo, scratch, shared } from '../environment.js';
import { type Row, Tally } from '../row.js';

function isExpected(destination: string, output: string): boolean {
  if (!existsSync(destination)) return output === 'none';
  if (output === 'none' || output === 'any') return output === 'any';
  return readFileSync(destination).equals(readFileSync(shared('suites/popp', output)));
}

export default function poppSuite(): Row[] {
  const tally = new Tally("popp gives the exit code and the bytes of the original's suite");
  const cwd = shared('suites/popp');
  const work = scratch();
  for (const line of readFileSync(join(cwd, 'expected.tsv'), 'utf8').trim().split('\n').slice(1)) {
    const [args, exit, output] = line.split('\t') as [string, string, string];
    const destination = join(work, `${tally.total}.po`);
    const operands = args.includes('--count') ? [] : [destination];
    const { status } = lexipo('popp', [...args.split(' '), ...operands], { cwd });
    const matches = status === Number(exit) && isExpected(destination, output);
    tally.record(matches, `popp ${args}: exit ${status}`);
  }
  return [tally];
}

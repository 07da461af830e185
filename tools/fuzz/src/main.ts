// npm run fuzz -- [--runs N] [--seed N] [TARGET…]; the runs are per target.
import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { LexipoError } from '@lexipo/utils';
import { mutate, seededRandom } from './mutate.js';
import type { FuzzTarget } from './target.js';

const SLOW_MS = 1000;

function faultOf(target: FuzzTarget, input: Uint8Array): string | undefined {
  const start = performance.now();
  try {
    target.run(input);
  } catch (error) {
    if (!(error instanceof LexipoError)) {
      return String((error as Error).stack ?? error)
        .split('\n', 2)
        .join(' ');
    }
  }
  return performance.now() - start > SLOW_MS ? `took more than ${SLOW_MS} ms` : undefined;
}

/** The shortest input for each distinct fault. */
function fuzz(target: FuzzTarget, runs: number, seed: number): Map<string, Uint8Array> {
  const seeds = target.seeds.map((input) => Buffer.from(input));
  const random = seededRandom(seed);
  const finds = new Map<string, Uint8Array>();
  for (let run = 0; run < runs; run++) {
    const input = mutate(seeds, random);
    const fault = faultOf(target, input);
    if (fault && input.length < (finds.get(fault)?.length ?? Infinity)) finds.set(fault, input);
  }
  return finds;
}

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '125000' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const runs = Number(values.runs);
const names = positionals.length
  ? positionals
  : readdirSync(new URL('targets', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));

let findCount = 0;
let findDirectory: string | undefined;
for (const name of names) {
  const target: FuzzTarget = (await import(`./targets/${name}.ts`)).default;
  const finds = fuzz(target, runs, Number(values.seed));
  console.log(`${name}: ${runs} inputs, ${finds.size} finds`);
  for (const [fault, input] of finds) {
    findDirectory ??= mkdtempSync(join(tmpdir(), 'lexipo-finds-'));
    const path = join(findDirectory, `${name}-${++findCount}`);
    writeFileSync(path, input);
    console.log(`  ${fault}\n  input: ${path}`);
  }
}
console.log(`${runs * names.length} inputs, ${findCount} finds`);
process.exitCode = findCount > 0 ? 1 : 0;

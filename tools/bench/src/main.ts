// npm run bench -- [DIRECTORY] [--only NAME,…] [--scaling]; the names are the keys of RACES.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { findInputs, type Inputs } from './inputs.js';
import type { Result } from './race.js';
import { scalingTable } from './scaling/measure.js';
import { wholeProjectTable } from './scaling/whole-project.js';

// The races of whole commands come first, and the peers load late: a large process is slow to
// start another, which would add the same time to both sides.
const RACES: Record<string, (inputs: Inputs) => Promise<Result[]>> = {
  commands: async (inputs) => (await import('./races/commands.js')).commandRaces(inputs),
  project: async () => (await import('./races/project.js')).projectRaces(),
  large: async () => (await import('./races/large.js')).largeProjectRaces(),
  mixed: async () => (await import('./races/large.js')).mixedProjectRaces(),
  check: async (inputs) => (await import('./races/check.js')).checkRaces(inputs),
  merge: async (inputs) => (await import('./races/merge.js')).mergeRaces(inputs),
  perl: async () => (await import('./races/extraction.js')).perlExtractionRaces(),
  javascript: async () => (await import('./races/extraction.js')).javaScriptExtractionRaces(),
  code: async () => (await import('./races/code.js')).codeExtractionRaces(),
  formats: async (inputs) => (await import('./races/formats.js')).formatRaces(inputs),
  runtime: async (inputs) => (await import('./races/runtime.js')).runtimeRaces(inputs),
};

function tableRow({ work, peer, ours, theirs, unit }: Result): string {
  const amount = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`;
  const ratio = theirs / ours;
  return `| ${[work, peer, amount(ours), amount(theirs), `${ratio.toFixed(2)}×`].join(' | ')} |`;
}

async function printRaces(inputs: Inputs, names: readonly string[]): Promise<void> {
  console.log('| Work | Peer | lexipo | Peer | Ratio |\n|---|---|--:|--:|--:|');
  for (const name of names) {
    try {
      if (!Object.hasOwn(RACES, name)) throw new Error(`not one of ${Object.keys(RACES)}`);
      for (const result of await RACES[name]!(inputs)) console.log(tableRow(result));
    } catch (error) {
      console.error(`${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}

const { values, positionals } = parseArgs({
  options: { only: { type: 'string' }, scaling: { type: 'boolean' } },
  allowPositionals: true,
});
const inputs = findInputs(positionals[0]);

// Each Node process would read these certificates at start-up, which is no work of any contender.
delete process.env.NODE_EXTRA_CA_CERTS;
process.setMaxListeners(0);
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; ${inputs.description}\n`,
);
if (values.scaling) console.log(`${scalingTable(inputs)}\n\n${wholeProjectTable()}`);
else await printRaces(inputs, values.only?.split(',') ?? Object.keys(RACES));

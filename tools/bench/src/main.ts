// npm run bench -- [DIRECTORY] [--only formats,commands,perl,javascript,runtime] [--scaling]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { findInputs, type Inputs } from './inputs.js';
import type { Result } from './race.js';
import { commandRaces } from './races/commands.js';
import { javaScriptExtractionRaces, perlExtractionRaces } from './races/extraction.js';
import { formatRaces } from './races/formats.js';
import { runtimeRaces } from './races/runtime.js';
import { scalingTable } from './scaling/measure.js';

const RACES: Record<string, (inputs: Inputs) => Result[]> = {
  formats: formatRaces,
  commands: commandRaces,
  perl: perlExtractionRaces,
  javascript: javaScriptExtractionRaces,
  runtime: runtimeRaces,
};

function tableRow({ work, peer, ours, theirs, unit, target }: Result): string {
  const amount = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`;
  const ratio = theirs / ours;
  const goal = target ? `${Number(target.toFixed(2))}×${ratio < target ? ' (missed)' : ''}` : '';
  return `| ${[work, peer, amount(ours), amount(theirs), `${ratio.toFixed(2)}×`, goal].join(' | ')} |`;
}

function printRaces(inputs: Inputs, names: readonly string[]): void {
  console.log('| Work | Peer | lexipo | Peer | Ratio | Target |\n|---|---|--:|--:|--:|--:|');
  for (const name of names) {
    try {
      if (!Object.hasOwn(RACES, name)) throw new Error(`not one of ${Object.keys(RACES)}`);
      for (const result of RACES[name]!(inputs)) console.log(tableRow(result));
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

process.setMaxListeners(0);
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; ${inputs.description}\n`,
);
if (values.scaling) console.log(scalingTable(inputs));
else printRaces(inputs, values.only?.split(',') ?? Object.keys(RACES));

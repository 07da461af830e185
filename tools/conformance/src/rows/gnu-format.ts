// `po --format` against msgcat, entry by entry.
import { readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { lexipo, realPoFiles, run, scratch } from '../environment.js';
import { blocksOf, describeBlock, readWithLineFeeds } from '../gnu/blocks.js';
import { againstEachGnu, type Gnu } from '../gnu/versions.js';
import { type Row, Tally } from '../row.js';

const REQUIRED = 0.9995;

function compare({ flags }: Gnu, options: string[]): Row {
  const tally = new Tally(`${['po --format', ...options].join(' ')} equals msgcat`, REQUIRED);
  const directory = scratch();
  const inputs = realPoFiles().flatMap((file, index) => {
    const copy = join(directory, `${index}${extname(file)}`);
    writeFileSync(copy, readWithLineFeeds(file));
    const gnu = run('msgcat', ['--force-po', ...options, copy]);
    if (gnu.status !== 0) return [];
    writeFileSync(copy, readFileSync(file));
    return [{ file, copy, expected: blocksOf(gnu.stdout) }];
  });
  const copies = inputs.map(({ copy }) => copy);
  const { stderr } = lexipo('po', ['--format', '--overwrite', ...flags, ...options, ...copies]);
  const errors = stderr.split('\n').filter((line) => /\berror\b/.test(line));

  for (const { file, copy, expected } of inputs) {
    const isRefused = errors.some((line) => line.includes(copy));
    const actual = isRefused ? [] : blocksOf(readFileSync(copy));
    // Each entry must follow the one before it, so that the order is compared too.
    let next = 0;
    for (const block of expected) {
      const index = actual.indexOf(block, next);
      tally.record(index >= 0, describeBlock(file, block));
      if (index >= 0) next = index + 1;
    }
    const surplus = actual.length - expected.length;
    for (let count = 0; count < surplus; count++) tally.record(false, `${file}: an extra entry`);
  }
  return tally;
}

const LAYOUTS = [[], ['--width=50'], ['--no-wrap'], ['--sort-output']];

export default againstEachGnu((gnu) => LAYOUTS.map((options) => compare(gnu, options)));

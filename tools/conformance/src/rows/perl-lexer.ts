import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, lexipo, scratch } from '../environment.js';
import { outputOf } from '../perl/debian.js';
import { usesIn } from '../perl/uses.js';
import { type RowSource, Tally } from '../row.js';

const PROBE = '\n;lexipo_probe("reached");\n';

/** Puts a message at each place where the code of a module may end. */
function withProbe(source: string): string {
  const lines = source.split('\n');
  let inPod = false;
  const probed = lines.map((line) => {
    if (/^=[a-z]/i.test(line)) inPod = !line.startsWith('=cut');
    return !inPod && /^(?:1;\s*)?__(?:END|DATA)__\b/.test(line) ? PROBE + line : line;
  });
  // A module may end inside POD.
  return `${probed.join('\n')}\n\n=pod\n\n=cut\n${PROBE}`;
}

export default (() => {
  const directories = outputOf('perl', ['-le', 'print for @INC'])
    .trim()
    .split('\n')
    .filter(existsSync);
  const found = directories.flatMap((directory) => filesUnder(directory, /\.p[ml]$/));
  const modules = [...new Set(found.map((path) => realpathSync(path)))];

  // A message after the last line of code is found only if everything before it was read.
  const cwd = scratch();
  for (const [index, path] of modules.entries()) {
    writeFileSync(join(cwd, `${index}.pm`), withProbe(readFileSync(path, 'latin1')), 'latin1');
  }
  const options = ['--from-code', 'iso-8859-1', '--keyword', 'lexipo_probe', '--domain', 'inc'];
  const { stderr } = lexipo('xgettext-perl', [...options, '-p', 'ours', '.'], { cwd });
  const probes = usesIn(join(cwd, 'ours')).filter((use) => use.msgid === 'reached');
  const reached = new Set(probes.map((use) => Number(/(\d+)\.pm$/.exec(use.file)![1])));

  const tally = new Tally('the Perl lexer reaches the end of every module in @INC');
  for (const [index, path] of modules.entries()) {
    const error = new RegExp(`\\b${index}\\.pm\\S* error: .*`).exec(stderr)?.[0];
    tally.record(reached.has(index) && !error, `${path} ${error ?? ''}`);
  }
  return [tally];
}) satisfies RowSource;

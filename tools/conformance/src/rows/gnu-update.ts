// `po --update` against msgmerge. Each catalog of the corpus meets a template that is made from
// its neighbour, which is mostly of another age.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encodePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { filesUnder, lexipo, run, scratch, shared } from '../environment.js';
import { blocksOf, describeBlock, readWithLineFeeds, shortName } from '../gnu/blocks.js';
import { type RowSource, Tally } from '../row.js';

type Pair = [catalog: string, origin: string];

/** msgmerge needs many seconds for each larger pair. */
const MAX_FUZZY_BYTES = 150_000;

function corpusPairs(): Pair[] {
  const files = filesUnder(shared('corpus'), /\.po$/).filter(
    (file) => run('msgconv', ['--to-code=UTF-8', file]).status === 0,
  );
  return files.flatMap((file, index): Pair[] => {
    const neighbour = files[index + 1];
    return neighbour && dirname(neighbour) === dirname(file) ? [[file, neighbour]] : [];
  });
}

function writeTemplate(origin: string, path: string): void {
  const template = readCatalog(origin);
  for (const entry of template.entries) {
    Object.assign(entry, { comments: [], previous: undefined, fuzzy: false });
    entry.msgstr = entry.msgidPlural === undefined ? [''] : ['', ''];
  }
  const obsolete = new Set<unknown>(template.entries.filter((entry) => entry.obsolete));
  template.setItems(template.items.filter((item) => !obsolete.has(item)));
  template.charset = 'UTF-8';
  writeFileSync(path, encodePo(template, { lineEnd: '\n' }));
}

/** Both results pass through msgconv, which gives them one layout and one charset. */
function entriesOf(path: string): string[] {
  const input = readWithLineFeeds(path);
  const blocks = blocksOf(run('msgconv', ['--to-code=UTF-8', '--no-wrap'], { input }).stdout);
  return blocks.filter((block) => !/^msgid ""\nmsgstr /m.test(block) || /^msgctxt /m.test(block));
}

interface Outcome {
  expected: string[];
  actual: string[];
  isStable(): boolean;
}

function updateBoth([catalog, origin]: Pair, options: string[]): Outcome {
  const directory = scratch();
  const template = join(directory, 'template.pot');
  const ours = join(directory, 'ours.po');
  const gnu = join(directory, 'gnu.po');
  writeTemplate(origin, template);
  writeFileSync(ours, readFileSync(catalog));
  const merged = run('msgmerge', ['-q', '--previous', ...options, '-o', gnu, '-', template], {
    input: readWithLineFeeds(catalog),
    // Its threads spin while they wait, which makes it far slower on a busy machine.
    env: { OMP_NUM_THREADS: '1' },
  });
  if (merged.status !== 0) throw new Error(`msgmerge fails on ${catalog}: ${merged.stderr}`);
  const update = (): boolean =>
    lexipo('po', ['--update', '--pot', template, ...options, ours]).status === 0;
  const actual = update() ? entriesOf(ours) : [];
  const isStable = (): boolean => {
    const before = readFileSync(ours);
    return update() && before.equals(readFileSync(ours));
  };
  return { expected: entriesOf(gnu), actual, isStable };
}

export default (() => {
  const exact = new Tally('po --update --no-fuzzy-matching gives the entries of msgmerge -N');
  const fuzzy = new Tally('po --update gives the fuzzy and empty entries of msgmerge', 0.99);
  const stable = new Tally('a second po --update changes nothing');
  const pairs = corpusPairs();

  for (const pair of pairs) {
    const { expected, actual } = updateBoth(pair, ['--no-fuzzy-matching']);
    for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
      const block = expected[index] ?? actual[index]!;
      exact.record(expected[index] === actual[index], describeBlock(pair[0], block));
    }
  }

  const small = pairs.filter((pair) => pair.every((file) => statSync(file).size < MAX_FUZZY_BYTES));
  const git: Pair = [shared('corpus/git/pl.po'), shared('corpus/git/de.po')];
  for (const pair of [git, ...small.filter((_, index) => index % 3 === 0)]) {
    const { expected, actual, isStable } = updateBoth(pair, []);
    // Messages that both tools find unchanged would only flatter the score.
    for (const [index, block] of expected.entries()) {
      const isOpen = /^#, fuzzy/m.test(block) || /^msgstr(?:\[\d+\])? ""$(?!\n")/m.test(block);
      if (!isOpen || /^#~/m.test(block)) continue;
      fuzzy.record(block === actual[index], describeBlock(pair[0], block));
    }
    stable.record(isStable(), shortName(pair[0]));
  }
  return [exact, fuzzy, stable];
}) satisfies RowSource;

// `po --cat` against msgcat and msguniq, and `po --filter` against msgattrib and msggrep.
import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesUnder, lexipo, run, scratch, shared } from '../environment.js';
import { blocksOf, describeBlock, readWithLineFeeds } from '../gnu/blocks.js';
import { againstEachGnu, gnuProgram } from '../gnu/versions.js';
import { Tally } from '../row.js';

const FILES_PER_PROJECT = 2;

const FILTERS: [ours: string, gnu: string][] = [
  ['--translated', 'msgattrib --translated'],
  ['--untranslated', 'msgattrib --untranslated'],
  ['--fuzzy', 'msgattrib --only-fuzzy'],
  ['--no-fuzzy', 'msgattrib --no-fuzzy'],
  ['--obsolete', 'msgattrib --only-obsolete'],
  ['--no-obsolete', 'msgattrib --no-obsolete'],
  ['--set-fuzzy', 'msgattrib --set-fuzzy'],
  ['--clear-fuzzy', 'msgattrib --clear-fuzzy'],
  ['--clear-previous --no-location', 'msgattrib --clear-previous --no-location'],
  // With -E, msggrep takes no notice of -i.
  ['--msgid file --ignore-case', 'msggrep --msgid -F -e file -i'],
  ['--msgstr [.:]$ --invert-match', 'msggrep --msgstr -E -e [.:]$ -v'],
  ['--msgctxt [a-z] --file */*/*e.*', 'msggrep --msgctxt -E -e [a-z] -N */*/*e.*'],
];

/** Copies of the first catalogs of each project that GNU can read. */
function samples(): string[][] {
  const projects = readdirSync(shared('corpus')).map((project) => {
    const directory = scratch();
    const copies: string[] = [];
    for (const file of filesUnder(shared('corpus', project), /\.po$/)) {
      if (copies.length === FILES_PER_PROJECT) break;
      if (run(gnuProgram('msgconv'), ['-t', 'UTF-8', file]).status !== 0) continue;
      copies.push(join(directory, `${project}-${basename(file)}`));
      writeFileSync(copies.at(-1)!, readWithLineFeeds(file));
    }
    return copies;
  });
  return projects.filter((files) => files.length > 0);
}

/** We keep each entry's layout, so both results pass through msgconv. */
function entriesOf(input: Buffer): string[] {
  const { status, stdout, stderr } = run(gnuProgram('msgconv'), ['-t', 'UTF-8', '--no-wrap'], {
    input,
  });
  if (status !== 0) throw new Error(`msgconv cannot read a result: ${stderr}`);
  return blocksOf(stdout).filter((block) => !/^(?:#.*\n)*msgid ""\nmsgstr /.test(block));
}

function compare(
  tally: Tally,
  ours: string[],
  [program, ...flags]: string[],
  files: string[],
): void {
  const gnu = run(gnuProgram(program!), [...flags, '--force-po', ...files]);
  // GNU refuses to join a message that has a plural in one file alone. We keep both texts.
  if (gnu.stderr.includes('used without plural and with plural')) return;
  if (gnu.status !== 0) throw new Error(`${program} fails on ${files[0]}: ${gnu.stderr}`);
  const expected = entriesOf(gnu.stdout);
  const actual = entriesOf(lexipo('po', [...ours, ...files]).stdout);
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const block = describeBlock(files[0]!, expected[index] ?? actual[index]!);
    tally.record(expected[index] === actual[index], `${ours.join(' ')} ${block}`);
  }
}

/** One file that defines most messages twice: the entries of two catalogs under one header. */
function withDuplicates(files: string[]): string {
  const [first, second] = files.map((file) =>
    run(gnuProgram('msgconv'), ['-t', 'UTF-8', '--no-wrap', file]).stdout.toString(),
  );
  const path = join(scratch(), basename(files[0]!));
  writeFileSync(path, first + second!.slice(second!.indexOf('\n\n') + 1));
  return path;
}

export default againstEachGnu(() => {
  const cat = new Tally('po --cat gives the entries of msgcat');
  const uniq = new Tally('po --cat on one file gives the entries of msguniq');
  const filter = new Tally('po --filter gives the entries of msgattrib and msggrep');
  for (const [index, files] of samples().entries()) {
    for (const flags of files.length > 1 ? [[], ['--use-first']] : []) {
      compare(cat, ['--cat', ...flags], ['msgcat', ...flags], files);
      compare(uniq, ['--cat', ...flags], ['msguniq', ...flags], [withDuplicates(files)]);
    }
    // Each project meets a third of the filters, to keep the run short.
    for (const [ours, gnu] of FILTERS.filter((_, place) => place % 3 === index % 3)) {
      compare(filter, ['--filter', ...ours.split(' ')], gnu.split(' '), files.slice(0, 1));
    }
  }
  return [cat, uniq, filter];
});

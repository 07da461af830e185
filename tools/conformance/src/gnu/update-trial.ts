// Runs `po --update` beside msgmerge. Each catalog of the corpus meets a template that is made from
// its neighbour, which is mostly of another age.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { encodePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { filesUnder, lexipo, run, scratch, shared } from '../environment.js';
import { Tally } from '../row.js';
import { blocksOf, describeBlock, readWithLineFeeds } from './blocks.js';
import { GNU_VERSIONS, type GnuRelease, gnuProgram } from './versions.js';

export type Pair = [catalog: string, origin: string];

/** msgmerge needs many seconds for each larger pair. */
const MAX_FUZZY_BYTES = 150_000;

/** GNU converts such a file and damages its text; we refuse. */
const contradictsItsCharset = (file: string): boolean =>
  readCatalog(file).diagnostics.some(({ code }) => code === 'charset-contradicted');

export function corpusPairs(): Pair[] {
  const files = filesUnder(shared('corpus'), /\.po$/).filter(
    (file) =>
      run('msgconv', ['--to-code=UTF-8', file]).status === 0 && !contradictsItsCharset(file),
  );
  return files.flatMap((file, index): Pair[] => {
    const neighbour = files[index + 1];
    return neighbour && dirname(neighbour) === dirname(file) ? [[file, neighbour]] : [];
  });
}

export const isSmall = (pair: Pair): boolean =>
  pair.every((file) => statSync(file).size < MAX_FUZZY_BYTES);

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

const UTF8_HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n';

/** msgmerge leaves a catalog without a header so, also when it then holds the template's UTF-8. */
function converted(bytes: Buffer): Buffer {
  for (const input of [bytes, Buffer.concat([Buffer.from(UTF8_HEADER), bytes])]) {
    const result = run(gnuProgram('msgconv'), ['--to-code=UTF-8', '--no-wrap'], { input });
    if (result.status === 0) return result.stdout;
  }
  throw new Error('msgconv cannot read an updated catalog');
}

/**
 * The active entries: where msgmerge deletes, we keep obsolete ones, and plural forms in comments.
 * Both results pass through msgconv, which gives them one layout and one charset.
 */
function entriesOf(path: string): string[] {
  return blocksOf(converted(readWithLineFeeds(path)))
    .filter((block) => !/^msgid ""\nmsgstr /m.test(block) || /^msgctxt /m.test(block))
    .filter((block) => !/^#~/m.test(block))
    .map((block) => block.replace(/^# was (?:msgstr\[|range: ).*\n/gm, ''));
}

/** One catalog and template, to be updated by either tool. */
class Trial {
  readonly #catalog: string;
  readonly #options: string[];
  readonly #directory = scratch();
  readonly #template = join(this.#directory, 'template.pot');
  readonly #ours = join(this.#directory, 'ours.po');

  constructor([catalog, origin]: Pair, options: string[]) {
    this.#catalog = catalog;
    this.#options = options;
    writeTemplate(origin, this.#template);
    writeFileSync(this.#ours, readFileSync(catalog));
  }

  #update(): boolean {
    const args = ['--update', '--pot', this.#template, ...this.#options, this.#ours];
    return lexipo('po', args).status === 0;
  }

  actual(): string[] {
    return this.#update() ? entriesOf(this.#ours) : [];
  }

  expected(version: GnuRelease): string[] {
    const output = join(this.#directory, 'gnu.po');
    const args = ['-q', '--previous', ...this.#options, '-o', output, '-', this.#template];
    const merged = run(gnuProgram('msgmerge', version), args, {
      input: readWithLineFeeds(this.#catalog),
      // Its threads spin while they wait, which makes it far slower on a busy machine.
      env: { OMP_NUM_THREADS: '1' },
    });
    if (merged.status !== 0)
      throw new Error(`msgmerge fails on ${this.#catalog}: ${merged.stderr}`);
    return entriesOf(output);
  }

  isStable(): boolean {
    const before = readFileSync(this.#ours);
    return this.#update() && before.equals(readFileSync(this.#ours));
  }
}

export const isOpen = (block: string): boolean =>
  /^#, fuzzy/m.test(block) || /^msgstr(?:\[\d+\])? ""$(?!\n")/m.test(block);

/** A row for each release of msgmerge. `counts` chooses among the entries that it gives. */
export class Comparison {
  readonly rows: Tally[];

  constructor(name: string, required?: number) {
    this.rows = GNU_VERSIONS.map((version) => new Tally(`${name} ${version}`, required));
  }

  add(pair: Pair, options: string[], counts = (_: string): boolean => true): Trial {
    const trial = new Trial(pair, options);
    const actual = trial.actual();
    for (const [at, version] of GNU_VERSIONS.entries()) {
      const expected = trial.expected(version);
      for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
        const block = expected[index] ?? actual[index]!;
        if (!counts(block)) continue;
        this.rows[at]!.record(expected[index] === actual[index], describeBlock(pair[0], block));
      }
    }
    return trial;
  }
}

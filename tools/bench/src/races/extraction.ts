import { cpSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesUnder, lexipo, run } from '@lexipo/conformance/environment';
import { gnuProgram } from '@lexipo/conformance/gnu/versions';
import {
  GETTEXT_EXTRACTOR,
  unpackBlockEditor,
  WORDPRESS_KEYWORDS,
} from '@lexipo/conformance/javascript/block-editor';
import { copyOfModules, originalXgettext, outputOf } from '@lexipo/conformance/perl/debian';
import { type Use, usesIn } from '@lexipo/conformance/perl/uses';
import { type Contender, type Result, runRace } from '../race.js';
import { emptyDirectory } from './commands.js';

const PERL_BYTES = 2 ** 20;
const JAVASCRIPT_BYTES = 5e6;

const sizeOf = (files: string[]): number =>
  files.reduce((sum, file) => sum + statSync(file).size, 0);

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** A whole command that writes into the empty directory `out`. */
function extractor(
  name: string,
  cwd: string,
  command: () => unknown,
  describe?: (use: Use) => string,
): Contender {
  const out = join(cwd, 'out');
  const messages = describe && (() => [...new Set(usesIn(out).map(describe))].sort().join('\n'));
  return { name, prepare: () => emptyDirectory(out), run: command, messages };
}

/** Copies of XML::Compile, where nearly every file has messages and so none can be skipped. */
export function perlExtractionRaces(): Result[] {
  const cwd = copyOfModules('libxml-compile-perl');
  const size = sizeOf(filesUnder(cwd, /\.pm$/));
  const copies = Array.from({ length: Math.ceil(PERL_BYTES / size) }, (_, index) => `lib${index}`);
  for (const copy of copies) cpSync(join(cwd, 'lib'), join(cwd, copy), { recursive: true });

  const args = ['-p', 'out', '--from-code', 'iso-8859-1', ...copies];
  const original = originalXgettext();
  const describe = ({ file, line, msgid }: Use): string => `${file}:${line} ${msgid.trim()}`;
  const contenders = [
    extractor('lexipo', cwd, () => lexipo('xgettext-perl', args, { cwd }), describe),
    extractor(
      'the original `xgettext-perl`',
      cwd,
      () => run('perl', [original, ...args], { cwd }),
      describe,
    ),
  ];
  const work = `Extract Perl, ${megabytes(size * copies.length)}`;
  return runRace({ work, contenders, rounds: 3 });
}

/** Copies of some of the sources bring them up to size. GNU misses messages, so it is only timed. */
function besideGnu(cwd: string, sources: readonly string[]): Result[] {
  const files = [...sources];
  let size = sizeOf(files);
  for (const source of sources) {
    if (size >= JAVASCRIPT_BYTES) break;
    const copy = join(cwd, 'copies', relative(cwd, source));
    cpSync(source, copy);
    files.push(copy);
    size += sizeOf([copy]);
  }
  writeFileSync(join(cwd, 'files'), files.map((file) => `${relative(cwd, file)}\n`).join(''));

  const both = ['--files-from', 'files', ...WORDPRESS_KEYWORDS];
  const ours = [...both, '-p', 'out', '-d', 'app'];
  const gnu = [...both, '-L', 'JavaScript', '--from-code=UTF-8', '-o', 'out/app.po'];
  const xgettext = gnuProgram('xgettext', '0.23.1');
  const contenders = [
    extractor(
      'lexipo',
      cwd,
      () => lexipo('xgettext-ts', ours, { cwd }),
      ({ msgid }) => msgid,
    ),
    extractor('GNU `xgettext`, which misses some', cwd, () => outputOf(xgettext, gnu, { cwd })),
  ];
  const work = `Extract JS/TS, ${megabytes(size)} in ${files.length} files`;
  return runRace({ work, contenders, rounds: 9 });
}

export function javaScriptExtractionRaces(): Result[] {
  const cwd = unpackBlockEditor();
  const files = filesUnder(join(cwd, 'src'), /\.[jt]sx?$/);
  const ours = ['-p', 'out', '-d', 'app', ...WORDPRESS_KEYWORDS, 'src'];
  const peer = [GETTEXT_EXTRACTOR, 'src', 'out/app.po'];
  // The peer gives the line of the call, and we that of the msgid.
  const describe = ({ file, msgid, msgidPlural }: Use): string => `${file} ${msgid} ${msgidPlural}`;
  const contenders = [
    extractor('lexipo', cwd, () => lexipo('xgettext-ts', ours, { cwd }), describe),
    extractor('gettext-extractor', cwd, () => run(process.execPath, peer, { cwd }), describe),
  ];
  const work = `Extract JS/TS, ${megabytes(sizeOf(files))}`;
  return [...runRace({ work, contenders, rounds: 9 }), ...besideGnu(cwd, files)];
}

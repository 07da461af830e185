import { cpSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesUnder, lexipo, run } from '@lexipo/conformance/environment';
import {
  GETTEXT_EXTRACTOR,
  unpackBlockEditor,
  WORDPRESS_KEYWORDS,
} from '@lexipo/conformance/javascript/block-editor';
import { copyOfModules, originalXgettext } from '@lexipo/conformance/perl/debian';
import { type Use, usesIn } from '@lexipo/conformance/perl/uses';
import { type Contender, type Result, runRace } from '../race.js';
import { emptyDirectory } from './commands.js';

const PERL_BYTES = 2 ** 20;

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
  return runRace({ work, target: 10, contenders, rounds: 3 });
}

export function javaScriptExtractionRaces(): Result[] {
  const cwd = unpackBlockEditor();
  const files = filesUnder(join(cwd, 'src'), /\.[jt]sx?$/);
  writeFileSync(join(cwd, 'files'), files.map((file) => `${relative(cwd, file)}\n`).join(''));

  const ours = ['-p', 'out', '-d', 'app', ...WORDPRESS_KEYWORDS, 'src'];
  const peer = [GETTEXT_EXTRACTOR, 'src', 'out/app.po'];
  const gnu = ['-L', 'JavaScript', '--from-code=UTF-8', '-f', 'files', '-o', 'out/app.po'];
  // The peer gives the line of the call, and we that of the msgid.
  const describe = ({ file, msgid, msgidPlural }: Use): string => `${file} ${msgid} ${msgidPlural}`;
  const contenders = [
    extractor('lexipo', cwd, () => lexipo('xgettext-ts', ours, { cwd }), describe),
    extractor('gettext-extractor', cwd, () => run(process.execPath, peer, { cwd }), describe),
    extractor('GNU `xgettext`, which misses some', cwd, () =>
      run('xgettext', [...gnu, ...WORDPRESS_KEYWORDS], { cwd }),
    ),
  ];
  const work = `Extract JS/TS, ${megabytes(sizeOf(files))}`;
  return runRace({ work, target: 2.5, contenders, rounds: 9 });
}

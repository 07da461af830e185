import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandPath } from '../environment.js';
import { outputOf } from '../perl/debian.js';
import type { Programs } from './programs.js';

/** Writes what both extractors need in order to read the same files with the same keywords. */
export function configure(
  cwd: string,
  files: string[],
  { scanner, keywords }: Pick<Programs, 'scanner' | 'keywords'>,
): void {
  const domain = {
    scanners: [scanner],
    sources: ['src'],
    keywords,
    pot: 'ours.pot',
    catalogs: 'po/{locale}.po',
  };
  writeFileSync(join(cwd, 'lexipo.config.json'), JSON.stringify({ domains: { app: domain } }));
  writeFileSync(join(cwd, 'files'), files.map((file) => `${file}\n`).join(''));
}

/** Writes `ours.pot`. */
export function extractWithLexipo(cwd: string): void {
  outputOf(process.execPath, [commandPath('lexipo'), 'extract', '-q'], { cwd });
}

/** Writes `gnu.pot`. */
export function extractWithGnu(xgettext: string, cwd: string, programs: Programs): void {
  const keywords = programs.keywords.map((keyword) => `--keyword=${keyword}`);
  const options = [
    '--from-code=UTF-8',
    `--add-comments=${programs.commentTag}`,
    '-L',
    programs.gnuLanguage,
  ];
  outputOf(xgettext, [...options, ...keywords, '-f', 'files', '-o', 'gnu.pot'], { cwd });
}

import { usesColor } from '@lexipo/command-kit';
import type { Statistics } from '@lexipo/core';
import { printable } from '@lexipo/utils';
import { loadResolved, nameOfInput } from '../input.js';
import type { Session } from '../session.js';
import { expandDirectories } from './check-inputs.js';

interface Progress extends Statistics {
  file: string;
  language: string | null;
  /** Rounded down, so that 100 means finished. */
  percent: number;
}

const COUNTS = ['translated', 'fuzzy', 'untranslated', 'obsolete'] as const;
const BAR_WIDTH = 20;
const GREEN = 32;
const YELLOW = 33;

/** An empty catalog is finished, but not one whose messages have all become obsolete. */
export function percentTranslated({ total, translated, obsolete }: Statistics): number {
  if (total === 0) return obsolete === 0 ? 100 : 0;
  return (translated * 100) / total;
}

function progressOf(file: string, language: string | undefined, counts: Statistics): Progress {
  const percent = Math.floor(percentTranslated(counts));
  return { file, language: language ?? null, ...counts, percent };
}

function sumOf(files: readonly Progress[]): Progress {
  const sum = { total: 0, translated: 0, fuzzy: 0, untranslated: 0, obsolete: 0 };
  for (const file of files) {
    for (const name of ['total', ...COUNTS] as const) sum[name] += file[name];
  }
  return progressOf('total', undefined, sum);
}

function bar({ total, translated, fuzzy, percent }: Progress, color: boolean): string {
  const cells = (count: number): number =>
    total === 0 ? (percent * BAR_WIDTH) / 100 : Math.floor((count * BAR_WIDTH) / total);
  const paint = (text: string, code: number): string =>
    color && text ? `\x1b[${code}m${text}\x1b[0m` : text;
  const done = cells(translated);
  const begun = cells(translated + fuzzy);
  const filled = paint('█'.repeat(done), GREEN) + paint('▒'.repeat(begun - done), YELLOW);
  return `${filled}${'░'.repeat(BAR_WIDTH - begun)} ${String(percent).padStart(3)}%`;
}

function table(files: readonly Progress[], color: boolean): string {
  const rows = files.length > 1 ? [...files, sumOf(files)] : files;
  const nameWidth = rows.reduce((width, { file }) => Math.max(width, printable(file).length), 4);
  const line = (name: string, row: Progress | undefined, progress: string): string => {
    const cells = COUNTS.map((title) =>
      String(row ? row[title] : title).padStart(title.length + 2),
    );
    return `${printable(name).padEnd(nameWidth)}${cells.join('')}  ${progress}\n`;
  };
  const heading = line('file', undefined, 'progress');
  return heading + rows.map((row) => line(row.file, row, bar(row, color))).join('');
}

/** `po --stats`: prints how much of each file is translated. */
export function stats(session: Session): void {
  const { flags, io, reporter } = session;
  const files = expandDirectories(session, ['.po', '.popp']).flatMap((path) => {
    const catalog = reporter.attempt(() => loadResolved(session, path));
    return catalog
      ? progressOf(nameOfInput(path), catalog.header.language, catalog.statistics())
      : [];
  });
  if (flags.json) io.writeStdout(`${JSON.stringify(files, undefined, 2)}\n`);
  else if (files.length > 0) io.writeStdout(table(files, usesColor(io, 'stdout')));
}

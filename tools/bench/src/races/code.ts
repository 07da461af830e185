// `lexipo extract` beside GNU xgettext on PHP, Python and C, and beside itself on ten times as much.
import { cpSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { configure, extractWithGnu } from '@lexipo/conformance/code/extractors';
import { copySources, PROGRAMS, type Programs } from '@lexipo/conformance/code/programs';
import { commandPath, ROOT, scratch } from '@lexipo/conformance/environment';
import { gnuProgram } from '@lexipo/conformance/gnu/versions';
import { outputOf } from '@lexipo/conformance/perl/debian';
import { type Contender, type Result, runRace } from '../race.js';

const BYTES = 10e6;
const GROWTH = 10;

/** Files of the programs, taken at even steps and used again if need be, for about that size. */
function sample(from: string, all: readonly string[]): string[] {
  const total = all.reduce((sum, file) => sum + statSync(join(from, file)).size, 0);
  const step = total / BYTES;
  const length = Math.floor(all.length / step);
  return Array.from({ length }, (_, index) => all[Math.floor(index * step)] ?? []).flat();
}

function writeProject(from: string, files: readonly string[], programs: Programs): string {
  const cwd = scratch();
  const copies = files.map((file, index) => {
    const copy = join('src', String(index % 100), `${index}-${file.replace(/.*\//, '')}`);
    cpSync(join(from, file), join(cwd, copy));
    return copy;
  });
  configure(cwd, copies, programs);
  return cwd;
}

function lexipoIn(name: string, cwd: string): Contender {
  const prepare = (): void => rmSync(join(cwd, 'ours.pot'), { force: true });
  const args = [commandPath('lexipo'), 'extract', '-q', '--no-cache'];
  return { name, prepare, run: () => outputOf(process.execPath, args, { cwd }) };
}

/** Reads and scans the files in a new process, as `lexipo extract` does before it makes the template. */
function scanIn(cwd: string, { scanner, keywords }: Programs): Contender {
  const script = `
    import { readFileSync } from 'node:fs';
    import { parseKeyword } from '@lexipo/extract';
    import { scanFile } from '@lexipo/extract/node';
    const [cwd, kind, ...keywords] = process.argv.slice(1);
    const options = { kind, domain: 'app', keywords: keywords.map(parseKeyword) };
    const files = readFileSync(cwd + '/files', 'utf8').trim().split('\\n');
    console.log(files.flatMap((file) => scanFile(cwd + '/' + file, options).messages).length || '');`;
  const args = ['--input-type=module', '-e', script, cwd, scanner, ...keywords];
  const run = (): string =>
    outputOf(process.execPath, args, { cwd: join(ROOT, 'packages/extract') });
  return { name: 'lexipo', run, messages: (count) => String(count).trim() };
}

function racesOf(programs: Programs): Result[] {
  const { cwd: from, files: all } = copySources(programs);
  const files = sample(from, all);
  const small = writeProject(from, files, programs);
  const large = writeProject(from, Array.from({ length: GROWTH }, () => files).flat(), programs);
  // The conformance run compares their messages.
  const run = (): void => extractWithGnu(gnuProgram('xgettext', '1.0'), small, programs);
  const gnu = { name: 'GNU `xgettext` 1.0', run };
  const megabytes = files.reduce((sum, file) => sum + statSync(join(from, file)).size, 0) / 1e6;
  const input = `${programs.title}, ${megabytes.toFixed(1)} MB in ${files.length} files`;
  const besideGnu = [
    ...runRace({ work: `Scan ${input}`, contenders: [scanIn(small, programs), gnu], rounds: 5 }),
    ...runRace({
      work: `Extract ${input}`,
      contenders: [lexipoIn('lexipo', small), gnu],
      rounds: 5,
    }),
  ];

  const growth = runRace({
    work: `Extract ${programs.title}, ${(GROWTH * megabytes).toFixed(0)} MB`,
    contenders: [lexipoIn('lexipo', large), lexipoIn(`${GROWTH} runs on a tenth of it`, small)],
    rounds: 1,
  });
  return [...besideGnu, ...growth.map((result) => ({ ...result, theirs: result.theirs * GROWTH }))];
}

/** In the races of growth, a ratio of 1 or more means that time grows no faster than the input. */
export function codeExtractionRaces(): Result[] {
  return PROGRAMS.filter(({ scanner }) => ['php', 'python', 'c'].includes(scanner)).flatMap(
    racesOf,
  );
}

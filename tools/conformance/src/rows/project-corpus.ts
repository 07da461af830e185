// The corpus's projects in their usual layouts, through `lexipo` with no flags, against msgfmt.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { CONFIG_NAME, type LanguageStatus, loadProject } from '@lexipo/project';
import { filesUnder, lexipo, type RunResult, run } from '../environment.js';
import { withoutUnfilledRule } from '../gnu/unfilled-rule.js';
import { againstEachGnu, type Gnu, gnuProgram } from '../gnu/versions.js';
import { type LaidOutProject, layOutCorpus } from '../project/layouts.js';
import { Tally } from '../row.js';

const createRows = (): Record<'found' | 'untouched' | 'bytes' | 'counts' | 'errors', Tally> => ({
  found: new Tally('lexipo init finds every catalog of the corpus, and nothing else'),
  untouched: new Tally('lexipo init, check, compile and status change no PO file'),
  bytes: new Tally("lexipo compile writes msgfmt's bytes for the corpus"),
  counts: new Tally('lexipo status counts as msgfmt --statistics does'),
  errors: new Tally('lexipo check fails each catalog that cannot be compiled'),
});

const poFilesOf = (root: string): string =>
  filesUnder(root, /\.pot?$/)
    .map((path) => `${path}\n${readFileSync(path, 'latin1')}`)
    .join('');

function countsByGnu({ stderr }: RunResult): string {
  const count = (state: string): string => new RegExp(`(\\d+) ${state}`).exec(stderr)?.[1] ?? '0';
  return ['translated', 'fuzzy', 'untranslated'].map(count).join();
}

/** The output of each catalog that the configuration names, by the catalog's path. */
function outputsIn(root: string): Map<string, string> {
  return new Map(
    loadProject(root)
      .catalogs()
      .map(({ domain, locale, path }) => [
        relative(root, resolve(path)),
        join(root, domain.outputs[0]!.pathFor(locale)),
      ]),
  );
}

/** What `init` writes is for today's GNU. An older release is named as a user would name it. */
function askForRelease(root: string, { release, gnuVersion }: Gnu): void {
  if (release !== '0.21') return;
  const path = join(root, CONFIG_NAME);
  writeFileSync(path, JSON.stringify({ ...loadProject(root).config, gnuVersion }));
}

function compare(
  { name, root, catalogs }: LaidOutProject,
  release: Gnu,
  rows: ReturnType<typeof createRows>,
): void {
  const command = (...args: string[]): RunResult => lexipo('lexipo', args, { cwd: root });
  const before = poFilesOf(root);
  const init = command('init');
  if (init.status !== 0) throw new Error(`${name}: ${init.stderr}`);
  askForRelease(root, release);
  const [check, compile, status] = [command('check'), command('compile'), command('status')];
  rows.untouched.record(poFilesOf(root) === before, name);
  const outputs = outputsIn(root);
  for (const path of new Set([...catalogs, ...outputs.keys()])) {
    rows.found.record(catalogs.includes(path) && outputs.has(path), `${name}/${path}`);
  }
  const languages: LanguageStatus[] = JSON.parse(command('status', '--json').stdout.toString());
  const table = status.stdout.toString();
  for (const [path, output] of outputs) {
    const subject = `${name}/${path}`;
    const gnu = run(gnuProgram('msgfmt'), [
      '--statistics',
      '-o',
      '-',
      withoutUnfilledRule(join(root, path)),
    ]);
    if (!existsSync(output)) {
      const isNamed = ({ status, stderr }: RunResult): boolean =>
        status === 1 && stderr.includes(path);
      rows.errors.record(isNamed(check) && isNamed(compile), subject);
    }
    // We refuse a charset that we cannot decode, such as TSCII, where 0.21 copies the bytes.
    const isUndecodable = compile.stderr
      .split('\n')
      .some((line) => line.startsWith(`${path}:`) && line.endsWith('[charset-unknown]'));
    if (gnu.status !== 0 || isUndecodable) continue;
    // msgfmt writes nothing at all for a catalog without a header or a translation.
    if (gnu.stdout.length > 0) {
      rows.bytes.record(existsSync(output) && readFileSync(output).equals(gnu.stdout), subject);
    }
    const { translated, fuzzy, untranslated, total } =
      languages.find(({ file }) => file === path)?.messages ?? {};
    const isEqual = [translated, fuzzy, untranslated].join() === countsByGnu(gnu);
    rows.counts.record(isEqual && table.includes(` ${translated}/${total} `), subject);
  }
}

export default againstEachGnu((gnu) => {
  const rows = createRows();
  for (const project of layOutCorpus()) compare(project, gnu, rows);
  return Object.values(rows);
});

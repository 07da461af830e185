// Real merges that git could not make by itself, through `po --merge`, the driver and `resolve`.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messagesOf, plainMerge } from '../combine/plain-merge.js';
import { lexipo, run, scratch, shared } from '../environment.js';
import { GNU_VERSIONS, gnuProgram } from '../gnu/versions.js';
import { type RowSource, Tally } from '../row.js';

type Triple = [base: string, ours: string, theirs: string];

const STYLE = ['--conflicts', 'fuzzy'];
const CATALOG = 'po/nl.po';
const env = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };

/** The merged catalog, or nothing if git or our command reports a failure. */
function mergeInGit([base, ours, theirs]: Triple, how: 'driver' | 'resolve'): Buffer | undefined {
  const cwd = scratch();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  const git = (...args: string[]): number | null =>
    run('git', [...identity, ...args], { cwd, env }).status;
  const commit = (file: string): void => {
    copyFileSync(file, join(cwd, CATALOG));
    git('add', '.');
    git('commit', '-m', 'edit');
  };
  git('init', '--initial-branch=ours');
  mkdirSync(join(cwd, 'po'));
  const config = { domains: { app: { catalogs: 'po/{locale}.po' } } };
  writeFileSync(join(cwd, 'lexipo.config.json'), JSON.stringify(config));
  if (how === 'driver') lexipo('lexipo', ['git-setup', ...STYLE], { cwd, env });
  commit(base);
  git('switch', '--create', 'theirs');
  commit(theirs);
  git('switch', 'ours');
  commit(ours);
  if (git('merge', '--no-edit', 'theirs') !== 0) {
    if (how === 'driver') return undefined;
    lexipo('lexipo', ['resolve', ...STYLE], { cwd, env });
    if (git('commit', '--no-edit') !== 0) return undefined;
  }
  return readFileSync(join(cwd, CATALOG));
}

/** Two of the projects had a translation that msgfmt refuses before they merged. */
function faultsOf(file: string): string[] {
  return GNU_VERSIONS.flatMap((version) => {
    const { status, stderr } = run(gnuProgram('msgfmt', version), ['-o', '/dev/null', file]);
    if (status === 0) return [];
    return stderr.split('\n').map((line) => line.replace(/^.*?:\d+: |^.*msgfmt: /, ''));
  });
}

export default (() => {
  const valid = new Tally('po --merge gives a file with no fault for msgfmt that its sides lack');
  const plain = new Tally('po --merge equals a plain merge by message, where that has no conflict');
  const driver = new Tally('git merge with the driver gives the bytes of po --merge');
  const resolved = new Tally('lexipo resolve gives the bytes of po --merge');
  for (const name of readdirSync(shared('merges'))) {
    const triple = ['base', 'ours', 'theirs'].map((role) =>
      shared('merges', name, `${role}.po`),
    ) as Triple;
    const result = join(scratch(), 'merged.po');
    const { status } = lexipo('po', ['--merge', ...STYLE, ...triple, '--output', result]);
    const faults = faultsOf(result);
    const oldFaults = faults.length > 0 ? triple.slice(1).flatMap(faultsOf) : [];
    valid.record(status === 0 && faults.every((fault) => oldFaults.includes(fault)), name);

    const actual = messagesOf(result);
    const [base, ours, theirs] = triple.map(messagesOf);
    for (const [key, expected] of plainMerge(base!, ours!, theirs!)) {
      plain.record(actual.get(key) === expected, `${name}: ${key.slice(0, 70)}`);
    }
    const bytes = readFileSync(result);
    driver.record(mergeInGit(triple, 'driver')?.equals(bytes) ?? false, name);
    resolved.record(mergeInGit(triple, 'resolve')?.equals(bytes) ?? false, name);
  }
  return [valid, plain, driver, resolved];
}) satisfies RowSource;

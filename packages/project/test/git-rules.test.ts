import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { extractProject, loadProject } from '../src/index.js';
import { FileTree } from '../src/sources/tree.js';
import { APP, config, enter, entry, msgidsIn, po, reported, snapshot, write } from './sample.js';

const git = (...args) =>
  String(execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args]));
const extract = () => reported((options) => extractProject(loadProject(), options));

beforeEach(() => {
  vi.stubEnv('GIT_CONFIG_GLOBAL', '/dev/null');
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
  return () => vi.unstubAllEnvs();
});

function commitAll() {
  git('init', '-q');
  git('add', '-A');
  git('commit', '-qm', 'one');
}

const RULES =
  'lib lib/ /lib !lib !lib/ *.js !*.js a.js !a.js src/* !src/lib **/lib/b.ts * !*/ lib/**';

test('the files of a project are those that git lists, for seeded rules', () => {
  const folders = ['', 'lib/', 'src/', 'src/lib/', 'src/lib/lib/', 'src/app/'];
  const files = folders.flatMap((folder) => [`${folder}a.js`, `${folder}b.ts`]);
  const root = enter(Object.fromEntries(files.map((path) => [path, ''])));
  git('init', '-q');
  git('add', 'src/lib/a.js', 'lib/b.ts');
  git('config', 'core.excludesFile', `${root}/.mine`);
  const rules = RULES.split(' ');
  let seed = 1;
  const pick = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return rules[seed % (rules.length + 6)] ?? '';
  };
  const places = [
    '.mine',
    '.git/info/exclude',
    '.gitignore',
    'src/.gitignore',
    'src/lib/.gitignore',
  ];
  for (let round = 0; round < 60; round++) {
    const texts = Object.fromEntries(places.map((path) => [path, `${pick()}\n${pick()}\n`]));
    write(texts);
    const listed = git('ls-files', '--cached', '--others', '--exclude-standard').split('\n');
    const wanted = files.filter((path) => listed.includes(path)).sort();
    expect(new FileTree(root).filesUnder('.').sort(), JSON.stringify(texts)).toEqual(wanted);
  }
});

test('a repository inside the project has its own rules and its own index', () => {
  const root = enter({ '.gitignore': '*.js', 'sub/a.js': '', 'sub/b.ts': '', 'sub/c.ts': '' });
  git('init', '-q');
  git('-C', 'sub', 'init', '-q');
  git('-C', 'sub', 'add', 'b.ts');
  write({ 'sub/.gitignore': '*.ts' });
  expect(new FileTree(root).filesUnder('.')).toEqual(['sub/a.js', 'sub/b.ts']);
});

test('a run says so if git cannot list the tracked files', () => {
  enter({
    ...config(),
    '.git/HEAD': '',
    '.gitignore': 'b.js',
    'src/b.js': '',
    'src/a.js': "__('A')",
  });
  expect(extract()).toEqual(['git-failed .']);
});

test.each([
  ['full', ['src']],
  ['never', ['src']],
  ['full', ['src/shop', 'src/admin']],
])('a sparse checkout retires nothing, with locations %s and sources %s', (locations, sources) => {
  enter({
    ...config({ ...APP, sources, locations }),
    'src/admin/u.js': "__('Users')",
    'src/shop/u.js': "__('Cart')",
    'po/nl.po': po('nl', entry('Users', 'Gebruikers'), entry('Cart', 'Mand')),
  });
  extract();
  commitAll();
  git('sparse-checkout', 'set', 'po', 'src/shop');
  const before = snapshot();
  expect(extract()).toEqual(['project-not-checked-out src/admin/u.js']);
  expect(snapshot()).toEqual(before);
});

test('a submodule that is not checked out retires nothing, and a deleted file does', () => {
  const entries = [entry('A', 'a', 'src/a.js:1'), entry('B', 'b', 'src/b.js:1')];
  enter({
    ...config(),
    '.gitmodules': '',
    'src/a.js': "__('A')",
    'src/b.js': "__('B')",
    'po/nl.po': po('nl', ...entries, entry('Pro', 'pro', 'src/pro/a.js:1')),
  });
  commitAll();
  git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},src/pro`);
  rmSync('src/b.js');
  expect(extract()).toEqual(['project-not-checked-out src/pro']);
  expect(msgidsIn('po/nl.po')).toEqual(['A', 'Pro']);
});

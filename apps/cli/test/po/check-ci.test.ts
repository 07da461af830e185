import { expect, test } from 'vitest';
import { entry, header, ok, po, useScratchDirectory, write } from './support.js';

useScratchDirectory();

const CHECK = '--check --ignore check-header-field';
const SPACED = header() + entry('Name: ', 'Nom');
const THIRD = header() + entry('a', 'b') + entry('c') + entry('d');
const RETIRED = `${header()}\n#~ msgid "a"\n#~ msgstr "b"\n`;

test('a warning fails the check only on request, and not if it is ignored', () => {
  write({ 'fr.po': SPACED });
  expect(po(`${CHECK} fr.po`)).toMatchObject({ status: 0, codes: ['check-whitespace'] });
  expect(po(`${CHECK} --fail-on-warning -q fr.po`)).toMatchObject({
    status: 1,
    codes: ['warnings-found'],
  });
  ok(`${CHECK},check-whitespace --fail-on-warning fr.po`);
});

test('--min-translated counts each catalog, but no template', () => {
  write({ 'fr.po': THIRD, 'a.pot': THIRD, 'old/fr.po': RETIRED });
  ok(`${CHECK} --min-translated 33.3 fr.po`);
  ok(`${CHECK} --min-translated 100 a.pot`);
  expect(po(`${CHECK} --min-translated 34% fr.po`)).toMatchObject({
    status: 1,
    codes: ['too-few-translated'],
  });
  expect(po(`${CHECK} --min-translated 1 old/fr.po`).status).toBe(1);
});

test('a catalog with only obsolete entries is not finished', () => {
  write({ 'fr.po': RETIRED });
  expect(ok('--stats fr.po')).toMatch(/░{20} {3}0%/);
});

test.each([
  ['--ignore whitespace', 'did you mean check-whitespace?'],
  ['--ignore check-whitespce', 'did you mean check-whitespace?'],
  ['--min-translated 101', 'from 0 to 100'],
  ['--min-translated fr.po', 'from 0 to 100'],
  ['--reporter gitlab', 'github'],
  ['--reporter github --json', 'not both'],
])('%s is a usage error', (flags, advice) => {
  expect(po(`--check ${flags} fr.po`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

test("--reporter github names files from the repository's root", () => {
  write({ 'fr.po': SPACED });
  const { stdout } = po(`${CHECK} --reporter github ./fr.po`, { env: { GITHUB_WORKSPACE: '..' } });
  expect(stdout).toMatch(
    /^::warning file=lexipo-po-\w+\/fr\.po,line=8,col=1,title=check-whitespace::.+\n$/,
  );
});

test('--reporter github is silent about a good file, also with --fail-on-warning', () => {
  write({ 'fr.po': THIRD });
  expect(ok(`${CHECK} --reporter github --fail-on-warning fr.po`)).toBe('');
});

test('a directory stands for the catalogs under it', () => {
  const files = ['po/a.pot', 'po/b/fr.po', 'po/node_modules/fr.po', 'po/.git/fr.po', 'src/a.js'];
  write(Object.fromEntries(files.map((file) => [file, THIRD])));
  const filesOf = (line) => JSON.parse(ok(line)).map(({ file }) => file);
  expect(filesOf('--check --json po po/a.pot')).toEqual(['po/a.pot', 'po/b/fr.po']);
  expect(filesOf('--stats --json po')).toEqual(['po/b/fr.po']);
  expect(po('--check src')).toMatchObject({ status: 1, codes: ['directory-no-catalogs'] });
});

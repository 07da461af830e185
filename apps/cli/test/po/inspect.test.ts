import { expect, test } from 'vitest';
import { entry, FRENCH, header, ok, po, useScratchDirectory, write } from './support.js';

useScratchDirectory();
const FAULTY = `${header()}\n#, c-format${entry('%s', '%d')}\nmsgid "a\nmsgstr ""\n${entry('b\\n', 'c')}`;

test('--check is silent about a good file, in any format', () => {
  ok('--init --lang fr --project a --version 1 --translator b --team c fr.po');
  ok('--add --msgid a --msgstr b fr.po');
  ok('--compile fr.po');
  ok('--as-json -o fr.json fr.po');
  expect(ok('--check fr.po fr.mo fr.json')).toBe('');
});

test('--check reports syntax and content in one run, by line', () => {
  write({ 'bad.po': FAULTY, 'fr.po': FRENCH });
  const { status, stderr } = po('--check bad.po fr.po');
  expect(status).toBe(1);
  expect(stderr.match(/^\S+?:\d+(?=.*: error)/gm)).toEqual(['bad.po:9', 'bad.po:11', 'bad.po:15']);
  expect(stderr).toMatch(/po: 3 errors and 2 warnings in 2 files\n$/);
  expect(po('--check fr.po').status).toBe(0);
});

test('--check looks into includes, and refuses what would not compile', () => {
  write({
    'a.po': `${header()}# $include "b.po"\n`,
    'b.po': entry('a\\n', 'b'),
    'c.po': header() + entry('a', '\\0'),
  });
  expect(po('--check -q a.po').stderr).toMatch(/^b\.po:3:.*check-newline/);
  expect(po('--check -q c.po').codes).toEqual(['mo-separator']);
});

test('--check --json prints only JSON', () => {
  const { status, stdout, stderr } = po('--check --json - gone.po', { stdin: FAULTY });
  expect([status, stderr]).toEqual([1, '']);
  const [first, second] = JSON.parse(stdout);
  expect(first).toMatchObject({ file: '<stdin>', errors: 3, warnings: 1 });
  expect(first.diagnostics[1]).toMatchObject({
    code: 'check-format-type',
    severity: 'error',
    line: 9,
  });
  expect(second.diagnostics).toMatchObject([{ code: 'file-not-found' }]);
});

const PARTIAL = `${FRENCH}\n#, fuzzy${entry('a', 'b')}${entry('c')}\n#~ msgid "d"\n#~ msgstr "e"\n`;

test('--stats shows a bar per file and a total', () => {
  write({ 'fr.po': FRENCH, 'part.po': PARTIAL });
  expect(ok('--stats fr.po part.po')).toBe(`\
file     translated  fuzzy  untranslated  obsolete  progress
fr.po             2      0             0         0  ████████████████████ 100%
part.po           2      1             1         1  ██████████▒▒▒▒▒░░░░░  50%
total             4      1             1         1  █████████████▒▒▒░░░░  66%
`);
  expect(ok('--stats fr.po', { terminals: ['stdout'] })).toContain('\x1b[32m');
});

test('--stats --json lists the files that could be read', () => {
  write({ 'part.po': PARTIAL });
  const { status, stdout } = po('--stats --json gone.po part.po');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual([
    {
      file: 'part.po',
      language: 'fr_FR',
      total: 4,
      translated: 2,
      fuzzy: 1,
      untranslated: 1,
      obsolete: 1,
      percent: 50,
    },
  ]);
});

test.each([
  ['UTF-8', { msgid: 'a\x04', msgstr: 'b' }, 1],
  ['UTF-8', { msgid: 'a', context: '\0', msgstr: 'b' }, 1],
  ['UTF-8', { msgid: 'a', msgstr: '\ud800' }, 1],
  ['UTF-8', { msgid: 'a', msgstr: '😀\x04' }, 0],
  ['ISO-8859-1', { msgid: 'a', msgstr: '€' }, 0],
  ['ISO-8859-1', { msgid: 'a', msgstr: 'é' }, 0],
])('--check and --compile agree on %s with %j', (charset, element, status) => {
  const meta = { 'Content-Type': `text/plain; charset=${charset}` };
  write({ 'x.json': JSON.stringify({ meta, elements: [element] }) });
  expect([po('--check x.json').status, po('--compile x.json').status]).toEqual([status, status]);
});

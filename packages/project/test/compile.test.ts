import { existsSync, statSync, symlinkSync } from 'node:fs';
import { readCatalog } from '@lexipo/core/node';
import { expect, test } from 'vitest';
import {
  checkProject,
  compileProject,
  extractProject,
  loadProject,
  projectStatus,
} from '../src/index.js';
import { APP, config, enter, entry, po, read, reported, snapshot, write } from './sample.js';

const compile = (options) => compileProject(loadProject(), options);
const check = (options) => checkProject(loadProject(), options);
const PLAIN = { catalogs: 'po/{locale}.po' };
const BROKEN = `#, c-format\n${entry('%d files', '%s bestanden')}`;

test('writes each format with includes and references resolved, and only once', () => {
  const output = ['mo', 'json', 'po'].map((extension) => `out/{locale}/{domain}.${extension}`);
  enter({
    ...config({ ...PLAIN, output }),
    'po/brand.po': entry('Brand', 'Tulip'),
    'po/nl.po': po('nl', '# $include "brand.po"\n', entry('Hello', 'Hallo bij {id:Brand}')),
  });
  const paths = compile().map(({ path }) => path);
  expect(paths).toEqual(['out/nl/app.mo', 'out/nl/app.json', 'out/nl/app.po']);
  for (const path of paths)
    expect(readCatalog(path).get('Hello').msgstr).toEqual(['Hallo bij Tulip']);
  const inodes = () => paths.map((path) => statSync(path).ino);
  const before = inodes();
  expect(compile().some(({ changed }) => changed)).toBe(false);
  expect(inodes()).toEqual(before);
});

test('a reference that is wrapped over two lines is resolved too', () => {
  enter({
    ...config(PLAIN),
    'po/nl.po': po('nl', entry('B', 'Tulip'), entry('Hi', 'bij {i"\n"d:B}')),
  });
  compile();
  expect(readCatalog('po/nl.mo').get('Hi').msgstr).toEqual(['bij Tulip']);
});

test('a broken catalog keeps its old output, and does not stop the others', () => {
  enter({ ...config(PLAIN), 'po/nl.po': po('nl', entry('A', 'Oud')) });
  compile();
  write({ 'po/nl.po': po('nl', 'msgid "A"\nmsgstr "x\n'), 'po/de.po': po('de', entry('A', 'B')) });
  expect(reported(compile)).toEqual([expect.stringMatching(/^po-.* po\/nl.po:14$/)]);
  expect(readCatalog('po/nl.mo').get('A').msgstr).toEqual(['Oud']);
  expect(existsSync('po/de.mo')).toBe(true);
});

test('an output never replaces a catalog, however it gets there', () => {
  const catalog = po('nl', entry('B', 'Tulip'), entry('Hi', '{id:B}'));
  enter({ ...config({ ...PLAIN, output: 'out/{locale}.po' }), 'po/nl.po': catalog });
  symlinkSync('po', 'out');
  expect(reported(compile)).toEqual(['config-bad-value lexipo.config.json:5']);
  expect(read('po/nl.po')).toBe(catalog);
});

test('skipBroken leaves out only the broken entry, and says so', () => {
  enter({ ...config(PLAIN), 'po/nl.po': po('nl', entry('A', 'B'), BROKEN) });
  expect(reported((options) => compile({ ...options, skipBroken: true }))).toHaveLength(1);
  expect(readCatalog('po/nl.mo').entries.map(({ msgid }) => msgid)).toEqual(['A']);
});

test('a pseudo-locale is made from the sources, and may not hide a real language', () => {
  enter({ ...config(), 'src/a.js': "__x('Hello, {name}!', { name })", 'po/nl.po': po('nl') });
  compile({ pseudo: ['en-XA'] });
  expect(readCatalog('po/en-XA.mo').entries[0].msgstr[0]).toMatch(/^\[Ĥéļļó, \{name\}! ~+\]$/);
  expect(reported(() => compile({ pseudo: ['nl'] }))).toEqual(['usage']);
});

test('check writes nothing, and fails for each of its three reasons', () => {
  enter({ ...config(), 'src/a.js': "__('A'); __('B')", 'po/nl.po': po('nl', entry('A', 'a')) });
  const before = snapshot();
  expect(reported(check)).toEqual([
    'project-out-of-date po/app.pot',
    'project-out-of-date po/nl.po',
  ]);
  expect(snapshot()).toEqual(before);
  extractProject(loadProject());
  write(config(APP, { minTranslated: 50 }));
  expect(check()).toEqual({ ok: true, diagnostics: [], catalogs: 1 });
  write(config(APP, { minTranslated: 50.1 }));
  expect(reported(check)).toEqual(['project-under-translated po/nl.po']);
  write(config(APP, { minTranslated: 100, sourceLanguage: 'nl' }));
  expect(check().ok).toBe(true);
  write({ ...config(PLAIN), 'po/nl.po': po('nl', BROKEN) });
  expect(check().ok).toBe(false);
});

test('checks sets a severity, but cannot excuse a file that does not parse', () => {
  enter({ ...config(PLAIN), 'po/nl.po': po('nl', BROKEN), 'po/de.po': po('de', 'msgid "a\n') });
  const checks = Object.fromEntries(check().diagnostics.map(({ code }) => [code, 'off']));
  write(config(PLAIN, { checks }));
  expect([check({ locales: ['nl'] }).ok, check({ locales: ['de'] }).ok]).toEqual([true, false]);
});

test('status counts messages and words, and lists what is open', () => {
  const entries = [
    entry('Two words {name}', 'x'),
    `#, fuzzy\n${entry('Now three words', 'x')}`,
    entry('Open', '', 'a.js:4'),
    '#~ msgid "Old"\n#~ msgstr "Oud"\n',
  ];
  enter({ ...config(PLAIN), 'po/nl.po': po('nl', ...entries) });
  expect(projectStatus(loadProject(), { missing: true })).toMatchObject([
    {
      percent: 33,
      messages: { total: 3, translated: 1, fuzzy: 1, untranslated: 1, obsolete: 1 },
      words: { total: 6, translated: 2, fuzzy: 3, untranslated: 1 },
      missing: [{ state: 'fuzzy' }, { msgid: 'Open', references: ['a.js:4'], line: 21 }],
    },
  ]);
});

import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  addLanguages,
  checkProject,
  extractProject,
  loadProject,
  pruneProject,
} from '../src/index.js';
import {
  APP,
  catalogAt,
  config,
  enter,
  entry,
  msgidsIn,
  po,
  read,
  reported,
  snapshot,
  write,
} from './sample.js';

const extract = (options) => extractProject(loadProject(), options);
const SAVE = entry('Save the document', 'Sla het document op', 'src/a.js:1');
const FILES = { ...config(), 'src/a.js': "__('Save the document')", 'po/nl.po': po('nl', SAVE) };

test('one run takes all kinds of source, and a second changes nothing', () => {
  const sources = ['src', { files: 'mail/*.txt', pattern: 'TT2-loc' }];
  enter({
    ...FILES,
    ...config({ ...APP, sources }),
    'src/B.pm': '__"Perl";',
    'mail/c.txt': '[% loc("Mail") %]',
  });
  extract();
  expect(msgidsIn('po/nl.po').sort()).toEqual(['Mail', 'Perl', 'Save the document']);
  expect(extract().files.map(({ changed }) => changed)).toEqual([false, false]);
});

test.each([
  [{}, 'Sla het document op'],
  [{ suggest: false }, ''],
])('a reworded message with %j', (shared, msgstr) => {
  enter({ ...FILES, ...config(APP, shared), 'src/a.js': "__('Save the documents')" });
  extract();
  const catalog = catalogAt('po/nl.po');
  expect(catalog.get('Save the documents')).toMatchObject({
    msgstr: [msgstr],
    fuzzy: msgstr !== '',
  });
  expect(catalog.getObsolete('Save the document').msgstr).toEqual(['Sla het document op']);
});

test('skips dependencies, minified, ignored and excluded files', () => {
  const skipped = [
    'node_modules/x/a.js',
    'src/a.min.js',
    'gen/a.js',
    'src/in/x.js',
    'src/a.test.js',
    '.cache/a.js',
  ];
  enter({
    ...FILES,
    ...config({ ...APP, sources: ['.'], exclude: ['*.test.js'] }),
    ...Object.fromEntries(skipped.map((path) => [path, `__('${path}')`])),
    '.gitignore': '/gen\n',
    'src/in/.gitignore': '*.js\n!kept.js\n',
    'src/in/kept.js': "__('Kept')",
  });
  symlinkSync('..', 'src/loop');
  extract();
  expect(msgidsIn('po/app.pot')).toEqual(['Save the document', 'Kept']);
});

test('says so when it skips a language that it cannot scan', () => {
  enter({ ...FILES, 'src/page.astro': '', 'src/logo.png': '' });
  expect(reported(extract)).toEqual(['extract-unscanned src/page.astro']);
});

test('a subfolder gives the same files', () => {
  const included = `# $include "shared/nl.po"\n`;
  const root = enter({ ...FILES, 'po/nl.po': po('nl', included), 'shared/nl.po': po('nl', SAVE) });
  extract();
  expect(msgidsIn('po/nl.po')).toEqual([]);
  write({ 'src/shared/nl.po': po('nl') });
  const before = snapshot();
  process.chdir('src');
  extract();
  process.chdir(root);
  expect(snapshot()).toEqual(before);
});

test('a moved file moves its references, and a deleted one retires its messages', () => {
  enter({ ...FILES, 'src/b.js': "__('Other')" });
  renameSync('src/a.js', 'src/c.js');
  extract();
  expect(catalogAt('po/nl.po').get('Save the document').references).toEqual(['src/c.js:1']);
  rmSync('src/c.js');
  extract();
  expect(msgidsIn('po/nl.po')).toEqual(['Other']);
});

test.each(['full', 'never'])('a broken source loses no message, with locations %s', (locations) => {
  enter({ ...FILES, ...config(APP, { locations }) });
  extract();
  const before = snapshot();
  write({ 'src/a.js': "__('Save the document'" });
  expect(reported(extract)).toEqual([expect.stringMatching(/^js-.* src\/a.js:1$/)]);
  expect(snapshot()).toEqual({ ...before, 'src/a.js': expect.any(String) });
});

test('a broken catalog leaves every file as it was', () => {
  enter({ ...FILES, 'src/b.js': "__('New')", 'po/de.po': 'msgid "a\n' });
  const before = snapshot();
  expect(reported(extract)[0]).toMatch(/^po-.* po\/de.po:1$/);
  expect(snapshot()).toEqual(before);
});

test('domains share sources, and a run can be narrowed', () => {
  const domain = { sources: ['src'], pot: 'po/{domain}.pot', catalogs: 'po/{domain}-{locale}.po' };
  enter({
    'lexipo.config.json': JSON.stringify({ domains: { a: domain, b: domain } }),
    'src/x.js': "dgettext('a', 'A'); dgettext('b', 'B'); __('Both'); dgettext('c', 'C')",
    ...Object.fromEntries(['a-nl', 'a-de', 'b-nl'].map((name) => [`po/${name}.po`, ''])),
  });
  expect(extract({ domains: ['a'], locales: ['nl'] }).files.map(({ path }) => path)).toEqual([
    'po/a.pot',
    'po/a-nl.po',
  ]);
  expect(read('po/a-de.po')).toBe('');
  expect(reported(extract)).toEqual(['project-unknown-domain src/x.js:1']);
  expect([msgidsIn('po/a-de.po'), msgidsIn('po/b-nl.po')]).toEqual([
    ['A', 'Both'],
    ['B', 'Both'],
  ]);
});

test('a domain without sources follows its template, and never writes it', () => {
  const template = po('', entry('Save the document', '', 'a.c:1'), entry('Quit', '', 'a.c:2'));
  enter({ ...FILES, ...config({ ...APP, sources: undefined }), 'po/app.pot': template });
  expect(checkProject(loadProject()).ok).toBe(false);
  extract();
  expect(msgidsIn('po/nl.po')).toEqual(['Save the document', 'Quit']);
  expect(read('po/app.pot')).toBe(template);
  expect(checkProject(loadProject()).ok).toBe(true);
});

test("another tool's new entry in the template reaches the languages", () => {
  enter({ ...FILES, 'main.c': '', 'po/app.pot': po('', entry('From C', '', 'main.c:1')) });
  extract();
  expect(msgidsIn('po/nl.po').sort()).toEqual(['From C', 'Save the document']);
  expect(checkProject(loadProject()).diagnostics).toEqual([]);
});

test('a backup beside the catalogs is left alone, with a warning', () => {
  enter({ ...FILES, 'po/nl.old.po': po('nl') });
  expect(reported(extract)).toEqual(['project-file-left-out po/nl.old.po']);
  expect(read('po/nl.old.po')).toBe(po('nl'));
});

test('two spellings of one language get a warning, unless one is a link', () => {
  enter({ ...FILES, 'po/pt_BR.po': po('pt_BR'), 'po/pt-br.po': po('pt_BR') });
  expect(reported(extract)).toEqual(['project-language-twice po/pt_BR.po']);
  expect(msgidsIn('po/pt-br.po')).toEqual(msgidsIn('po/pt_BR.po'));
  rmSync('po/pt-br.po');
  symlinkSync('pt_BR.po', 'po/pt-br.po');
  expect(reported(extract)).toEqual([]);
});

test.each([APP, { ...APP, pot: undefined }])(
  'an added language is up to date, and has its plural rule',
  (app) => {
    enter({ ...FILES, ...config(app), 'src/b.js': "__n('file', 'files', n)" });
    extract();
    const dutch = read('po/nl.po');
    const added = addLanguages(loadProject(), ['pl', 'NL']);
    expect(added.map(({ path, created }) => [path, created])).toEqual([
      ['po/pl.po', true],
      ['po/nl.po', false],
    ]);
    expect(catalogAt('po/pl.po').get('file').msgstr).toEqual(['', '', '']);
    expect(read('po/nl.po')).toBe(dutch);
    expect(checkProject(loadProject()).diagnostics).toEqual([]);
  },
);

test('an added language gets its own contexts', () => {
  const contextRules = { gender: { alternatives: ['male', 'female'], ja: 'IGNORE' } };
  enter({ ...config({ ...APP, contextRules }), 'src/a.js': "__x('{name<gender} left', { name })" });
  extract();
  addLanguages(loadProject(), ['nl', 'ja']);
  expect([msgidsIn('po/nl.po').length, msgidsIn('po/ja.po').length]).toEqual([2, 1]);
});

test.each(['../x', 'nl.po', ''])('add refuses %j, and starts no language', (locale) => {
  enter(FILES);
  const before = snapshot();
  expect(reported(() => addLanguages(loadProject(), ['pl', locale]))).toEqual(['usage']);
  expect(snapshot()).toEqual(before);
});

test('prune removes obsolete entries and nothing else', () => {
  const catalog = po('nl', SAVE, '#~ msgid "Old"\n#~ msgstr "Oud"\n');
  enter({ ...FILES, 'po/nl.po': catalog });
  expect(pruneProject(loadProject(), { dryRun: true })).toMatchObject([
    { removed: [{ msgid: 'Old' }] },
  ]);
  expect(read('po/nl.po')).toBe(catalog);
  pruneProject(loadProject());
  expect(read('po/nl.po')).toBe(po('nl', SAVE));
});

test.each([
  [undefined, 'Two words'],
  [true, 'Two  words'],
])('a group of templates with keepBlanks %s', (keepBlanks, msgid) => {
  const sources = [{ files: 'a.tt', pattern: 'TT2-loc', keepBlanks }];
  enter({ ...config({ ...APP, sources }), 'a.tt': '[%| loc %]Two  words[% END %]' });
  extract();
  expect(msgidsIn('po/app.pot')).toEqual([msgid]);
});

const INCLUDES_DUTCH = po('nl_BE', '# $include "nl.po"\n');
const FOREIGN = entry('From C', '', 'main.c:1');

test('the status of a catalog counts what its includes have just gained', () => {
  enter({ ...FILES, 'po/nl_BE.po': INCLUDES_DUTCH, 'src/b.js': "__('New')" });
  expect(extract().status.map(({ percent }) => percent)).toEqual([50, 50]);
});

test.each([
  ['sources', APP],
  ['a template', { ...APP, sources: undefined }],
])("with %s, another tool's message reaches each language once", (_, app) => {
  enter({
    ...FILES,
    ...config(app),
    'po/app.pot': po('', entry('Save the document', '', 'src/a.js:1'), FOREIGN),
    'main.c': '',
    'po/nl_BE.po': INCLUDES_DUTCH,
    'brand.po': entry('Brand', 'Marke'),
    'po/de.po': po('de', '# $include "../brand.po"\n'),
    'po/af.po': po('af', SAVE, '#~ msgid "From C"\n#~ msgstr "Uit C"\n'),
  });
  const warnings = [];
  extract({ onDiagnostic: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([]);
  for (const locale of ['nl', 'de']) expect(msgidsIn(`po/${locale}.po`)).toContain('From C');
  expect(read('po/nl_BE.po')).toBe(INCLUDES_DUTCH);
  expect(read('po/af.po')).toBe(po('af', SAVE, entry('From C', 'Uit C', 'main.c:1')));
  expect(extract().files.some(({ changed }) => changed)).toBe(false);
});

test("a broken source does not give a language the template's contexts", () => {
  const contextRules = { gender: { alternatives: ['male', 'female'], ja: 'IGNORE' } };
  enter({ ...config({ ...APP, contextRules }), 'src/a.js': "__x('Hi {n<gender}', { n })" });
  write({ 'po/ja.po': po('ja') });
  extract();
  write({ 'src/a.js': '__x(' });
  const before = snapshot();
  extract({ onDiagnostic() {} });
  expect(snapshot()).toEqual(before);
});

test('a catalog whose entries are all obsolete is under minTranslated', () => {
  const app = { catalogs: APP.catalogs, minTranslated: 50 };
  enter({
    ...config(app),
    'po/nl.po': po('nl', '#~ msgid "a"\n#~ msgstr "b"\n'),
    'po/de.po': po('de'),
  });
  const { diagnostics } = checkProject(loadProject());
  expect(diagnostics).toMatchObject([{ code: 'project-under-translated', file: 'po/nl.po' }]);
});

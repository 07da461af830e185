import { describe, expect, test } from 'vitest';
import { extractProject, initProject, loadProject } from '../src/index.js';
import { config, enter, entry, msgidsIn, po, reported, snapshot, write } from './sample.js';

const HELLO = entry('Hello', 'Hallo', 'main.c:1');

test.each([
  ['lib/A.pm', "use Log::Report 'shop';\n__('Hello');", false],
  ['views/a.tt', "\n[% loc('Hello') %]", false],
  ['src/a.js', "\n__('Hello');", undefined],
])('suggestions are off where Log::Report serves the catalogs: %s', (path, source, suggest) => {
  enter({ [path]: source, 'l/shop/nl.po': po('nl', entry('Hello', 'Hallo', `${path}:2`)) });
  const { shop } = initProject().config.domains;
  expect([shop.sources.length, shop.suggest]).toEqual([1, suggest]);
});

test.each(['gettext', 'g_'])(
  "adopting Perl that calls %s keeps a msgid's final newline",
  (name) => {
    enter({
      'lib/A.pm': `print ${name}("Hello\\n");`,
      'po/nl.po': po('nl', entry('Hello\\n', 'Hallo\\n', 'lib/A.pm:1')),
    });
    const before = snapshot();
    expect(reported((options) => extractProject(initProject('.', options), options))).toEqual([]);
    expect(snapshot()).toEqual({
      ...before,
      'lexipo.config.json': expect.stringContaining('"lib"'),
    });
  },
);

test("an entry without the outer whitespace of a project's own marker stays in use", () => {
  const app = { sources: ['lib'], keywords: ['tr_'], catalogs: 'po/{locale}.po' };
  enter({
    ...config(app),
    'lib/A.pm': 'print tr_("Name: ");',
    'po/nl.po': po('nl', entry('Name:', 'Naam:', 'lib/A.pm:1')),
  });
  const before = snapshot();
  expect(reported((options) => extractProject(loadProject(), options))).toEqual([
    'message-other-blanks po/nl.po',
  ]);
  expect(snapshot()).toEqual(before);
});

test('a function that only repeats the texts of a marker is no marker', () => {
  enter({
    'src/a.js': "t('Escape'); t('Open'); useHotKey('Escape');",
    'po/nl.po': po('nl', entry('Escape', 'x', 'src/a.js:1'), entry('Open', 'x', 'src/a.js:1')),
  });
  expect(initProject().domains[0].settings.keywords).toEqual(['t']);
});

test('a marker is found although most of its texts are joined from pieces', () => {
  const entries = ['a', 'b c', 'd e'].map((msgid) => entry(msgid, 'x', 'lib/A.pm:1'));
  enter({ 'lib/A.pm': "G('a'); G('b ' . 'c'); G('d ' .\n'e');", 'po/nl.po': po('nl', ...entries) });
  expect(initProject().domains[0].settings.keywords).toEqual(['G']);
});

test.each([
  [9, undefined],
  [10, ['N_']],
])('a marker whose texts are mostly new is found by %i known ones: %s', (known, keywords) => {
  const texts = Array.from({ length: 30 }, (_, index) => `Text ${index}`);
  const entries = texts.slice(0, known).map((msgid) => entry(msgid, 'x', 'src/a.js:1'));
  enter({
    'src/a.js': texts.map((text) => `N_('${text}');`).join(''),
    'po/nl.po': po('nl', ...entries),
  });
  expect(initProject('.', { onDiagnostic() {} }).domains[0].settings.keywords).toEqual(keywords);
});

describe('layouts', () => {
  test('translations may end in .pot, but one such file is a template', () => {
    const template = po('', entry('Hello', '', 'main.c:1'));
    const [de, nl] = ['de', 'nl'].map((locale) => po(locale, HELLO));
    enter({ 'l/messages.pot': template, 'l/de.pot': de, 'l/nl.pot': nl });
    expect(Object.values(initProject().config.domains)).toMatchObject([
      { catalogs: 'l/{locale}.pot', pot: 'l/messages.pot' },
    ]);
    enter({ 'l/en.pot': po('en', HELLO), 'l/nl.po': nl });
    expect(Object.values(initProject().config.domains)).toMatchObject([
      { catalogs: 'l/{locale}.po', pot: 'l/en.pot' },
    ]);
  });

  test.each([
    ['po/{locale}.po', 'po/shop.pot', 'shop'],
    ['locale/{locale}/LC_MESSAGES/django.po', undefined, 'django'],
    ['languages/theme-{locale}.po', 'languages/theme.pot', 'theme'],
    ['locale/shop/{locale}.po', 'locale/shop.po', 'shop'],
    ['src/locales/{locale}/messages.po', undefined, 'messages'],
  ])('%s', (catalogs, pot, name) => {
    const locales = ['nl', 'pt_BR', 'sr@latin'];
    enter(
      Object.fromEntries(
        locales.map((each) => [catalogs.replace('{locale}', each), po(each, HELLO)]),
      ),
    );
    if (pot) write({ [pot]: po('', entry('Hello', '', 'main.c:1')) });
    const before = snapshot();
    const project = initProject();
    expect(project.config.domains).toEqual({
      [name]: { catalogs, pot, output: expect.any(String) },
    });
    expect(project.catalogs().map(({ locale }) => locale)).toEqual(locales);
    expect(snapshot()).toEqual({ ...before, 'lexipo.config.json': expect.any(String) });
  });

  test.each([
    ['po/nl.po', 'po/nl.old.po', 'po/nl_bak.po', 'po/nl (2).po', 'po/ru.old.po', 'po.bak/nl.po'],
    ['l/theme-de_DE.po', 'l/theme-de_DE.old.po', 'l/theme-de_DE.2024-05-01.po'],
    ['l/nl/site-backup.po', 'l/nl/site-backup.orig.po'],
    ['l/site-backup-nl.po', 'l/site-backup-nl_copy.po'],
  ])('copies of %s are neither languages nor domains', (...paths) => {
    enter(Object.fromEntries(paths.map((path) => [path, po('nl', HELLO)])));
    const found = initProject().catalogs();
    expect(found.map(({ path }) => path)).toEqual([paths[0]]);
  });

  test('several domains, and no catalogs of dependencies', () => {
    const paths = [
      'l/nl.po',
      'l/de.po',
      'l/admin-nl.po',
      'l/admin-de.po',
      'node_modules/x/po/nl.po',
    ];
    enter(Object.fromEntries(paths.map((path) => [path, po('nl', HELLO)])));
    const found = initProject()
      .catalogs()
      .map(({ path }) => path);
    expect(found.sort()).toEqual(paths.slice(0, 4).sort());
  });
});

test('an existing configuration is left alone', () => {
  enter(config());
  const before = snapshot();
  expect(reported(() => initProject())).toEqual(['config-exists lexipo.config.json']);
  expect(snapshot()).toEqual(before);
});

test.each([{}, { 'main.js': "__('First')" }])(
  'a young project scans the folders that come later',
  (files) => {
    enter({ 'package.json': '{ "name": "@acme/inbox" }', ...files });
    const project = initProject();
    write({ 'src/a.ts': "__('Later')", 'dist/a.js': "__('Built')" });
    extractProject(project);
    expect(msgidsIn('po/inbox.pot').filter((msgid) => msgid !== 'First')).toEqual(['Later']);
  },
);

test('domains are named as the code names them', () => {
  enter({ 'lib/A.pm': "use Log::Report 'shop';\n__('A');", 'src/b.js': "dgettext('admin', 'B')" });
  extractProject(initProject());
  expect([msgidsIn('po/shop.pot'), msgidsIn('po/admin.pot')]).toEqual([['A'], ['B']]);
});

describe('adopting changes no byte', () => {
  const source = { 'src/a.js': "tr('Zebra');\ntr('Apple');\ntr('Mango');\n" };
  const translated = (references, msgids = ['Zebra', 'Apple', 'Mango']) =>
    po('nl', ...msgids.map((msgid, index) => entry(msgid, `${msgid}!`, references(index + 1))));

  test.each([
    ['lines', translated((line) => `src/a.js:${line}`), {}],
    ['files', translated(() => 'src/a.js'), { locations: 'file' }],
    ['no references', translated(() => ''), { locations: 'never' }],
    ['references from po/', translated((line) => `../src/a.js:${line}`), { referenceRoot: 'po' }],
    ['sorted', translated(() => 'src/a.js', ['Apple', 'Mango', 'Zebra']), { order: 'sorted' }],
    ['CRLF', translated((line) => `src/a.js:${line}`).replaceAll('\n', '\r\n'), {}],
  ])('%s', (_, catalog, habits) => {
    enter({ ...source, 'po/nl.po': catalog });
    const project = initProject();
    const before = snapshot();
    expect(project.domains[0].settings).toMatchObject({
      sources: ['src'],
      keywords: ['tr'],
      ...habits,
    });
    extractProject(project);
    expect(snapshot()).toEqual(before);
  });

  test("another tool's entries stay active", () => {
    const foreign = [entry('From C', 'Uit C', 'src/main.c:3'), entry('Form', 'Blad', 'ui/a.xml:1')];
    const catalog = [translated((line) => `src/a.js:${line}`), ...foreign].join('\n');
    enter({ ...source, 'src/main.c': '', 'po/nl.po': catalog });
    const project = initProject();
    const before = snapshot();
    extractProject(project);
    expect(snapshot()).toEqual(before);
  });
});

test('sources are not adopted if most messages would be retired', () => {
  const entries = ['A', 'B', 'C'].map((msgid) => entry(msgid, 'x', 'src/a.js:1'));
  enter({ 'src/a.js': "__('A'); <Trans>B</Trans>", 'po/nl.po': po('nl', ...entries) });
  expect(reported((options) => initProject('.', options))).toEqual(['project-messages-not-found']);
  expect(snapshot()['lexipo.config.json']).not.toContain('sources');
});

test('the schema is found where a workspace has installed it', () => {
  enter({ 'node_modules/lexipo/schema.json': '{}', 'apps/web/a.js': '' });
  expect(initProject('apps/web').config.$schema).toBe('../../node_modules/lexipo/schema.json');
});

import { existsSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { outdatedFiles } from '../src/extract/outdated.js';
import { addLanguages, extractProject, loadProject } from '../src/index.js';
import { withLanguage } from '../src/linguas.js';
import { Log } from '../src/log.js';
import { ProjectScanner } from '../src/sources/scan.js';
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
const SOW = entry('Sow', 'Zaaien', 'src/a.js:1');
const FILES = { ...config(), 'src/a.js': "__('Sow');", 'po/nl.po': po('nl', SOW) };
const dutch = (msgid, msgctxt) => catalogAt('po/nl.po').get(msgid, msgctxt);
const plural = (above, ...forms) =>
  `${above}\nmsgid "seed"\nmsgid_plural "seeds"\n${forms.map((form, at) => `msgstr[${at}] "${form}"\n`).join('')}`;

/** Extracts, and checks that a second run has nothing to do. Returns what the first reported. */
function settle() {
  const found = reported(extract);
  const once = snapshot();
  reported(extract);
  expect(snapshot()).toEqual(once);
  return found;
}

describe('a legacy catalog', () => {
  const latin1 = Buffer.from(
    po('nl', entry('Sow', 'Zaaién', 'src/a.js:1')).replace('UTF-8', 'ISO-8859-1'),
    'latin1',
  );

  test.each(['2 €', 'Café'])('becomes UTF-8 for %s', (msgid) => {
    enter({ ...FILES, 'po/nl.po': latin1, 'src/b.js': `__('${msgid}')` });
    expect(settle()).toEqual(['extract-converted po/nl.po']);
    expect(read('po/nl.po')).toContain('Zaaién');
    expect(msgidsIn('po/nl.po')).toContain(msgid);
  });

  test('keeps its charset for ASCII, and where its name promises it', () => {
    enter({ ...FILES, 'po/nl.po': latin1, 'src/b.js': "__('Reap')" });
    expect(settle()).toEqual([]);
    rmSync('po/nl.po');
    write({ 'po/nl.iso-8859-1.po': latin1, 'src/b.js': "__('Café')" });
    expect(settle()).toEqual([]);
    expect(catalogAt('po/nl.iso-8859-1.po').charset).toBe('ISO-8859-1');
  });
});

describe.each([APP, { ...APP, sources: undefined }])('the first plural, in %j', (app) => {
  const withRule = (rule, ...entries) =>
    po('pl', ...entries).replace(
      /"Plural-Forms.*\n/,
      rule === undefined ? '' : `"Plural-Forms: ${rule}\\n"\n`,
    );
  const start = (text) =>
    enter({
      ...config(app),
      'src/a.js': "__n('seed', 'seeds', n)",
      'po/app.pot': po('', plural('#: src/a.js:1', '', '')),
      'po/pl.po': text,
    });

  test.each([undefined, '', 'nplurals=INTEGER; plural=EXPRESSION;'])('replaces %j', (rule) => {
    start(withRule(rule));
    expect(settle()).toEqual([]);
    expect(catalogAt('po/pl.po').header.pluralForms).toMatch(/^nplurals=3/);
    expect(catalogAt('po/pl.po').get('seed').msgstr).toEqual(['', '', '']);
  });

  test("leaves a person's rule, and a catalog that gains no plural", () => {
    start(withRule('nplurals=1; plural=0;'));
    settle();
    expect(catalogAt('po/pl.po').get('seed').msgstr).toEqual(['']);
    const text = withRule(undefined, plural('#: src/a.js:1', 'a', 'b'));
    write({ 'po/pl.po': text });
    expect([settle(), read('po/pl.po')]).toEqual([[], text]);
  });

  test('warns if the translated plurals do not fit the rule', () => {
    const old = plural('#: src/a.js:1', 'a', 'b').replace('"seed"', '"pit"');
    start(withRule(undefined, old));
    expect(reported(extract)).toContain('plural-unknown-language po/pl.po');
    expect(catalogAt('po/pl.po').header.pluralForms).toBeUndefined();
  });
});

describe.each(['full', 'never'])("another tool's entry in the template, with %s", (locations) => {
  const start = (inTemplate, more) =>
    enter({
      ...FILES,
      ...config(APP, { locations, potLocations: 'full' }),
      'bed.c': '',
      'po/app.pot': po('', inTemplate),
      'po/nl.po': po('nl', SOW, entry('seed', 'zaadje', locations === 'full' ? 'bed.c:3' : '')),
      ...more,
    });

  test.each([{}, { 'src/b.js': "__('seed')" }])('brings its plural, beside %j', (more) => {
    start(plural('#: bed.c:30', '', ''), more);
    expect(extract().messages).toContainEqual(
      expect.objectContaining({ msgid: 'seed', change: 'fuzzy', lostIn: ['nl'] }),
    );
    expect(settle()).toEqual([]);
    expect(dutch('seed')).toMatchObject({ msgstr: ['zaadje', 'zaadje'], fuzzy: true });
  });

  test('keeps its bytes when only its line moves', () => {
    start(entry('seed', '', 'bed.c:30'));
    settle();
    expect(dutch('seed').references).toEqual(locations === 'full' ? ['bed.c:3'] : []);
  });
});

describe('references', () => {
  const start = (references, more) =>
    enter({ ...FILES, 'po/nl.po': po('nl', SOW, entry('Weed', 'Wieden', references)), ...more });

  test.each([
    'src/a.js:3, src/a.js:7',
    'src/a.js: 6',
    'src/a.js:2 loco:5b7d',
    'src/seed tray.js:2',
    'src/old tray.js:2',
    'old/gone.ts:2',
  ])('%s keeps no dead message alive', (references) => {
    start(references, { 'src/seed tray.js': '' });
    expect(settle()).toEqual([]);
    expect(msgidsIn('po/nl.po')).toEqual(['Sow']);
  });

  test.each(['gone.c:3', 'loco:5b7d', 'src/a.js:2 gone.c:3'])('%s gets a warning', (references) => {
    start(references);
    expect(settle()).toEqual(['extract-dead-reference po/nl.po']);
    expect(msgidsIn('po/nl.po')).toContain('Weed');
  });

  test.each(['bed.c:3', 'seed bed.c:3', 'gone.c:1 bed.c:3', ''])(
    '%j keeps its entry',
    (references) => {
      start(references, { 'bed.c': '', 'seed bed.c': '' });
      const before = read('po/nl.po');
      expect([settle(), read('po/nl.po')]).toEqual([[], before]);
    },
  );

  test('a name with a bare space is not written twice', () => {
    start('src/seed tray.js:1', { 'src/seed tray.js': "__('Weed')" });
    const before = read('po/nl.po');
    expect([settle(), read('po/nl.po')]).toEqual([[], before]);
  });
});

describe.each(['full', 'file', 'never'])('a .pot among the sources, with %s', (locations) => {
  const ruby = (...entries) => ({ 'build/ruby.pot': po('', ...entries) });
  const app = { ...APP, sources: ['src', 'build/ruby.pot'] };
  const WATER = entry('Water the rose', '', 'app/a.rb:1');
  const start = () => {
    const all = ruby(WATER, entry('Weed', '', 'app/b.rb:1'), entry('Rake'));
    enter({ ...FILES, ...config(app, { locations }), ...all, 'app/a.rb': '', 'app/b.rb': '' });
    expect(settle()).toEqual([]);
    write({ 'po/nl.po': read('po/nl.po').replace(/(msgid "(.+)"\nmsgstr )""/g, '$1"NL $2"') });
  };

  test('has its messages added, suggested and retired', () => {
    start();
    expect(msgidsIn('po/nl.po')).toEqual(['Sow', 'Water the rose', 'Weed', 'Rake']);
    write(ruby(entry('Water the roses', '', 'app/a.rb:1')));
    settle();
    expect(msgidsIn('po/app.pot')).toEqual(['Sow', 'Water the roses']);
    expect(msgidsIn('po/nl.po')).toEqual(['Sow', 'Water the roses']);
    expect(dutch('Water the roses')).toMatchObject({ msgstr: ['NL Water the rose'], fuzzy: true });
  });

  test('gives them its comments and flags', () => {
    start();
    write(ruby(`#. b\n#. a\n${WATER.replace('msgid', '#, ruby-format\nmsgid')}`));
    settle();
    expect(dutch('Water the rose')).toMatchObject({
      extractedComments: ['b', 'a'],
      flags: ['ruby-format'],
    });
    write(ruby(WATER));
    settle();
    expect(dutch('Water the rose')).toMatchObject({ extractedComments: [], flags: [] });
  });

  test.each(['', 'msgid "a\n'])('changes nothing if it holds %j', (text) => {
    start();
    write({ 'build/ruby.pot': text });
    const before = snapshot();
    expect(reported(extract)[0]).toContain('build/ruby.pot');
    expect(snapshot()).toEqual(before);
  });
});

test("the domain's own template cannot be a source", () => {
  enter({ ...FILES, ...config({ ...APP, sources: ['src', 'po/app.pot'] }), 'po/app.pot': po('') });
  expect(reported(extract)).toEqual([expect.stringMatching(/^config-bad-value/)]);
});

test('texts under keep come back, reach new languages, and retire when they leave the list', () => {
  enter({ ...FILES, 'po/nl.po': po('nl', SOW, entry('May', 'mei', 'src/a.js:2')) });
  extract();
  const keep = ['May', { msgid: 'day', msgctxt: 'unit', msgidPlural: 'days' }];
  write(config({ ...APP, keep }));
  expect(settle()).toEqual([]);
  expect(dutch('May')).toMatchObject({ msgstr: ['mei'], references: ['lexipo.config.json'] });
  addLanguages(loadProject(), ['pl']);
  expect(catalogAt('po/pl.po').get('day', 'unit').msgstr).toHaveLength(3);
  write(config());
  settle();
  expect(msgidsIn('po/nl.po')).toEqual(['Sow']);
});

describe('format flags', () => {
  const flagged = (flag, msgstr) => `#: src/a.js:2\n#, ${flag}\n${entry('10%off', msgstr)}`;
  const start = (comment, flag, more) =>
    enter({
      ...FILES,
      'src/a.js': `// ${comment}\n_('10%off')`,
      'po/nl.po': po('nl', flagged(flag, '10% af')),
      ...more,
    });

  test("follow the source's comment into existing catalogs", () => {
    start('xgettext:no-javascript-format', 'javascript-format');
    settle();
    expect(dutch('10%off')).toMatchObject({ flags: ['no-javascript-format'], fuzzy: false });
  });

  test('follow a template that declines one', () => {
    start('', 'javascript-format', { 'po/app.pot': po('', flagged('no-javascript-format')) });
    settle();
    expect(dutch('10%off').flags).toEqual(['no-javascript-format']);
  });

  test('that are only guessed change no entry', () => {
    start('', 'no-javascript-format');
    settle();
    expect(dutch('10%off').flags).toEqual(['no-javascript-format']);
  });

  test('of another tool settle in one run when a plural comes and goes', () => {
    const old = `#: src/a.js:1\n#, qt-format\n${entry('Read %1', 'Lees het')}`;
    enter({ ...FILES, 'po/nl.po': po('nl', old), 'src/a.js': "ngettext('Read %1', 'All %1', 2)" });
    settle();
    write({ 'src/a.js': "gettext('Read %1')" });
    settle();
    expect(dutch('Read %1').msgstr).toEqual(['Lees het']);
  });
});

describe('a language that follows GNU', () => {
  const php = (code) => ({ 'src/a.php': `<?php\n${code}` });
  const start = (shared) =>
    enter({
      ...config({ ...APP, scanners: ['php'] }, shared),
      ...php("// TRANSLATORS: z\n_('%s x');\n// TRANSLATORS: a\n_('%s x');"),
      'po/nl.po': po('nl', `#. old\n#, c-format\n${entry('%s x', '%s y', 'src/a.php:1')}`),
    });

  test('decides on flags, and keeps the order of its comments', () => {
    start();
    settle();
    expect(dutch('%s x')).toMatchObject({
      flags: ['php-format'],
      extractedComments: ['TRANSLATORS: z', 'TRANSLATORS: a'],
    });
  });

  test.each(['full', 'never'])('keeps the messages of a bad file, with %s', (locations) => {
    start({ locations });
    settle();
    write({ ...php("_('open"), 'src/b.php': "<?php _('New');" });
    expect(settle()).toHaveLength(1);
    expect(msgidsIn('po/nl.po').sort()).toEqual(['%s x', 'New']);
    expect(dutch('%s x').extractedComments).toHaveLength(2);
  });
});

test('a dry run writes nothing, and reports what the real run does', () => {
  const old = (msgstr, flag = '') => flag + entry('Water the rose', msgstr, 'src/b.js:1');
  enter({
    ...FILES,
    'src/b.js': "__('Water the roses')",
    'po/nl.po': po('nl', SOW, old('Geef water')),
    'po/de.po': po('de', SOW, old('Gießen', '#, fuzzy\n')),
    'po/fr.po': po('fr', SOW, old('')),
  });
  const before = snapshot();
  const { files, messages } = extract({ dryRun: true });
  expect(snapshot()).toEqual(before);
  expect(messages).toMatchObject([
    { msgid: 'Sow', change: 'added', suggestedIn: [] },
    { msgid: 'Water the roses', change: 'added', suggestedIn: ['de', 'nl'], lostIn: [] },
    { msgid: 'Water the rose', change: 'retired', lostIn: ['nl'] },
  ]);
  expect(extract()).toMatchObject({ files, messages });
});

test('a warning that the configuration makes an error stops the write', () => {
  const checks = { 'update-mostly-retired': 'error' };
  enter({ ...FILES, ...config(APP, { checks }), 'src/a.js': "__('Other')" });
  const before = snapshot();
  expect(reported(extract)).toEqual(['update-mostly-retired po/nl.po']);
  expect(snapshot()).toEqual(before);
});

test('an included language keeps an entry that its includer refers to', () => {
  const belgian = po('nl_BE', '# $include "nl.po"\n', entry('Go', '{id:Old}!', 'src/b.js:1'));
  enter({
    ...FILES,
    'src/b.js': "__('Go')",
    'po/nl.po': po('nl', SOW, entry('Old', 'Oud', 'src/a.js:2')),
    'po/nl_BE.po': belgian,
  });
  settle();
  expect([msgidsIn('po/nl.po'), read('po/nl_BE.po')]).toEqual([['Sow', 'Go', 'Old'], belgian]);
});

test('each catalog is done with before the next is read', () => {
  enter({ ...FILES, 'po/de.po': po('de') });
  const steps = [];
  extract({ onProgress: (step) => step === 'scanning' || steps.push(step) });
  expect(steps.join()).toBe('reading,updating,reading,updating,reading,updating');
});

test.each([
  ["\n__('Sow');", true],
  ["__('Sow');\n__('Sow');", true],
  ["// TRANSLATORS: verb\n__('Sow');", false],
  ["\n__('Sow'); __('Reap');", false],
])('after %j, only line numbers are out of date: %s', (source, onlyLineNumbers) => {
  enter(FILES);
  extract();
  write({ 'src/a.js': source });
  const project = loadProject();
  const log = new Log({});
  const scanner = new ProjectScanner(project, log);
  const files = outdatedFiles(project, project.domains[0], project.catalogs(), scanner, log);
  expect(files).toMatchObject([{ onlyLineNumbers }, { onlyLineNumbers }]);
});

describe('LINGUAS', () => {
  test.each([
    ['', 'fr\n'],
    ['# sorted: fr', '# sorted: fr\nfr\n'],
    ['# keep sorted\nde\nnl\n', '# keep sorted\nde\nfr\nnl\n'],
    ['nl\r\nde # German\r\n', 'nl\r\nde # German\r\nfr\r\n'],
    ['de nl\n', 'de fr nl\n'],
    ['da de', 'da de fr'],
    ['fr_CA\n', 'fr\nfr_CA\n'],
    ['nl fr\n', 'nl fr\n'],
  ])('%j becomes %j', (before, after) => {
    expect(withLanguage(before, 'fr')).toBe(after);
  });

  test('gets an added language, and is not made where there is none', () => {
    enter(FILES);
    addLanguages(loadProject(), ['pl']);
    expect(existsSync('po/LINGUAS')).toBe(false);
    write({ 'po/LINGUAS': 'nl\n' });
    const added = addLanguages(loadProject(), ['de', 'nl']);
    expect(added.map(({ linguas }) => linguas)).toEqual(['po/LINGUAS', undefined]);
    expect(read('po/LINGUAS')).toBe('de\nnl\n');
  });
});

test('a message that leaves the template also leaves a catalog that has no references', () => {
  const template = po('', entry('Weed', '', 'src/a.js:2'));
  const catalog = po('nl', SOW, entry('Weed', 'Wieden'), entry('Brand', 'Merk'));
  enter({ ...FILES, 'po/app.pot': template, 'po/nl.po': catalog });
  settle();
  expect(msgidsIn('po/nl.po')).toEqual(['Sow', 'Brand']);
});

test('each language gets the suggestion that its own translations allow', () => {
  const both = (rose, roses) => [
    entry('Water the rose', rose, 'src/a.js:1'),
    entry('Water the roses', roses, 'src/a.js:1'),
    SOW,
    entry('Reap', 'R', 'src/a.js:1'),
  ];
  enter({
    ...config(),
    'src/a.js':
      "__('Water the rose'); __('Water the roses'); __('Sow'); __('Reap'); __('Water the roses!')",
    'po/de.po': po('de', ...both('one', 'many')),
    'po/nl.po': po('nl', ...both('een', '')),
  });
  settle();
  const suggestion = (locale) => catalogAt(`po/${locale}.po`).get('Water the roses!').msgstr;
  expect([suggestion('de'), suggestion('nl')]).toEqual([['many'], ['een']]);
});

test('empty plurals get their forms along with the first plural rule', () => {
  enter({
    ...config(),
    'src/a.js': "__n('seed', 'seeds', n); __n('pit', 'pits', n)",
    'bed.c': '',
    'po/pl.po': po('pl', plural('#: bed.c:1', '', '').replace('"seed"', '"bulb"')).replace(
      /"Plural-Forms.*\n/,
      '',
    ),
  });
  settle();
  expect(catalogAt('po/pl.po').get('bulb').msgstr).toEqual(['', '', '']);
});

test('an included language is updated before its includer, whatever their names', () => {
  const bokmal = po('nb', '# $include "no.po"\n');
  enter({ ...FILES, 'po/nb.po': bokmal, 'po/no.po': po('no') });
  settle();
  expect([read('po/nb.po'), msgidsIn('po/no.po')]).toEqual([bokmal, ['Sow']]);
});

test('add leaves the template alone, also when it has to scan for contexts', () => {
  const contextRules = { gender: { alternatives: ['male', 'female'] } };
  enter({ ...FILES, ...config({ ...APP, contextRules }), 'po/app.pot': po('') });
  addLanguages(loadProject(), ['de']);
  expect([read('po/app.pot'), msgidsIn('po/de.po')]).toEqual([po(''), ['Sow']]);
});

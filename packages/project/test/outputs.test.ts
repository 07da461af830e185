import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileProject, extractProject, loadProject, parseConfig } from '../src/index.js';
import { isOutput, recompileOutputs } from '../src/outputs/recompile.js';
import { APP, config, enter, entry, po, read, reported, snapshot, write } from './sample.js';

const compile = (options) => compileProject(loadProject(), options);
const said = (settings) => reported((options) => compile({ ...options, ...settings }));
const md5 = (text) => createHash('md5').update(text).digest('hex');
const withOutput = (output) => config({ catalogs: 'po/{locale}.po', output });
const CATALOGS = {
  'po/af.po': po('af', entry('Gate', 'Hek')),
  'po/nl.po': po('nl', entry('Gate', 'Poort')),
};

test.each([{}, { locations: 'never' }])('each script gets its own messages, with %j', (shared) => {
  const scripts = { './build/a.min.js': 'src/a', 'build/b.js': ['src/*.js'], 'build/c.js': 'lib' };
  const output = { format: 'wordpress-script', path: 'out/app-{locale}-{script}.json', scripts };
  enter({
    ...config({ ...APP, output }, shared),
    'src/a/index.js': "__('A');",
    'src/ab.js': "__('B');",
    'po/nl.po': po('nl', entry('A', 'a'), entry('B', 'b')),
  });
  extractProject(loadProject());
  expect(said().map((line) => line.split(' ')[0])).toEqual(['output-script-no-messages']);
  const keysOf = (script) =>
    Object.keys(JSON.parse(read(`out/app-nl-${md5(script)}.json`)).locale_data.messages);
  expect(keysOf('build/a.js')).toEqual(['', 'A']);
  expect(keysOf('build/b.js')).toEqual(['', 'B']);

  write(config({ ...APP, output: { ...output, scripts: { 'build/a.js': 'src/a' } } }, shared));
  expect(said()).toContain(`output-without-catalog out/app-nl-${md5('build/b.js')}.json`);
});

test('a file of all languages keeps them all when one is asked for, broken or empty', () => {
  enter({ ...withOutput({ format: 'vue3-gettext', path: 'all.json' }), ...CATALOGS });
  const both = { af: { Gate: 'Hek' }, nl: { Gate: 'Poort' } };
  expect(compile({ locales: ['nl'] })).toMatchObject([{ locale: '*', path: 'all.json' }]);
  for (const text of ['msgid "', '']) {
    write({ 'po/af.po': text });
    expect(said()).toHaveLength(1);
    expect(JSON.parse(read('all.json'))).toEqual(both);
  }
});

test('check writes nothing, and names what is missing, stale or without a catalog', () => {
  enter({ ...withOutput('out/{locale}.l10n.php'), ...CATALOGS });
  expect(said({ check: true })).toEqual([
    'output-stale out/af.l10n.php',
    'output-stale out/nl.l10n.php',
  ]);
  compile();
  write({ 'out/nl.l10n.php': read('out/nl.l10n.php').replaceAll('\n', '\r\n') });
  expect(said({ check: true })).toEqual([]);
  rmSync('po/af.po');
  write({ 'po/nl.po': po('nl', entry('Gate', 'Deur')) });
  const before = snapshot();
  expect(said({ check: true })).toEqual([
    'output-stale out/nl.l10n.php',
    'output-without-catalog out/af.l10n.php',
  ]);
  expect(snapshot()).toEqual(before);
});

test('an output without a catalog is removed only if compile wrote it and git ignores it', () => {
  enter({
    ...withOutput(['build/{locale}.mo', 'build/{locale}.json', 'kept/{locale}.mo']),
    ...CATALOGS,
    '.gitignore': 'build\n',
    'build/fr.mo': 'downloaded',
    'build/package.json': '{}',
  });
  execFileSync('git', ['init', '-q']);
  said({ pseudo: ['en-XA'] });
  write({ 'build/af.json': 'edited' });
  rmSync('po/af.po');
  expect(said()).toEqual(
    ['build/af.mo', 'build/fr.mo', 'build/af.json', 'kept/af.mo'].map(
      (path) => `output-without-catalog ${path}`,
    ),
  );
  expect(readdirSync('build').filter((name) => /^(?:af|fr)/.test(name))).toEqual([
    'af.json',
    'fr.mo',
  ]);
  expect(existsSync('kept/af.mo')).toBe(true);
});

test('an empty catalog does not replace a good output', () => {
  enter({ ...withOutput(undefined), ...CATALOGS });
  compile();
  const good = read('po/nl.mo');
  write({ 'po/nl.po': '\n' });
  expect(said()).toEqual(['output-empty-catalog po/nl.po']);
  expect(read('po/nl.mo')).toBe(good);
  write({ 'po/nl.po': po('nl') });
  expect(said()).toEqual(['output-empty-catalog po/nl.po']);
  expect(said()).toEqual([]);
});

test('a linked folder is written once, and two languages cannot share a file', () => {
  enter({
    ...config({ catalogs: 'locale/{locale}/app.po' }),
    'locale/nl/app.po': CATALOGS['po/nl.po'],
  });
  symlinkSync('nl', 'locale/af');
  expect(compile().filter(({ changed }) => changed)).toMatchObject([{ locale: 'nl' }]);
  write({ ...withOutput('locale/{locale}/app.mo'), ...CATALOGS });
  expect(said()).toEqual(['output-collision locale/af/app.mo']);
});

test('only the outputs that are asked for are compiled anew', () => {
  enter({ ...withOutput('out/{locale}.mo'), ...CATALOGS, 'out/fr.mo': '' });
  const project = loadProject();
  const paths = ['out/nl.mo', 'out/fr.mo', 'po/nl.po', 'out/notes.txt'];
  expect(paths.map((path) => isOutput(project, path))).toEqual([true, true, false, false]);
  expect(recompileOutputs(project, paths.slice(0, 2))).toEqual({
    compiled: ['out/nl.mo'],
    withoutCatalog: ['out/fr.mo'],
  });
  expect(existsSync('out/af.mo')).toBe(false);
});

test.each([
  [{ format: 'i18nxt', path: '{locale}.json' }, /did you mean "i18next"/],
  [{ format: 'jed', path: 'all.json' }, /needs \{locale\}/],
  [{ format: 'jed', path: 'x/{locale}.po' }, /must end in \.json/],
  [{ format: 'jed', path: '{locale}-{script}.json' }, /cannot hold \{script\}/],
  [{ format: 'jed', path: '{locale}.json', scripts: { a: 'b' } }, /takes no "scripts"/],
  [{ format: 'wordpress-script', path: '{locale}-{script}.json' }, /"scripts" must name/],
])('the output %j is refused', (output, message) => {
  expect(() => parseConfig(withOutput([output])['lexipo.config.json'])).toThrow(message);
});

test('a domain without catalogs is named', () => {
  enter(withOutput(undefined));
  expect(said({ check: true })).toEqual(['project-no-catalogs lexipo.config.json:4']);
});

test("a source with an error does not empty its script's file", () => {
  const output = { format: 'wordpress-script', path: 'out/{locale}-editor.json' };
  enter({ ...config({ ...APP, output }), 'src/a.js': "__('Gate');", ...CATALOGS });
  compile();
  write({ 'src/a.js': "__('Gate'" });
  expect(said()).toEqual(['js-syntax src/a.js:1']);
  expect(read('out/nl-editor.json')).toContain('Poort');
});

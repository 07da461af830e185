import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import {
  checkProject,
  compileProject,
  extractProject,
  loadProject,
  projectStatus,
} from '../src/index.js';
import { APP, config, enter, entry, msgidsIn, po, read, snapshot, write } from './sample.js';

const parses = vi.hoisted(() => ({ files: [] }));
vi.mock('@lexipo/core', async (original) => {
  const core = await original();
  const parsePo = (input, options) => {
    parses.files.push(options?.filename);
    return core.parsePo(input, options);
  };
  return { ...core, parsePo };
});

let folder = '';
beforeEach(() => {
  const parent = fs.mkdtempSync(join(tmpdir(), 'lexipo-'));
  folder = join(parent, 'cache');
  vi.stubEnv('LEXIPO_CACHE_DIR', folder);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() });
  return () => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
    fs.rmSync(parent, { recursive: true, force: true });
  };
});

const SMALL = {
  ...config(),
  'src/a.js': "__('Open');\n",
  'src/b.js': "__('Close');\n",
  'po/de.po': po('de', entry('Open', 'Öffnen')),
  'po/nl.po': po('nl', entry('Open', 'Openen')),
};
const extract = () => extractProject(loadProject(), { cache: true, onDiagnostic() {} });
const cacheFiles = () =>
  fs
    .readdirSync(folder)
    .filter((name) => name !== '.gitignore')
    .map((name) => join(folder, name));

/** The catalogs that an action parses. */
function parsedBy(action) {
  parses.files.length = 0;
  action();
  return [...new Set(parses.files)].filter((file) => file?.endsWith('.po'));
}

function outcomeOf(operation, options) {
  const diagnostics = [];
  const onDiagnostic = (found) => diagnostics.push(found);
  try {
    const result = operation(loadProject(), { ...options, onDiagnostic });
    const text = JSON.stringify({ result, diagnostics }, (key, value) =>
      key === 'scanned' ? undefined : value,
    );
    return { text, files: snapshot() };
  } catch (error) {
    if (!error.diagnostics) throw error;
    return { text: JSON.stringify([diagnostics, error.diagnostics]), files: snapshot() };
  }
}

function restore(files) {
  const now = snapshot();
  for (const path of Object.keys(now)) if (!(path in files)) fs.rmSync(path);
  for (const [path, text] of Object.entries(files)) {
    if (now[path] !== text) write({ [path]: Buffer.from(text, 'latin1') });
  }
}

function expectSameOutcomes(operations) {
  for (const [operation, options] of operations) {
    const before = snapshot();
    const expected = outcomeOf(operation, options);
    restore(before);
    expect(outcomeOf(operation, { ...options, cache: true })).toEqual(expected);
  }
}

const CALLS = [
  "__('Open the file')",
  "__('Open the files')",
  "__('Save %s')",
  "__x('Hello {name}', { name })",
  "__x('Hello {name', { name })",
  "__n('One file', 'Many files', n)",
  "__n('One file', 'Some files', n)",
  "__p('menu', 'Open the file')",
  "/* TRANSLATORS: a verb */ __('Close')",
  '__(variable)',
  '__(',
];
const ENTRIES = [
  entry('Gone', 'Weg', 'lib/gone.c:1'),
  entry('Elsewhere', 'Elders', 'lib/other.c:1'),
  entry('Spaces ', 'Spaties'),
  '# $include "shared.inc"\n',
  'msgid "broken\n',
];
const SETTINGS = [
  {},
  { locations: 'file' },
  { minTranslated: 50 },
  { checks: { 'check-whitespace': 'error' } },
  { keywords: ['__p'] },
  { keep: ['Kept'] },
  { output: 'out/{locale}.json' },
  { sources: undefined },
  { pot: undefined },
];
const OPERATIONS = [
  [extractProject, {}],
  [extractProject, {}],
  [extractProject, { dryRun: true }],
  [extractProject, { locales: ['nl'] }],
  [checkProject, {}],
  [projectStatus, {}],
  [projectStatus, { missing: true }],
  [compileProject, {}],
  [compileProject, { check: true }],
  [compileProject, { skipBroken: true }],
];

test.each([1, 2, 3, 4, 5, 6])('history %i gives the same with the cache as without', (seed) => {
  let state = seed;
  const pick = (list) => {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
    return list[(state >>> 16) % list.length];
  };
  const source = () => pick(['src/a.js', 'src/b.js', 'src/c.js']);
  const catalog = () => pick(['po/de.po', 'po/nl.po', 'po/app.pot']);
  const change = (path, edit) => fs.existsSync(path) && write({ [path]: edit(read(path)) });
  const toggle = (path, text) => (fs.existsSync(path) ? fs.rmSync(path) : write({ [path]: text }));
  const edits = [
    () => write({ [source()]: `${pick(CALLS)};\n${pick(CALLS.slice(0, -1))};\n` }),
    () => change(source(), (text) => `\n${text}`),
    () => toggle(source(), `${pick(CALLS)};\n`),
    () => toggle(pick(['lib/gone.c', 'lib/other.c']), ''),
    () => change(catalog(), (text) => `${text}\n${pick(ENTRIES)}`),
    () => change(catalog(), (text) => text.replace(/^(msgid "broken|# \$include.*)\n/gm, '')),
    () =>
      change(pick(['po/de.po', 'po/nl.po']), (text) =>
        text.replace(/msgstr ""\n\n/, 'msgstr "%d x "\n\n'),
      ),
    () => write({ 'po/shared.inc': entry(pick(['Close', 'Open the file']), pick(['A', 'B '])) }),
    () => write(config({ ...APP, ...pick(SETTINGS) })),
    () => change(pick(['po/nl.mo', 'out/nl.json']), () => 'damaged'),
    () => toggle('po/fr.po', po('fr')),
  ];
  enter({ ...SMALL, 'po/shared.inc': '' });
  // With the clock ahead every stamp is trusted, and with the clock behind none is.
  vi.setSystemTime(Date.now() + (seed % 2 === 0 ? 3_600_000 : -3_600_000));
  for (let step = 0; step < 25; step++) {
    pick(edits)();
    expectSameOutcomes([pick(OPERATIONS), pick(OPERATIONS), OPERATIONS[0]]);
  }
});

test('an edit of an included file reaches every operation', () => {
  enter({ ...SMALL, 'po/nl.po': po('nl', '# $include "shared.inc"\n', entry('Open', 'Openen')) });
  for (const text of [entry('Close', 'Sluiten'), entry('Close', 'Dicht\\n'), '']) {
    write({ 'po/shared.inc': text });
    expectSameOutcomes(OPERATIONS.filter(([, options]) => !options.skipBroken));
  }
});

test('a run reads only the sources and catalogs that have changed', () => {
  enter(SMALL);
  const all = () => {
    for (const operation of [extractProject, checkProject, projectStatus, compileProject]) {
      operation(loadProject(), { cache: true, onDiagnostic() {} });
    }
  };
  expect(extract().scanned).toBe(2);
  all();
  expect(parsedBy(all)).toEqual([]);
  write({ 'po/nl.po': read('po/nl.po').replace('Openen', 'Open maar') });
  expect(parsedBy(all)).toEqual([join('po', 'nl.po')]);
  write({ 'src/a.js': "__('Open'); other();\n" });
  expect(parsedBy(() => expect(extract().scanned).toBe(1))).toEqual([]);
});

test('a reference that comes to name a file is noticed', () => {
  enter({ ...SMALL, 'po/nl.po': po('nl', entry('Gone', 'Weg', 'lib/gone.c:1')) });
  const codes = () =>
    checkProject(loadProject(), { cache: true }).diagnostics.map(({ code }) => code);
  extract();
  expect([codes(), codes()]).toEqual(Array(2).fill(['extract-dead-reference']));
  write({ 'lib/gone.c': '' });
  expect(codes()).toEqual([]);
});

test('an edit that keeps the size and the time is seen', async () => {
  vi.useRealTimers();
  enter(SMALL);
  fs.utimesSync('src/a.js', 1e9, 1e9);
  await sleep(150);
  extract();
  write({ 'src/a.js': "__('Opus');\n" });
  fs.utimesSync('src/a.js', 1e9, 1e9);
  extract();
  expect(msgidsIn('po/app.pot')).toEqual(['Opus', 'Close']);
});

test.each([
  ['cut short', (text) => text.slice(0, -9)],
  ['altered', (text) => text.replaceAll('Open', 'Opus')],
  ['empty', () => ''],
  ['from another build', (text) => `x${text}`],
])('a cache that is %s costs only time', (_, damage) => {
  enter(SMALL);
  extract();
  const { status } = extract();
  const before = snapshot();
  for (const path of cacheFiles()) fs.writeFileSync(path, damage(read(path)));
  expect(extract()).toMatchObject({ scanned: 2, status });
  expect(snapshot()).toEqual(before);
  expect(extract().scanned).toBe(0);
});

test('a cache that cannot be written costs only time', () => {
  enter(SMALL);
  fs.writeFileSync(folder, 'a file in the place of the folder');
  expect([extract().scanned, extract().scanned]).toEqual([2, 2]);
});

test('another compiler scans the components anew', async () => {
  const compiler = (version) => ({
    'node_modules/svelte/package.json': JSON.stringify({ name: 'svelte', version }),
    'node_modules/svelte/compiler.js': `exports.VERSION = '5.0.0'; exports.parse = () => ({ fragment: { type: 'Fragment', nodes: [] } });`,
  });
  enter({ ...SMALL, ...compiler('5.0.0'), 'src/c.svelte': "<p>{__('Hi')}</p>" });
  expect([extract().scanned, extract().scanned]).toEqual([3, 0]);
  write(compiler('5.1.0'));
  // A process keeps the compiler that it has loaded, so this stands for a new one.
  vi.resetModules();
  const fresh = await import('../src/index.js');
  expect(fresh.extractProject(fresh.loadProject(), { cache: true }).scanned).toBe(1);
});

test('the library keeps nothing unless it is asked to', () => {
  enter(SMALL);
  extractProject(loadProject());
  expect(fs.existsSync(folder)).toBe(false);
});

test('it lives in node_modules or else in the cache folder of the user, and git sees neither', () => {
  vi.stubEnv('LEXIPO_CACHE_DIR', '');
  vi.stubEnv('XDG_CACHE_HOME', folder);
  enter(SMALL);
  extract();
  expect(fs.readdirSync(join(folder, 'lexipo/projects'))).not.toEqual([]);
  write({ 'package.json': '{}' });
  fs.mkdirSync('node_modules');
  extract();
  expect(fs.readdirSync('node_modules/.cache/lexipo').length).toBeGreaterThan(1);
  execFileSync('git', ['init', '-q']);
  expect(execFileSync('git', ['status', '--porcelain']).toString()).not.toContain('node_modules');
});

test('it drops deleted sources and old tables, and no file of anyone else', () => {
  enter(SMALL);
  extract();
  const [old, foreign] = [`${'x'.repeat(22)}.lexipo-cache`, 'notes.txt'].map((name) =>
    join(folder, name),
  );
  for (const path of [old, foreign]) {
    fs.writeFileSync(path, '');
    fs.utimesSync(path, 1e9, 1e9);
  }
  fs.renameSync('src/b.js', 'src/c.js');
  extract();
  expect([old, foreign].map(fs.existsSync)).toEqual([false, true]);
  const scans = cacheFiles()
    .map(read)
    .filter((text) => text.includes('"msgid"'));
  expect(scans.map((text) => text.includes('b.js'))).toEqual([false]);
});

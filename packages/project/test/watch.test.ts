import { closeSync, openSync, rmSync, symlinkSync, writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { readCatalog } from '@lexipo/core/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadProject, watchCompile, watchExtract } from '../src/index.js';
import { APP, catalogAt, config, enter, entry, msgidsIn, po, read, write } from './sample.js';

const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 10 });

function start(watch) {
  const runs = [];
  const watcher = watch(loadProject(), {}, (result, diagnostics) =>
    runs.push({ result, diagnostics }),
  );
  onTestFinished(() => watcher.close());
  return {
    runs,
    codes: () =>
      runs
        .at(-1)
        .diagnostics.map(({ code }) => code)
        .join(),
  };
}

test('extraction rescans only what changed, and survives errors', async () => {
  enter({ ...config(), 'src/a.js': "__('A')", 'src/b.js': "__('B')", 'po/nl.po': po('nl') });
  const { runs, codes } = start(watchExtract);
  write({ 'src/a.js': "__('A2')" });
  await eventually(() => expect(msgidsIn('po/nl.po')).toEqual(['A2', 'B']));
  expect(runs.map(({ result }) => result.scanned).filter(Boolean)).toEqual([2, 1]);

  write({ 'src/a.js': "__('A2'" });
  await eventually(() => expect(codes()).toMatch(/^js-/));
  write({ 'lexipo.config.json': '{' });
  await eventually(() => expect(codes()).toBe('json-syntax'));
  expect(msgidsIn('po/nl.po')).toEqual(['A2', 'B']);

  write({ ...config({ ...APP, keywords: ['tr'] }), 'src/a.js': '', 'src/new/c.js': "tr('C')" });
  await eventually(() => expect(msgidsIn('po/nl.po')).toEqual(['B', 'C']));
});

test('a translation that is saved during a watch is kept', async () => {
  enter({ ...config(), 'src/a.js': "__('A')", 'po/nl.po': po('nl') });
  start(watchExtract);
  write({ 'po/nl.po': read('po/nl.po').replace('"A"\nmsgstr ""', '"A"\nmsgstr "Aa"') });
  write({ 'src/b.js': "__('B')" });
  await eventually(() => expect(msgidsIn('po/nl.po')).toEqual(['A', 'B']));
  expect(catalogAt('po/nl.po').get('A').msgstr).toEqual(['Aa']);
});

test('compiling follows an included file, and a new language', async () => {
  enter({
    ...config({ catalogs: 'l/{locale}/app.po' }),
    'shared/brand.po': entry('Brand', 'Tulip'),
    'l/nl/app.po': po('nl', '# $include "../../shared/brand.po"\n', entry('Hi', '{id:Brand}')),
  });
  start(watchCompile);
  write({ 'shared/brand.po': entry('Brand', 'Rose') });
  await eventually(() => expect(readCatalog('l/nl/app.mo').get('Hi').msgstr).toEqual(['Rose']));
  write({ 'l/de/app.po': po('de', entry('Hi', 'Hallo')) });
  await eventually(() => expect(readCatalog('l/de/app.mo').get('Hi').msgstr).toEqual(['Hallo']));
});

test('an emptied catalog is left alone, while the others are updated', async () => {
  const dutch = po('nl', entry('A', 'Aa'));
  enter({ ...config(), 'src/a.js': "__('A')", 'po/nl.po': dutch, 'po/de.po': po('de') });
  const { codes } = start(watchExtract);
  const download = openSync('po/nl.po', 'w');
  write({ 'src/b.js': "__('B')" });
  await eventually(() => expect(msgidsIn('po/de.po')).toEqual(['A', 'B']));
  expect([codes(), read('po/nl.po')]).toEqual(['project-file-emptied', '']);
  writeSync(download, dutch);
  closeSync(download);
  await eventually(() => expect(msgidsIn('po/nl.po')).toEqual(['A', 'B']));
  expect(catalogAt('po/nl.po').get('A').msgstr).toEqual(['Aa']);
});

test("another tool's template retires nothing while it is empty", async () => {
  const { sources: _, ...following } = APP;
  enter({ ...config(following), 'po/app.pot': entry('A'), 'po/nl.po': po('nl', entry('A', 'Aa')) });
  const { codes } = start(watchExtract);
  write({ 'po/app.pot': '' });
  await eventually(() => expect(codes()).toBe('project-file-emptied'));
  expect(msgidsIn('po/nl.po')).toEqual(['A']);
});

test('a watch waits for a checkout, and follows a folder that it made anew', async () => {
  enter({ ...config(), '.git/HEAD': '', 'src/a.js': "__('A')", 'po/nl.po': po('nl') });
  const { runs } = start(watchExtract);
  write({ '.git/index.lock': '' });
  rmSync('src', { recursive: true });
  await sleep(200);
  expect(runs).toHaveLength(1);
  write({ 'src/b.js': "__('B')" });
  rmSync('.git/index.lock');
  await eventually(() => expect(msgidsIn('po/nl.po')).toEqual(['B']));
  await sleep(100);
  write({ 'src/b.js': "__('C')" });
  await eventually(() => expect(msgidsIn('po/nl.po')).toEqual(['C']));
});

test('a watch follows linked sources and catalogs', async () => {
  enter({
    ...config(),
    'src/a.js': '',
    'po/app.pot': '',
    'x/s.js': "__('A')",
    'y/nl.po': po('nl'),
  });
  symlinkSync('../x/s.js', 'src/s.js');
  symlinkSync('../y/nl.po', 'po/nl.po');
  const extraction = start(watchExtract);
  await eventually(() => expect(extraction.runs).toHaveLength(2));
  write({ 'x/s.js': "__('B')" });
  await eventually(() => expect(msgidsIn('y/nl.po')).toEqual(['B']));
  const compilation = start(watchCompile);
  await eventually(() => expect(compilation.runs).toHaveLength(2));
  write({ 'y/nl.po': read('y/nl.po').replace('"B"\nmsgstr ""', '"B"\nmsgstr "Bee"') });
  await eventually(() => expect(readCatalog('po/nl.mo').get('B')?.msgstr).toEqual(['Bee']));
});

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

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exportProject } from '../src/exchange/export.js';
import { importProject } from '../src/exchange/import.js';
import { extractProject, loadProject } from '../src/index.js';
import { APP, catalogAt, config, enter, entry, po, read, snapshot, write } from './sample.js';

const send = (output, options) => exportProject(loadProject(), { output, ...options });
const edit = (path, ...pairs) =>
  write({ [path]: pairs.reduce((text, [from, to]) => text.replace(from, to), read(path)) });
const stateOf = (msgid, path = 'po/nl.po') => {
  const { fuzzy, msgstr } = catalogAt(path).get(msgid);
  return `${fuzzy ? '~' : ''}${msgstr}`;
};

/** Each outcome, and the code of each diagnostic. */
async function receive(files, options) {
  const codes = [];
  const onDiagnostic = ({ code }) => codes.push(code);
  const imported = await importProject(loadProject(), [files].flat(), { onDiagnostic, ...options });
  const outcomes = imported.flatMap(({ messages }) =>
    messages.map((m) => `${m.outcome} ${m.msgid}`),
  );
  return [...outcomes, ...codes];
}

const DUTCH = po(
  'nl',
  entry('Gate', 'Hek'),
  entry('Seed', 'Zaad'),
  entry('Soil', 'Grond'),
  entry('Rain', 'Regen'),
  `#, c-format\n${entry('%s grows', '%s groeit')}`,
  entry('Sun'),
);
const start = (files) =>
  enter({ ...config({ catalogs: 'po/{locale}.po' }), 'po/nl.po': DUTCH, ...files });

test.each(['xlsx', 'xlf', 'po'])(
  'an untouched .%s changes no byte of a newer catalog',
  async (end) => {
    start();
    await send(`sent.${end}`);
    edit('po/nl.po', ['Hek', 'Poort']);
    const before = snapshot();
    expect(await receive(`sent.${end}`)).toEqual(['kept Gate']);
    expect(snapshot()).toEqual(before);
  },
);

describe.each(['sent.xlf', 'sent.po'])('%s', (file) => {
  test('is merged three ways, and only once', async () => {
    start();
    await send(file);
    edit(file, ['Hek', 'Poort'], ['Grond', 'Aarde'], ['Regen', ''], ['%s groeit', '%d groeit']);
    edit('po/nl.po', ['Zaad', 'Zaadje'], ['Grond', 'Bodem']);
    const before = snapshot();
    const preview = await receive(file, { dryRun: true });
    expect(snapshot()).toEqual(before);
    expect(await receive(file)).toEqual(preview);
    expect(preview).toEqual([
      ...['taken Gate', 'kept Seed', 'doubted Soil', 'kept Rain', 'doubted %s grows'],
      ...['merge-conflict', 'import-left-out', 'import-doubted'],
    ]);
    expect(['Gate', 'Seed', 'Soil', 'Rain', '%s grows'].map((msgid) => stateOf(msgid))).toEqual([
      'Poort',
      'Zaadje',
      '~Bodem',
      'Regen',
      '~%d groeit',
    ]);
    expect(read('po/nl.po')).toContain('Aarde');
    const after = snapshot();
    await receive(file);
    expect(snapshot()).toEqual(after);
  });

  test('gives a reworded message its suggestion', async () => {
    enter({
      ...config(APP),
      'src/a.js': "__('Water the plants today');",
      'po/nl.po': po('nl', entry('Water the plants today', 'Giet')),
    });
    extractProject(loadProject());
    await send(file);
    edit(file, ['Giet', 'Geef water']);
    write({ 'src/a.js': "__('Water the plants tonight');" });
    extractProject(loadProject());
    await receive(file);
    expect(stateOf('Water the plants tonight')).toBe('~Geef water');
  });
});

test('one broken file stops the import of all', async () => {
  start({ 'broken.xlsx': 'PK\x03\x04' });
  await send('sent.po');
  edit('sent.po', ['Hek', 'Poort']);
  expect(await receive(['sent.po', 'broken.xlsx'])).toEqual(['exchange-broken']);
  expect(read('po/nl.po')).toBe(DUTCH);
});

test('a legacy charset stays, unless it cannot hold the new text', async () => {
  start({ 'po/nl.po': DUTCH.replace('UTF-8', 'ISO-8859-1') });
  await send('sent.po');
  edit('sent.po', ['Hek', 'Hék']);
  await receive('sent.po');
  expect(readFileSync('po/nl.po', 'latin1')).toContain('Hék');
  edit('sent.po', ['Zaad', '€']);
  expect(await receive('sent.po')).toContain('merge-charset');
  expect(read('po/nl.po')).toMatch(/UTF-8.*Hék.*€/s);
});

test('--open writes what is left for each language, and says who has nothing', async () => {
  start({ 'po/af.po': po('af', entry('Sun', 'Son')) });
  const codes = [];
  const files = await send('out/{locale}.po', {
    open: true,
    onDiagnostic: (d) => codes.push(d.code),
  });
  expect(files).toEqual([{ path: 'out/nl.po', locale: 'nl', domains: ['app'], messages: 1 }]);
  expect(codes).toEqual(['export-left-out']);
  await expect(send('all.xlsx')).rejects.toThrow(/one language/);
});

test('export replaces no catalog, and no work that has not been imported', async () => {
  start();
  await expect(send('po/nl.po', { overwrite: true })).rejects.toThrow(/catalogs/);
  await expect(send('po/de.po')).rejects.toThrow(/catalogs/);
  expect(existsSync('po/de.po')).toBe(false);
  await send('sent.xlf');
  edit('sent.xlf', ['Hek', 'Poort']);
  await expect(send('sent.xlf')).rejects.toThrow(/not been imported/);
  await receive('sent.xlf');
  await expect(send('sent.xlf')).resolves.toHaveLength(1);
});

describe('a plain PO file', () => {
  test('finds its base in git', async () => {
    start({ 'reply.po': DUTCH.replace('Hek', 'Poort') });
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.com', ...args]);
    git('init', '-q');
    git('add', 'po');
    git('commit', '-qm', 'one');
    edit('po/nl.po', ['Zaad', 'Zaadje']);
    git('commit', '-qam', 'two');
    expect(await receive('reply.po')).toEqual(['taken Gate', 'kept Seed', 'import-assumed']);
  });

  test('without git fills gaps, and keeps both of two texts', async () => {
    start({ 'reply.po': po('nl', entry('Gate', 'Poort'), entry('Sun', 'Zon')) });
    expect(await receive('reply.po')).toEqual([
      'doubted Gate',
      'taken Sun',
      'import-assumed',
      'merge-conflict',
    ]);
  });

  test('finds its domain by its messages, and is refused where it does not say enough', async () => {
    const domains = { a: { catalogs: 'a/{locale}.po' }, b: { catalogs: 'b/{locale}.po' } };
    enter({
      'lexipo.config.json': JSON.stringify({ domains }),
      'a/nl.po': po('nl', entry('Sun'), entry('Both')),
      'b/nl.po': po('nl', entry('Moon'), entry('Both')),
      'b/af.po': po('af', entry('Moon')),
      'moon.po': po('nl', entry('Moon', 'Maan')),
      'both.po': po('nl', entry('Both', 'Beide')),
      'nameless.po': entry('Moon', 'Maan'),
      'af.po': po('nl', entry('Moon', 'Maan')),
      'de.po': po('de', entry('Moon', 'Mond')),
    });
    for (const file of ['both.po', 'nameless.po', 'af.po', 'de.po']) {
      expect(await receive(file)).toEqual(['exchange-ambiguous']);
    }
    await receive('moon.po');
    await receive('both.po', { domains: ['a'] });
    await receive('nameless.po', { locales: ['af'] });
    expect([
      stateOf('Moon', 'b/nl.po'),
      stateOf('Both', 'a/nl.po'),
      stateOf('Moon', 'b/af.po'),
    ]).toEqual(['Maan', 'Beide', 'Maan']);
  });
});

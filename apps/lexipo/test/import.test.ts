import { expect, test } from 'vitest';
import {
  catalogAt,
  config,
  enter,
  entry,
  po,
  read,
  snapshot,
  write,
} from '../../../packages/project/test/sample.js';
import { lexipo } from './support.js';

/** Sends a file out, and has the translator change one text in it. */
async function start() {
  const dutch = po('nl', entry('Gate', 'Hek'), entry('Seed', 'Zaad'));
  enter({ ...config({ catalogs: 'po/{locale}.po' }), 'po/nl.po': dutch });
  expect(await lexipo('export --output sent.xlf')).toMatchObject({ status: 0 });
  write({ 'sent.xlf': read('sent.xlf').replace('Hek', 'Poort') });
}

test('a dry run lists what the real run takes, and a second run says that nothing changed', async () => {
  await start();
  const summary = 'sent.xlf into po/nl.po: 1 taken, 0 kept, 0 doubted\n';
  const before = snapshot();
  expect((await lexipo('import --dry-run sent.xlf')).stdout).toBe(
    `${summary}  taken     "Gate": "Poort"\nNothing was written, because of --dry-run.\n`,
  );
  expect(snapshot()).toEqual(before);
  expect(await lexipo('import sent.xlf')).toEqual({ status: 0, stdout: summary, stderr: '' });
  expect(catalogAt('po/nl.po').get('Gate').msgstr).toEqual(['Poort']);
  expect((await lexipo('import sent.xlf')).stdout).toContain('No catalog has changed.');
});

test('one broken file fails the import of all, and says so', async () => {
  await start();
  write({ 'cut.xlf': read('sent.xlf').slice(0, 300) });
  const before = snapshot();
  const { status, stdout, stderr } = await lexipo('import sent.xlf cut.xlf');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/cut\.xlf.*no file was changed/s);
  expect(snapshot()).toEqual(before);
});

test('import without a file is a wrong command line', async () => {
  expect((await lexipo('import')).status).toBe(2);
});

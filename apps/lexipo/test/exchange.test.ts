import { memoryIo } from '@lexipo/command-kit';
import { expect, test } from 'vitest';
import { config, enter, entry, po, snapshot } from '../../../packages/project/test/sample.js';
import { run } from '../src/lexipo/run.js';

test.each([
  ['export', 2, /--output/],
  ['export -o nl.csv', 1, /spreadsheets change its text/],
  ['export -o nl.txt', 1, /must end in/],
  ['export -o {lang}.xlsx', 2, /use \{locale\}/],
  ['export -o nl.xlsx --xliff-version 2.0', 2, /does not end in \.xlf/],
  ['export -o nl.xlf --xliff-version 3', 2, /1\.2 or 2\.0/],
  ['import', 2, /name the files/],
  ['import gone.xlsx', 1, /gone\.xlsx.*no file was changed/s],
  ['compile --check', 1, /nl\.mo.*missing/],
  ['compile --check --watch', 2, /either/],
])('"%s" exits with %i, and writes nothing', async (line, status, message) => {
  enter({ ...config({ catalogs: 'po/{locale}.po' }), 'po/nl.po': po('nl', entry('Gate', 'Hek')) });
  const before = snapshot();
  const io = memoryIo();
  expect(await run(line.split(' '), io)).toBe(status);
  expect(io.stderr).toMatch(message);
  expect(snapshot()).toEqual(before);
});

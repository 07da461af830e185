// Within core, imports between folders point one way too.

import { readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { ROOT } from '@lexipo/workspace/packages';
import { expect, test } from 'vitest';
import { importsOf } from '../src/imports-of.js';

const CORE = join(ROOT, 'packages/core/src');

/** The folders that each folder may import from. */
const BENEATH = {
  model: [],
  layout: ['model', 'placeholders', 'generated'],
  po: ['layout', 'model', 'plural', 'generated'],
};

/** Follows the files at the top of core, so that none of them can be a way around the rule. */
function foldersUsedBy(folder) {
  const files = new Set(readdirSync(join(CORE, folder)).map((name) => join(CORE, folder, name)));
  const folders = new Set();
  for (const file of files) {
    for (const imported of importsOf(file)) {
      if (dirname(imported) === CORE) files.add(imported);
      else folders.add(relative(CORE, imported).split(sep)[0]);
    }
  }
  return [...folders].filter((used) => used !== folder);
}

test.each(Object.keys(BENEATH))('%s/ imports only from what is beneath it', (folder) => {
  expect(foldersUsedBy(folder).filter((used) => !BENEATH[folder].includes(used))).toEqual([]);
});

test('the search finds the imports that there are', () => {
  expect(foldersUsedBy('po')).toEqual(expect.arrayContaining(['layout', 'model']));
});

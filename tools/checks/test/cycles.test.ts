// No source file imports itself by way of others. Imports of types count too.
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { APPS, LIBRARIES, ROOT } from '@lexipo/workspace/packages';
import { expect, test } from 'vitest';
import { importsOf } from '../src/imports-of.js';

// A domain's settings name its features, whose steps take the settings. No code runs in that circle.
const WITH_RECURSIVE_TYPES = ['@lexipo/translator'];

function findCycles(files, importsOfFile) {
  const cycles = [];
  const visited = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of importsOfFile(file)) visit(imported, [...path, file]);
  };
  for (const file of files) visit(file, []);
  return cycles;
}

test.each([...LIBRARIES, ...APPS])('$name has no import cycle', ({ name, directory }) => {
  const source = join(directory, 'src');
  const files = readdirSync(source, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => join(source, path));
  const withTypes = !WITH_RECURSIVE_TYPES.includes(name);
  const followed = (file) =>
    importsOf(file, { withTypes }).filter((imported) => files.includes(imported));
  expect(files.flatMap(followed)).not.toEqual([]);
  const cycles = findCycles(files, followed);
  expect(cycles.map((cycle) => cycle.map((file) => relative(ROOT, file)).join(' → '))).toEqual([]);
});

test('the search finds a cycle, and takes two ways to one file for none', () => {
  const imports = { a: ['b', 'c'], b: ['d'], c: ['d', 'e'], d: [], e: ['c'] };
  expect(findCycles(['a'], (file) => imports[file])).toEqual([['c', 'e', 'c']]);
});

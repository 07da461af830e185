// A name may be added, and never removed. `npm run snapshots` records the additions.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { APPS, entryPoints, LIBRARIES, UMBRELLA } from '@lexipo/workspace/packages';
import { describe, expect, test } from 'vitest';
import { exportedNames, loadedNames } from '../src/exported-names.js';

describe.each(LIBRARIES)('$name', (library) => {
  test('keeps its exported names', async () => {
    const lines = entryPoints(library).flatMap(({ specifier, types, hasCode }) => [
      specifier,
      ...(hasCode ? exportedNames(types) : []).map((name) => `  ${name}`),
    ]);
    await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(
      `exports/${basename(library.name)}.txt`,
    );
  });

  test('has at run time just the values that its types declare', () => {
    for (const { specifier, types, code } of entryPoints(library)) {
      if (!code) continue;
      const declared = exportedNames(types).filter((name) => !name.startsWith('type '));
      expect(loadedNames(code), specifier).toEqual(declared);
    }
  });

  test('ships no internal member in its types', () => {
    const dist = join(library.directory, 'dist');
    const declarations = readdirSync(dist).filter((name) => name.endsWith('.d.ts'));
    expect(declarations).not.toEqual([]);
    for (const name of declarations) {
      expect(readFileSync(join(dist, name), 'utf8')).not.toContain('@internal');
    }
  });
});

test('the umbrella has the commands of the apps, and what they need at run time', () => {
  const merged = (field) => Object.assign({}, ...APPS.map((app) => app[field]));
  expect(Object.keys(UMBRELLA.bin)).toEqual([
    'lexipo',
    'po',
    'popp',
    'xgettext-perl',
    'xgettext-ts',
  ]);
  expect(Object.keys(merged('bin')).sort()).toEqual(Object.keys(UMBRELLA.bin));
  expect(UMBRELLA.dependencies).toEqual(merged('dependencies'));
});

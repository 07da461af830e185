// A name may be added, and never removed. `npm run snapshots` records the additions.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  APPS,
  entryPoints,
  LIBRARIES,
  publicEntryPoints,
  UMBRELLA,
} from '@lexipo/workspace/packages';
import { describe, expect, test } from 'vitest';
import { exportedNames, loadedNames } from '../src/exported-names.js';

describe.each(LIBRARIES)('$name', (library) => {
  test('keeps its exported names', async () => {
    const lines = publicEntryPoints(library).flatMap(({ specifier, types, hasCode }) => [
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

test('the umbrella has the commands of the apps', () => {
  const merged = (field) => Object.assign({}, ...APPS.map((app) => app[field]));
  expect(Object.keys(UMBRELLA.bin)).toEqual([
    'lexipo',
    'po',
    'popp',
    'xgettext-perl',
    'xgettext-ts',
  ]);
  expect(Object.keys(merged('bin')).sort()).toEqual(Object.keys(UMBRELLA.bin));
});

test('the umbrella exports every library, and depends on what they and the apps depend on', () => {
  const names = (each) => publicEntryPoints(each).map(({ specifier }) => specifier);
  expect(names(UMBRELLA)).toEqual(LIBRARIES.flatMap(names).map((name) => name.slice(1)));
  for (const { specifier, types } of entryPoints(UMBRELLA)) {
    expect(readFileSync(types, 'utf8'), specifier).not.toMatch(/^(im|ex)port .*['"]@lexipo/m);
  }
  const needed = [...LIBRARIES, ...APPS].flatMap((each) => Object.entries(each.dependencies ?? {}));
  expect(UMBRELLA.dependencies).toEqual(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith('@lexipo/'))),
  );
});

// npm refuses an install over an optional peer that is present, and only "*" takes a prerelease.
test.each([UMBRELLA, ...LIBRARIES, ...APPS])(
  'no optional peer of $name stops an install',
  (each) => {
    const optional = Object.keys(each.peerDependenciesMeta ?? {});
    expect(optional.filter((name) => each.peerDependencies[name] !== '*')).toEqual([]);
  },
);

// The type checker holds the source to the union. These hold the union to the source and the docs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@lexipo/workspace/packages';
import { expect, test } from 'vitest';

const UNION = join(ROOT, 'packages/utils/src/codes.ts');
const listed = readFileSync(UNION, 'utf8').match(/(?<=\| ')[^']+/g);

test('the docs have a row for each code, and for no other', () => {
  const documented = readFileSync(join(ROOT, 'docs/reference/diagnostics.md'), 'utf8')
    .match(/^\| `[^|]+/gm)
    .flatMap((cell) => cell.match(/[a-z0-9-]+/g));
  expect(documented.sort()).toEqual(listed.toSorted());
});

// That each of the check's codes comes out of a run is shown in apps/lexipo/test/check-codes.test.ts.
test('each code is raised somewhere', () => {
  const lists = [UNION, join(ROOT, 'packages/core/src/check/codes.ts')];
  const sources = ['packages', 'apps']
    .flatMap((group) =>
      readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name, 'src')),
    )
    .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => join(root, name)))
    .filter((path) => path.endsWith('.ts') && !lists.includes(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  expect(listed.filter((code) => !sources.includes(`'${code}'`))).toEqual([]);
});

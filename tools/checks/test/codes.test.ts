import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@lexipo/workspace/packages';
import { expect, test } from 'vitest';

const sources = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name, 'src')))
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => join(root, name)))
  .filter((path) => path.endsWith('.ts'))
  .map((path) => readFileSync(path, 'utf8'))
  .join('\n');

const documented = readFileSync(join(ROOT, 'docs/diagnostics.md'), 'utf8')
  .match(/^\| `[^|]+/gm)
  .flatMap((cell) => cell.match(/[a-z-]+/g));

test('every code that is raised has a row in the docs', () => {
  const raised = sources.matchAll(
    /(?:\b(?:fail|[fF]ault|SyntaxFault|warn|error)\(\s*(?:[\w.#]+,\s*)?|\bcode(?::| =) )'([a-z]+(?:-[a-z]+)+)'/g,
  );
  const codes = new Set(Array.from(raised, ([, code]) => code));
  expect(codes.size).toBeGreaterThan(100);
  expect([...codes].filter((code) => !documented.includes(code))).toEqual([]);
});

test('every documented code is in the source', () => {
  // These two are put together from a verb.
  const composed = ['file-read-failed', 'file-write-failed'];
  expect(documented.filter((code) => !sources.includes(`'${code}'`))).toEqual(composed);
});

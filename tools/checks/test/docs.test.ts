import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { APPS, LIBRARIES, ROOT } from '@lexipo/workspace/packages';
import { describe, expect, test } from 'vitest';
import { runExamples } from '../src/examples.js';
import { brokenLinks } from '../src/links.js';
import { parsePage } from '../src/markdown.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...[...LIBRARIES, ...APPS].map(({ directory }) => `${relative(ROOT, directory)}/README.md`),
];

describe.each(pages)('%s', (page) => {
  const path = join(ROOT, page);

  test('examples print what the page shows', { timeout: 300_000 }, () => {
    const { blocks } = parsePage(readFileSync(path, 'utf8'));
    for (const { line, shown, printed } of runExamples(blocks)) {
      expect.soft(printed, `${page}:${line}`).toBe(shown);
    }
  });

  test('relative links lead somewhere', () => {
    expect(brokenLinks(path)).toEqual([]);
  });
});

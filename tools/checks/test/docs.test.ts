import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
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
].map((page) => page.replaceAll(sep, '/'));

const PROSE = 'it has only prose and tables';
const NEEDS_BUNDLER = 'its examples need a bundler';
const IN_CONFORMANCE = 'the conformance row runtime-guide runs its examples';

/** The pages on which nothing runs here, and why. */
const WITHOUT_EXAMPLES = {
  'docs/README.md': PROSE,
  'docs/architecture.md': PROSE,
  'docs/guides/install.md': 'the install check tries its commands',
  'docs/guides/moving-from-gettext.md': PROSE,
  'docs/guides/web.md': IN_CONFORMANCE,
  'docs/maintainers/conformance.md': PROSE,
  'docs/performance.md': 'its commands are the benchmark',
  'docs/perl/log-report-methods.md': PROSE,
  'docs/perl/moving-from-log-report.md': PROSE,
  'docs/perl/moving-from-text-po.md': PROSE,
  'docs/react.md': IN_CONFORMANCE,
  'docs/reference/limits.md': PROSE,
  'docs/reference/scanning-vue-svelte.md': PROSE,
  'docs/svelte.md': IN_CONFORMANCE,
  'docs/vue.md': IN_CONFORMANCE,
  'packages/react/README.md': NEEDS_BUNDLER,
  'packages/svelte/README.md': NEEDS_BUNDLER,
  'packages/unplugin/README.md': NEEDS_BUNDLER,
  'packages/vue/README.md': NEEDS_BUNDLER,
};

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

test('each page that is listed as having no examples exists', () => {
  expect(pages).toEqual(expect.arrayContaining(Object.keys(WITHOUT_EXAMPLES)));
});

test("only the index, the Perl section and the maintainers' pages name Log::Report", () => {
  const others = pages.filter((page) => !/^docs\/(README|perl\/|maintainers\/)/.test(page));
  expect(others.filter((page) => textOf(page).includes('Log::Report'))).toEqual([]);
});

describe.each(pages)('%s', (page) => {
  const path = join(ROOT, page);

  test('examples print what the page shows', { timeout: 300_000 }, () => {
    const outcomes = runExamples(parsePage(textOf(page)).blocks);
    const isListed = page in WITHOUT_EXAMPLES;
    expect(outcomes.length === 0, 'nothing runs just if WITHOUT_EXAMPLES says so').toBe(isListed);
    for (const { line, shown, printed } of outcomes) {
      expect.soft(printed, `${page}:${line}`).toBe(shown);
    }
  });

  test('relative links lead somewhere', () => {
    expect(brokenLinks(path)).toEqual([]);
  });
});

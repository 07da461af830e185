import assert from 'node:assert/strict';
import { join } from 'node:path';
import { installPeers } from '@lexipo/conformance/peers';
import { type Package, publicEntryPoints, ROOT, UMBRELLA } from '@lexipo/workspace/packages';
import { run, tool } from './shell.js';

const REQUIRED = ['package.json', 'README.md', 'LICENSE'];
const BUILT = /^(apps\/\w+\/)?dist\/.+\.c?js$|\.(d\.c?ts|svelte)$/;
const NOTICES = 'THIRD-PARTY-NOTICES.txt';

/** What a package bundles or generates, and so must have the licence of. */
const THIRD_PARTIES: Record<string, string[]> = {
  lexipo: ['picomatch', 'ignore', 'CLDR', 'UNICODE LICENSE'],
  '@lexipo/lexipo': ['picomatch', 'ignore', 'CLDR', 'UNICODE LICENSE'],
  '@lexipo/cli': ['CLDR', 'UNICODE LICENSE'],
  '@lexipo/xgettext': ['CLDR', 'UNICODE LICENSE'],
  '@lexipo/core': ['CLDR', 'UNICODE LICENSE'],
  '@lexipo/translator': ['CLDR', 'UNICODE LICENSE'],
};

export function checkContents({ name }: Package, tarball: string): void {
  const expected = [...REQUIRED, ...(name === UMBRELLA.name ? ['schema.json'] : [])].sort();
  const listing = run(ROOT, 'tar', '-tzf', tarball).trimEnd().split('\n');
  const notices = listing.filter((path) => path.endsWith(NOTICES));
  const files = listing
    .filter((path) => !notices.includes(path))
    .map((path) => path.replace(/^package\//, ''));
  assert.deepEqual(files.filter((path) => !BUILT.test(path)).sort(), expected);
  assert(files.length > expected.length, 'it holds no built file');
  const text = notices.length > 0 ? run(ROOT, 'tar', '-xOzf', tarball, ...notices) : '';
  for (const word of THIRD_PARTIES[name] ?? []) assert(text.includes(word), `no notice: ${word}`);
}

/** Under `bundler`, `node10`, and `node16` from ES modules and from CommonJS. */
export function checkTypeResolution(each: Package, tarball: string): void {
  const attw = join(installPeers('@arethetypeswrong/cli@0.18.5'), 'node_modules/.bin/attw');
  const entries = publicEntryPoints(each)
    .filter(({ hasCode }) => hasCode)
    .map(({ specifier }) => specifier.replace(each.name, '.'));
  run(ROOT, attw, tarball, '--no-definitely-typed', '--entrypoints', ...entries);
}

/** Even a suggestion fails it, which publint's exit code does not tell. */
export function checkPublint(tarball: string): void {
  assert.match(run(ROOT, tool('publint'), 'run', tarball, '--strict'), /All good/);
}

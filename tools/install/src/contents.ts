import assert from 'node:assert/strict';
import { ROOT } from '@lexipo/workspace/packages';
import { run, tool } from './shell.js';

const REQUIRED = ['package.json', 'README.md', 'LICENSE'];
const BUILT = /^(apps\/\w+\/)?dist\/[^/]+\.c?js(\.cache)?$|\.d\.ts$/;

export function checkContents(tarball: string, extras: readonly string[]): void {
  const expected = [...REQUIRED, ...extras].sort();
  const listing = run(ROOT, 'tar', '-tzf', tarball).trimEnd().split('\n');
  const files = listing.map((path) => path.replace(/^package\//, ''));
  assert.deepEqual(files.filter((path) => !BUILT.test(path)).sort(), expected);
  assert(files.length > expected.length, 'it holds no built file');
}

/** Even a suggestion fails it, which publint's exit code does not tell. */
export function checkPublint(tarball: string): void {
  assert.match(run(ROOT, tool('publint'), 'run', tarball, '--strict'), /All good/);
}

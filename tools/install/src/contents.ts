import assert from 'node:assert/strict';
import { ROOT } from '@lexipo/workspace/packages';
import { run, tool } from './shell.js';

const REQUIRED = ['package.json', 'README.md', 'LICENSE'];
const BUILT = /^(apps\/\w+\/)?dist\/[^/]+\.c?js$|\.d\.ts$/;

export function checkContents(tarball: string): void {
  const listing = run(ROOT, 'tar', '-tzf', tarball).trimEnd().split('\n');
  const files = listing.map((path) => path.replace(/^package\//, ''));
  assert.deepEqual(files.filter((path) => !BUILT.test(path)).sort(), REQUIRED.toSorted());
  assert(files.length > REQUIRED.length, 'it holds no built file');
}

/** Even a suggestion fails it, which publint's exit code does not tell. */
export function checkPublint(tarball: string): void {
  assert.match(run(ROOT, tool('publint'), 'run', tarball, '--strict'), /All good/);
}

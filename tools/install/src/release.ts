import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Package, ROOT, readPackage } from '@lexipo/workspace/packages';
import { run, tool } from './shell.js';
import { PUBLISHED } from './tarballs.js';

const SUMMARY = 'Rehearse a release.';

function directoryIn(clone: string, { directory }: Package): string {
  return join(clone, relative(ROOT, directory));
}

/** Makes an installed clone that has the checkout's builds. */
export function cloneForRelease(clone: string): void {
  run(ROOT, 'git', 'clone', '--quiet', ROOT, clone);
  run(clone, 'pnpm', 'install', '--frozen-lockfile', '--prefer-offline', '--ignore-scripts');
  for (const each of PUBLISHED) {
    cpSync(join(each.directory, 'dist'), join(directoryIn(clone, each), 'dist'), {
      recursive: true,
    });
  }
}

/** The commands have the libraries inside them, so a fix to core must release them too. */
export function checkVersioning(clone: string): void {
  writeFileSync(
    join(clone, '.changeset/rehearsal.md'),
    `---\n'@lexipo/core': patch\n---\n\n${SUMMARY}\n`,
  );
  run(clone, tool('changeset'), 'version');
  for (const each of PUBLISHED) {
    assert.notEqual(
      readPackage(directoryIn(clone, each)).version,
      each.version,
      `${each.name} kept its version`,
    );
  }
  assert(readFileSync(join(clone, 'packages/core/CHANGELOG.md'), 'utf8').includes(SUMMARY));
}

export function checkDryRunPublish(clone: string): void {
  // Without --force, pnpm first asks the registry which versions it has.
  const output = run(
    clone,
    'pnpm',
    'publish',
    '--dry-run',
    '--recursive',
    '--force',
    '--no-git-checks',
  );
  const expected = PUBLISHED.map((each) => readPackage(directoryIn(clone, each)));
  assert.deepEqual(
    output.match(/^\+ .*/gm)?.sort(),
    expected.map(({ name, version }) => `+ ${name}@${version}`).sort(),
  );
}

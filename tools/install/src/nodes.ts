import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cachePath } from '@lexipo/conformance/cache';
import { ROOT } from '@lexipo/workspace/packages';
import { Unavailable } from './check.js';
import { run } from './shell.js';

/** The first is a Node 20 other than the one that packs: they share a V8 version, and differ. */
export const OTHER_NODES = [process.version.startsWith('v20.19.') ? '20.20' : '20.19', '22', '24'];

/** The folder that holds this release of `node`, from conda-forge. */
export function binOfNode(release: string): string {
  const prefix = cachePath(`node-${release}`);
  const bin = join(prefix, 'bin');
  if (!existsSync(join(bin, 'node'))) {
    if (spawnSync('micromamba', ['--version']).error) throw new Unavailable('no micromamba');
    const flags = ['--yes', '--quiet', '-p', prefix, '-c', 'conda-forge'];
    run(ROOT, 'micromamba', 'create', ...flags, `nodejs=${release}`);
  }
  assert(run(ROOT, join(bin, 'node'), '--version').startsWith(`v${release}.`));
  return bin;
}

import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from './cache.js';
import { run } from './environment.js';

/**
 * A directory whose `node_modules` holds these packages, given as `name@version`. Frameworks and
 * other judges are installed on demand, so that `npm test` and an install from git stay light.
 */
export function installPeers(...packages: string[]): string {
  const digest = createHash('sha256').update(packages.join(' ')).digest('hex').slice(0, 12);
  return cached(`peers-${digest}`, (cwd) => {
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }\n');
    const flags = ['--no-audit', '--no-fund', '--ignore-scripts', '--legacy-peer-deps'];
    const { status, stderr } = run('npm', ['install', ...flags, ...packages], { cwd });
    if (status !== 0) throw new Error(`cannot install ${packages.join(' ')}: ${stderr}`);
  });
}

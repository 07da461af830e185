// The package managers, each driven as the README tells its users to.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPeers } from '@lexipo/conformance/peers';
import { ROOT } from '@lexipo/workspace/packages';
import { run } from './shell.js';

export interface Manager {
  /** The command that adds packages to a project. */
  add(): string[];
  /** What it needs beside that to build a package from git. */
  gitFlags?(url: string): string[];
  /** Its settings, by file name. */
  files?(registry: string): Record<string, string>;
  /** What goes before `node` and before our commands, if they are not in `node_modules/.bin`. */
  exec?(): string[];
}

const installed = (spec: string, path: string): string =>
  join(installPeers(spec), 'node_modules', path);

const yarn4 = (): string => installed('@yarnpkg/cli-dist@4.18.1', '.bin/yarn');

/** Bun's install script only picks one of the binaries that came with it. */
function bun(): string {
  const binaries = installed('bun@1.5.0', '@oven');
  return join(binaries, readdirSync(binaries)[0] ?? '', 'bin', 'bun');
}

export const MANAGERS: Record<string, Manager> = {
  npm: { add: () => ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'] },
  pnpm: {
    add: () => ['pnpm', 'add', '--prefer-offline'],
    gitFlags: (url) => [`--allow-build=lexipo@${url}`],
  },
  yarn1: {
    add: () => [installed('yarn@1.22.22', '.bin/yarn'), 'add', '--non-interactive'],
    // Its shared cache would serve an older tarball of the same name and version.
    files: (registry) => ({ '.yarnrc': `registry "${registry}"\ncache-folder ".cache"\n` }),
  },
  yarn4: {
    add: () => [yarn4(), 'add'],
    files: (registry) => ({
      '.yarnrc.yml': `npmRegistryServer: ${registry}\nenableTelemetry: false\n`,
    }),
    exec: () => [yarn4()],
  },
  bun: { add: () => [bun(), 'add'], gitFlags: () => ['--trust'] },
};

/** Makes a project in `directory` with this manifest, and adds `specs` to it. */
export function createProjectWith(
  manager: Manager,
  directory: string,
  specs: readonly string[],
  manifest: object = {},
): void {
  mkdirSync(directory, { recursive: true });
  const registry = manager.files && run(ROOT, 'npm', 'config', 'get', 'registry').trim();
  const files = {
    'package.json': JSON.stringify({ name: 'app', private: true, ...manifest }),
    ...(registry && manager.files?.(registry)),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
  const [program = '', ...args] = manager.add();
  run(directory, program, ...args, ...specs);
}

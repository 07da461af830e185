// The root scripts start here, so that they work on a machine with only Node and npm.
// Plain JavaScript, because nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
// Not by the user agent: an npm that runs inside a pnpm script inherits that.
const startedByPnpm = basename(process.env.npm_execpath ?? '').startsWith('pnpm');

/** @param {string[]} args */
function pnpm(...args) {
  const [command, ...prefix] = startedByPnpm ? ['pnpm'] : ['npx', '-y', packageManager];
  const { status, error } = spawnSync(command, [...prefix, ...args], {
    cwd: root,
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
  });
  if (error) console.error(`cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string[]} beside Further tasks for turbo, which use the core that the build leaves idle. */
function build(beside) {
  pnpm('install', '--frozen-lockfile', '--config.confirmModulesPurge=false', '--loglevel=error');
  pnpm('exec', 'turbo', 'run', 'build', ...beside, '--filter=./packages/*', '--filter=./apps/*');
}

/**
 * The package under tools/, and its script, for each task that is not run from the root.
 * @type {Record<string, [string, string]>}
 */
const TOOLS = {
  start: ['demo', 'start'],
  conformance: ['conformance', 'start'],
  bench: ['bench', 'start'],
  docs: ['reference', 'start'],
  fuzz: ['fuzz', 'start'],
  'install-check': ['install', 'start'],
  tarballs: ['install', 'tarballs'],
};

const SNAPSHOT_TESTS = [
  'pictures.test.ts',
  'exports.test.ts',
  'command-line.test.ts',
  'popp.test.ts',
];

const [task = '', ...args] = process.argv.slice(2);
const tool = TOOLS[task];

// The root is a workspace package too, so pnpm's install runs its `prepare`, and an unfiltered turbo
// its `build`. Both would recurse. npm's `prepare` is what builds an install from git.
const isNested =
  task === 'prepare' ? startedByPnpm : task === 'build' && 'TURBO_HASH' in process.env;
if (!isNested) build(task === 'test' ? ['//#typecheck'] : []);

if (task === 'test') {
  pnpm('exec', 'biome', 'check', '--error-on-warnings');
  pnpm('exec', 'vitest', 'run', ...args);
} else if (task === 'snapshots') {
  pnpm('exec', 'vitest', 'run', ...SNAPSHOT_TESTS, '--update');
} else if (tool) {
  pnpm('--silent', '--dir', `tools/${tool[0]}`, 'run', tool[1], ...args);
}

// The root scripts start here, so that they work on a machine with only Node and npm.
// Plain JavaScript, because nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { packageManager, files } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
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
  pnpm('--silent', '--dir', 'tools/build', 'run', 'umbrella');
}

/**
 * Bun prepares a package from git where it has installed it. A build there would leave all our
 * development tools in the user's `node_modules`.
 */
function buildInCopy() {
  const copy = mkdtempSync(join(tmpdir(), 'lexipo-build-'));
  process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
  const filter = (/** @type {string} */ path) => basename(path) !== 'node_modules';
  cpSync(root, copy, { recursive: true, filter });
  const args = [join(copy, 'tools/bootstrap/run.mjs'), 'build'];
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  for (const path of files) cpSync(join(copy, path), join(root, path), { recursive: true });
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
// its `build`. Both would recurse.
const isNested =
  task === 'prepare' ? startedByPnpm : task === 'build' && 'TURBO_HASH' in process.env;
// An install from git is built by `prepare`, or under pnpm by `prepack`, which finds no build yet.
const isBuilt = task === 'prepack' && existsSync(join(root, 'dist'));
if (!isNested && !isBuilt) {
  if (task === 'prepare' && root.split(sep).includes('node_modules')) buildInCopy();
  else build(task === 'test' ? ['//#typecheck'] : []);
}

if (task === 'test') {
  pnpm('exec', 'biome', 'check', '--error-on-warnings');
  pnpm('exec', 'vitest', 'run', ...args);
} else if (task === 'coverage') {
  pnpm('exec', 'vitest', 'run', '--coverage', ...args);
} else if (task === 'snapshots') {
  pnpm('exec', 'vitest', 'run', ...SNAPSHOT_TESTS, '--update');
} else if (tool) {
  pnpm('--silent', '--dir', `tools/${tool[0]}`, 'run', tool[1], ...args);
}

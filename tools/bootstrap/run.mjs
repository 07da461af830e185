// The root scripts start here, so that they work on a machine with only Node and npm.
// Plain JavaScript, because nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
const startedByPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/') ?? false;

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

function build() {
  pnpm('install', '--frozen-lockfile', '--config.confirmModulesPurge=false', '--reporter=silent');
  pnpm('exec', 'turbo', 'run', 'build');
}

const [task, ...args] = process.argv.slice(2);

if (task === 'prepare') {
  // npm prepares an install from git. Under pnpm this is its own install, which would recurse.
  if (!startedByPnpm) build();
} else {
  build();
  if (task === 'test') {
    pnpm('exec', 'biome', 'check', '--error-on-warnings');
    pnpm('exec', 'tsc');
    pnpm('exec', 'vitest', 'run', ...args);
  } else if (task !== 'build') {
    const tool = task === 'start' ? 'demo' : task;
    pnpm('--silent', '--dir', `tools/${tool}`, 'start', ...args);
  }
}

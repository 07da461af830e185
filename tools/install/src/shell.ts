import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@lexipo/workspace/packages';
import { neutralEnvironment } from '@lexipo/workspace/scratch';

/** Without what pnpm tells the scripts that it runs, which a user's shell does not have. */
function userEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(neutralEnvironment()).filter(
    ([name]) => !/^npm_(?!config_registry)/.test(name),
  );
  return Object.fromEntries(kept);
}

/** The standard output of a program that must succeed. */
export function run(cwd: string, program: string, ...args: string[]): string {
  const options = { cwd, env: userEnvironment(), encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status === 0) return stdout;
  throw new Error(`${[program, ...args].join(' ')} failed:\n${error?.message ?? stdout + stderr}`);
}

/** The path of one of the workspace's own development tools. */
export function tool(name: string): string {
  return join(ROOT, 'node_modules', '.bin', name);
}

export function npmInstall(directory: string, ...args: string[]): void {
  run(directory, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args);
}

/** Makes a project in `directory` that depends on `packages` and nothing else. */
export function createProject(directory: string, packages: string[]): string {
  mkdirSync(directory);
  writeFileSync(join(directory, 'package.json'), '{ "private": true }\n');
  npmInstall(directory, ...packages);
  return directory;
}

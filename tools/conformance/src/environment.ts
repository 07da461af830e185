import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ROOT, UMBRELLA } from '@lexipo/workspace/packages';
import { SCRATCH_CACHE } from '@lexipo/workspace/scratch';

export { ROOT };

process.env.LEXIPO_CACHE_DIR ??= SCRATCH_CACHE;

/** There is no shared material at all. It is the one reason for which a row is skipped. */
export class NoSharedMaterial extends Error {}

/** A path in the shared material: `../shared`, or the directory in `LEXIPO_SHARED`. */
export function shared(...parts: string[]): string {
  const root = resolve(ROOT, process.env.LEXIPO_SHARED ?? '../shared');
  if (!existsSync(root)) throw new NoSharedMaterial(`${root} is missing`);
  const path = resolve(root, ...parts);
  if (!existsSync(path)) throw new Error(`${path} is missing`);
  return path;
}

export function filesUnder(directory: string, pattern: RegExp): string[] {
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(directory, name))
    .sort();
}

/** Every PO and POT file of the corpus and of other parsers' suites. */
export function realPoFiles(): string[] {
  return ['corpus', 'suites'].flatMap((name) => filesUnder(shared(name), /\.pot?$/i));
}

/** An empty directory that is removed when the run ends. */
export function scratch(): string {
  const directory = mkdtempSync(join(tmpdir(), 'lexipo-'));
  process.on('exit', () => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

export interface RunResult {
  status: number | null;
  stdout: Buffer;
  stderr: string;
}

/** Runs a program to its end. One that is not installed is an error, never a skipped row. */
export function run(program: string, args: string[], options: RunOptions = {}): RunResult {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', ...options.env };
  const result = spawnSync(program, args, { ...options, env, maxBuffer: 2 ** 30 });
  if (result.error) throw new Error(`cannot run ${program}: ${result.error.message}`);
  return { status: result.status, stdout: result.stdout, stderr: result.stderr.toString() };
}

export type Command = 'lexipo' | 'po' | 'popp' | 'xgettext-perl' | 'xgettext-ts';

export function commandPath(command: Command): string {
  return join(ROOT, UMBRELLA.bin![command]!);
}

/** Runs one of our built commands. */
export function lexipo(command: Command, args: string[], options?: RunOptions): RunResult {
  return run(process.execPath, [commandPath(command), ...args], options);
}

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type MemoryIoOptions, memoryIo } from '@lexipo/command-kit';
import { readCatalog } from '@lexipo/core/node';
import { walkFiles } from '@lexipo/utils/node';
import { afterEach, beforeEach, vi } from 'vitest';
import type { CommandName } from '../src/help.js';
import { run } from '../src/run.js';

/** Runs each test of a file in an empty directory, at a fixed date. */
export function useScratchDirectory(): void {
  const home = process.cwd();
  let directory: string;
  beforeEach(() => {
    directory = mkdtempSync(join(tmpdir(), 'lexipo-'));
    process.chdir(directory);
    vi.stubEnv('SOURCE_DATE_EPOCH', '1700000000');
  });
  afterEach(() => {
    process.chdir(home);
    rmSync(directory, { recursive: true });
  });
}

export function write(files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

export function contents(directory: string): Record<string, string> {
  return Object.fromEntries(
    walkFiles(directory).map((path) => [path, readFileSync(path, 'latin1')]),
  );
}

export const msgids = (path: string) => [...readCatalog(path).toMap().keys()];

const command = (name: CommandName) => (line: string, options?: MemoryIoOptions) => {
  const io = memoryIo(options);
  const status = run(name, line.split(' '), io);
  return { status, stdout: io.stdout, stderr: io.stderr };
};

export const perl = command('xgettext-perl');
export const ts = command('xgettext-ts');

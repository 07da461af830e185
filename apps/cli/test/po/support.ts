import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { memoryIo } from '@lexipo/command-kit';
import { readCatalog } from '@lexipo/core/node';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { run } from '../../src/po/run.js';

export const header = (language = 'fr_FR', charset = 'UTF-8') => `msgid ""
msgstr ""
"Language: ${language}\\n"
"Content-Type: text/plain; charset=${charset}\\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\\n"
`;

export const entry = (msgid, msgstr = '') => `\nmsgid "${msgid}"\nmsgstr "${msgstr}"\n`;

export const FRENCH = `${header()}\n#: a.js:1\nmsgid   "Open"\nmsgstr  "Ouvrir"\n${entry('Tea', 'Thé')}`;

/** Runs each test in an empty directory, at 2025-03-01 08:30 UTC. */
export function useScratchDirectory() {
  const home = process.cwd();
  let directory: string;
  beforeEach(() => {
    directory = mkdtempSync(join(tmpdir(), 'lexipo-po-'));
    process.chdir(directory);
    vi.stubEnv('SOURCE_DATE_EPOCH', '1740817800');
  });
  afterEach(() => {
    process.chdir(home);
    rmSync(directory, { recursive: true });
    vi.unstubAllEnvs();
  });
}

export function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

export const read = (path) => readFileSync(path, 'utf8');
export const messages = (path) => Object.fromEntries(readCatalog(path).toMap());

/** Splits at spaces, except between double quotes. A mode that loads late gives a promise. */
export function po(line, options?) {
  const args = Array.from(line.matchAll(/"([^"]*)"|\S+/g), (match) => match[1] ?? match[0]);
  const io = memoryIo(options);
  const resultOf = (status) => {
    const codes = Array.from(io.stderr.matchAll(/ \[([a-z-]+)\]$/gm), (match) => match[1]);
    return { status, codes, stdout: io.stdout, bytes: io.stdoutBytes, stderr: io.stderr };
  };
  const status = run(args, io);
  return status instanceof Promise ? status.then(resultOf) : resultOf(status);
}

/** Demands success without a warning, and returns the output. */
export function ok(line, options?) {
  const { status, stdout, stderr } = po(line, options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

import { statSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { formatOfPath } from '@lexipo/core';
import { OUTPUT_FORMATS, type OutputFormatName, outputFormatOfPath } from '@lexipo/formats';
import { fail, quoted } from '@lexipo/utils';
import { addToGroup } from '@lexipo/utils/internal';
import { checkOutputSize, writeFileAtomic } from '@lexipo/utils/node';
import { nameOfInput } from './input.js';
import { type Session, STANDARD_STREAM } from './session.js';

/** One input and where its result goes; either may be `-`. */
export interface Job {
  input: string;
  output: string;
}

/** Something that names the file itself, however it is reached; undefined if there is no file. */
function identityOf(path: string): string | undefined {
  if (path === STANDARD_STREAM) return undefined;
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // Reading or writing it will give the better message.
    return undefined;
  }
}

/** Whether a regular file stands at this path. */
export function fileExists(path: string): boolean {
  return identityOf(path) !== undefined;
}

/** Whether the output is the input, also through a link. */
export function isSameFile({ input, output }: Job): boolean {
  if (input === STANDARD_STREAM || output === STANDARD_STREAM) return false;
  const identity = identityOf(output);
  return input === output || (identity !== undefined && identity === identityOf(input));
}

/** The path with another extension, which is given without its dot. */
export function withExtension(path: string, extension: string): string {
  return `${path.slice(0, path.length - extname(path).length)}.${extension}`;
}

/** A domain may come from a file that anyone wrote, so it must be a name and never a path. */
export function pathInDirectory(
  directory: string,
  input: string,
  domain: string | undefined,
  format: OutputFormatName,
): string {
  const file = nameOfInput(input);
  const extension =
    format === 'po' && /\.pot$/i.test(input) ? 'pot' : OUTPUT_FORMATS[format].extension;
  if (domain === undefined) {
    if (input !== STANDARD_STREAM)
      return join(directory, withExtension(basename(input), extension));
    fail('output-no-name', 'nothing to name the output after: give --domain', { file });
  }
  if (/[/\\:\0-\x1f]|^\.{0,2}$/.test(domain)) {
    fail('domain-bad-name', `the domain ${quoted(domain)} cannot be a file name`, { file });
  }
  return join(directory, `${domain}.${extension}`);
}

/** Reports the jobs that would write one file, and returns the others. */
export function withoutCollisions<Planned extends Job>(
  { io, reporter }: Session,
  jobs: readonly Planned[],
): Planned[] {
  const ignoresCase = io.platform === 'darwin' || io.platform === 'win32';
  const byOutput = new Map<string, Planned[]>();
  for (const job of jobs) {
    const path = resolve(job.output);
    const key = ignoresCase ? path.toLowerCase() : path;
    addToGroup(byOutput, key, job);
  }
  const groups = [...byOutput.values()];
  for (const colliding of groups.filter((group) => group.length > 1)) {
    const inputs = colliding.map(({ input }) => nameOfInput(input)).join(' and ');
    const message = `not written, because ${inputs} would replace each other here`;
    reporter.report({
      code: 'output-collision',
      severity: 'error',
      message,
      file: colliding[0]?.output,
    });
  }
  return groups.filter((group) => group.length === 1).flat();
}

/** Why the program that opens a file of this name could not read what `po` would write. */
function misnamingOf(path: string, format: OutputFormatName): string | undefined {
  if (/\.[ct]sv$/i.test(path)) {
    return 'lexipo writes no CSV, because spreadsheets change its text; `lexipo export` writes XLSX';
  }
  if (/\.(?:xls[xm]?|ods|xlf|xliff)$/i.test(path)) {
    return '`po` writes no spreadsheet or XLIFF file; `lexipo export` writes XLSX and XLIFF';
  }
  const isPhp = outputFormatOfPath(path) === 'wordpress-php';
  return isPhp && format !== 'wordpress-php' ? 'use `po --as wordpress-php` for this' : undefined;
}

/** Writes a file or standard output. Throws `output-exists` unless replacing is allowed. */
export function writeOutput(
  { flags, io, reporter }: Session,
  path: string,
  bytes: Uint8Array,
  mayReplace: boolean,
  format: OutputFormatName = formatOfPath(path) ?? 'po',
): void {
  const misnaming = misnamingOf(path, format);
  if (misnaming) fail('exchange-format', `not written: ${misnaming}`, { file: path });
  if (path === STANDARD_STREAM || path === '/dev/stdout') {
    checkOutputSize(bytes.length, '<stdout>');
    io.writeStdout(bytes);
    return;
  }
  if (!mayReplace && !flags.overwrite && fileExists(path)) {
    fail('output-exists', 'this file exists; give --overwrite to replace it', { file: path });
  }
  reporter.info(writeFileAtomic(path, bytes) ? `wrote ${path}` : `${path} is up to date`);
}

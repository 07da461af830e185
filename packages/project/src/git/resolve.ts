import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { type ConflictStyle, formatOfPath, type MergeInput } from '@lexipo/core';
import { mergePoOrText, mergeText } from '@lexipo/core/node';
import { type Diagnostic, fail, isError, LexipoError } from '@lexipo/utils';
import { readBytes, withFileLock, writeFileAtomic } from '@lexipo/utils/node';
import { git, gitRecords, tryGit, workTreeOf } from './git.js';

/** Which files {@link resolveConflicts} merges, and how. */
export interface ResolveOptions {
  /** Files or folders. By default, every PO file and template of the repository. */
  paths?: readonly string[];
  /** `markers` by default. */
  conflicts?: ConflictStyle;
  /** Also replaces a file that someone has begun to settle by hand. */
  force?: boolean;
}

/** What became of one file that git had left in conflict. */
export interface ResolvedFile {
  /** From the working directory. */
  path: string;
  /** `merged` is staged, `conflicts` holds markers, and `left` was not touched. */
  outcome: 'merged' | 'conflicts' | 'left';
  diagnostics: readonly Diagnostic[];
}

/** The objects of a file's versions, by their stage in git's index: base, ours and theirs. */
type Stages = Partial<Record<'1' | '2' | '3', string>>;

function unmergedFiles(top: string, paths: readonly string[]): Map<string, Stages> {
  const files = new Map<string, Stages>();
  for (const record of gitRecords(top, 'ls-files', '--unmerged', '-z', '--', ...paths)) {
    const [, mode, object, stage, path] = /^(\d+) (\w+) (\d)\t(.*)$/s.exec(record)!;
    const isCatalog = mode!.startsWith('100') && formatOfPath(path!) === 'po';
    if (isCatalog) files.set(path!, { ...files.get(path!), [stage!]: object });
  }
  return files;
}

/**
 * The text with our side of each conflict, and with theirs. Labels, the style of the markers and
 * the bounds of a conflict vary with git's version and settings, and these two texts do not.
 */
function bothReadings(bytes: Uint8Array): string {
  const readings = { ours: '', theirs: '' };
  let part: 'shared' | 'ours' | 'base' | 'theirs' = 'shared';
  for (const line of Buffer.from(bytes).toString('latin1').split(/\r?\n/)) {
    if (/^<{7}/.test(line)) part = 'ours';
    else if (/^\|{7}/.test(line)) part = 'base';
    else if (/^={7}/.test(line)) part = 'theirs';
    else if (/^>{7}/.test(line)) part = 'shared';
    else {
      if (part === 'shared' || part === 'ours') readings.ours += `${line}\n`;
      if (part === 'shared' || part === 'theirs') readings.theirs += `${line}\n`;
    }
  }
  return `${readings.ours}\0${readings.theirs}`;
}

/** Whether the file is still what a merge left: git's last one, one by lines, or one by message. */
function isUntouched(top: string, path: string, input: MergeInput): boolean {
  if (!existsSync(join(top, path))) return false;
  const present = bothReadings(readBytes(join(top, path)));
  const merges = [
    () => tryGit(top, 'cat-file', '--filters', `AUTO_MERGE:${path}`),
    () => mergePoOrText(input).bytes,
    () => mergeText(input).bytes,
  ];
  return merges.some((merge) => {
    const bytes = merge();
    return bytes !== undefined && bothReadings(bytes) === present;
  });
}

function mergeStages(
  top: string,
  path: string,
  stages: Stages,
  options: ResolveOptions,
): Diagnostic[] {
  const file = relative('.', join(top, path));
  if (!stages[2] || !stages[3]) {
    const message =
      'one side deleted this file: keep it with `git add`, or delete it with `git rm`';
    fail('resolve-deleted', message, { file });
  }
  const read = (object?: string): Uint8Array =>
    object ? git(top, 'cat-file', '--filters', `--path=${path}`, object) : new Uint8Array();
  const input = { base: read(stages[1]), ours: read(stages[2]), theirs: read(stages[3]) };
  const names = { base: `${file} (base)`, ours: `${file} (ours)`, theirs: `${file} (theirs)` };
  const { bytes, diagnostics } = mergePoOrText(input, {
    conflicts: options.conflicts,
    filename: file,
    names,
  });
  withFileLock(file, () => {
    if (!options.force && !isUntouched(top, path, input)) {
      const message =
        'left alone, because it has been edited since the merge: finish it and `git add` it, or give --force to drop those edits';
      fail('resolve-edited', message, { file });
    }
    writeFileAtomic(file, bytes);
  });
  if (!diagnostics.some(isError)) git(top, 'add', '--', path);
  return diagnostics;
}

/**
 * Merges by message the PO files that git has left in conflict, from the versions in its index,
 * and stages those that merge. A fault in one file does not stop the others.
 *
 * @throws A `LexipoError` if the folder is in no git repository, or git fails.
 * @example
 * for (const { path, outcome } of resolveConflicts('.')) console.log(outcome, path);
 */
export function resolveConflicts(directory = '.', options: ResolveOptions = {}): ResolvedFile[] {
  const top = workTreeOf(directory);
  const paths = (options.paths ?? []).map((path) => resolve(directory, path));
  return [...unmergedFiles(top, paths)].map(([fromTop, stages]): ResolvedFile => {
    const path = relative('.', join(top, fromTop));
    try {
      const diagnostics = mergeStages(top, fromTop, stages, options);
      return { path, outcome: diagnostics.some(isError) ? 'conflicts' : 'merged', diagnostics };
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      return { path, outcome: 'left', diagnostics: error.diagnostics };
    }
  });
}

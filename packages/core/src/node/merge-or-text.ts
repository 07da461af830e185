import { isUtf8 } from 'node:buffer';
import type { SpawnSyncReturns } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, fail, isError, LexipoError } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import {
  type MergeInput,
  type MergeOptions,
  type MergeResult,
  mergePo,
} from '../combine/three-way.js';

/** git's exit code is the number of conflicts, up to this. Above it, git has failed. */
const MAX_COUNTED_CONFLICTS = 127;

function runMergeFile(input: MergeInput, options: MergeOptions): SpawnSyncReturns<Buffer> {
  // Loaded here, because they would add a tenth to the start of every command.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { tmpdir } = process.getBuiltinModule('node:os');
  const { markerSize = 7, labels = { ours: 'ours', theirs: 'theirs' } } = options;
  const directory = mkdtempSync(join(tmpdir(), 'lexipo-merge-'));
  try {
    const paths = (['ours', 'base', 'theirs'] as const).map((role) => {
      writeFileSync(join(directory, role), input[role]);
      return join(directory, role);
    });
    const names = [labels.ours, 'base', labels.theirs].flatMap((label) => ['-L', label]);
    const style = [`--marker-size=${markerSize}`, ...(options.showBase ? ['--diff3'] : [])];
    const args = ['merge-file', '--stdout', ...style, ...names, ...paths];
    return spawnSync('git', args, { maxBuffer: Number.POSITIVE_INFINITY });
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/**
 * Merges three versions line by line, with `git merge-file`. Conflicts always get markers, because
 * choosing a side by lines could drop any part of a file; an error in `diagnostics` tells of them.
 *
 * @throws A `LexipoError` with the code `merge-failed` if git is missing or refuses the files.
 *
 * @hidden Plumbing for {@link mergePoOrText}, which is the one to call.
 */
export function mergeText(input: MergeInput, options: MergeOptions = {}): MergeResult {
  const { status, stdout, stderr, error } = runMergeFile(input, options);
  const file = options.filename;
  if (error || status === null || status > MAX_COUNTED_CONFLICTS) {
    const reason = error?.message ?? String(stderr).trim();
    fail('merge-failed', `git cannot merge the lines, so nothing is written: ${reason}`, { file });
  }
  const message = `git's merge of the lines left ${status === 1 ? 'a conflict' : `${status} conflicts`}`;
  const diagnostics: Diagnostic[] =
    status > 0 ? [{ code: 'merge-conflict', severity: 'error', message, file }] : [];
  return { bytes: stdout, conflicts: [], diagnostics };
}

/**
 * As `mergePo`, but if a version is not valid PO the result is that of `git merge-file`, with a
 * warning. An error among the diagnostics means that conflict markers stand in the result.
 * If one side is in a legacy charset and the other only says so, every difference is a conflict.
 *
 * @throws A `LexipoError` if a version is not valid PO and git cannot merge it either.
 */
export function mergePoOrText(input: MergeInput, options: MergeOptions = {}): MergeResult {
  enableLegacyCharsets();
  try {
    return mergePo(input, options);
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    const fault = error.diagnostics.find(isError);
    if (!fault) throw error;
    return mergeTextBecause(fault, input, options);
  }
}

function mergeTextBecause(
  fault: Diagnostic,
  input: MergeInput,
  options: MergeOptions,
): MergeResult {
  const isMislabelled = fault.code === 'charset-contradicted';
  // Lines in two charsets would make a file that looks sound, and that no flag could repair.
  const wouldMix = isMislabelled && !(isUtf8(input.ours) && isUtf8(input.theirs));
  const cause = isMislabelled ? 'is not in the charset that it declares' : 'is not valid PO';
  const effect = wouldMix
    ? 'every line that differs is left as a conflict; repair that version, and merge again'
    : 'the files are merged by lines, as git does';
  const message = `one version ${cause}, so ${effect}`;
  const file = options.filename;
  const warning: Diagnostic = {
    code: 'merge-as-text',
    severity: 'warning',
    message,
    file,
    notes: [fault],
  };
  try {
    const result = mergeText(wouldMix ? { ...input, base: new Uint8Array() } : input, options);
    return { ...result, diagnostics: [warning, ...result.diagnostics] };
  } catch (error) {
    throw error instanceof LexipoError ? new LexipoError([warning, ...error.diagnostics]) : error;
  }
}

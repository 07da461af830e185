// One PO file that git has left in conflict.
import { existsSync } from 'node:fs';
import type { ConflictStyle, MergeInput } from '@lexipo/core';
import { splitAtMarkers } from '@lexipo/core/internal';
import { mergePoOrText, mergeText } from '@lexipo/core/node';
import { type Diagnostic, fail, inFile, isError } from '@lexipo/utils';
import { readBytes, withFileLock, writeFileAtomic } from '@lexipo/utils/node';
import { markerSizeOf, showsBase } from './marker-style.js';
import type { UnmergedFile } from './unmerged.js';

/**
 * The text with our side of each conflict, and with theirs. Labels, the style of the markers and
 * the bounds of a conflict vary with git's version and settings, and these two texts do not.
 */
function bothVersions(bytes: Uint8Array): string {
  const { ours, theirs } = splitAtMarkers(bytes) ?? { ours: bytes, theirs: bytes };
  return [ours, theirs]
    .map((reading) => Buffer.from(reading).toString('latin1').replaceAll('\r\n', '\n').trimEnd())
    .join('\0');
}

/** Whether the file is still what a merge left: git's last one, one by lines, or one by message. */
function isUntouched({ repository, path, file }: UnmergedFile, input: MergeInput): boolean {
  if (!existsSync(file)) return false;
  const present = bothVersions(readBytes(file));
  const merges = [
    () => repository.attempt('cat-file', '--filters', `AUTO_MERGE:${path}`),
    () => mergePoOrText(input).bytes,
    () => mergeText(input).bytes,
  ];
  return merges.some((merge) => {
    const bytes = merge();
    return bytes !== undefined && bothVersions(bytes) === present;
  });
}

function refuseDeleted({ file, objects }: UnmergedFile): void {
  if (objects.ours && objects.theirs) return;
  const message = 'one side deleted this file: keep it with `git add`, or delete it with `git rm`';
  fail('resolve-deleted', message, { file });
}

/** Writes the merge of the versions in git's index, and stages it unless it has markers. */
export function resolveCatalog(
  unmerged: UnmergedFile,
  { conflicts, force }: { conflicts?: ConflictStyle; force?: boolean },
): Diagnostic[] {
  const { repository, path, file, objects } = unmerged;
  refuseDeleted(unmerged);
  const read = (object?: string): Uint8Array =>
    object ? inFile(file, () => repository.read(object, path)) : new Uint8Array();
  const input = {
    base: read(objects.base),
    ours: read(objects.ours),
    theirs: read(objects.theirs),
  };
  const { bytes, diagnostics } = mergePoOrText(input, {
    conflicts,
    markerSize: markerSizeOf(repository, path),
    showBase: showsBase(repository),
    filename: file,
    names: { base: `${file} (base)`, ours: `${file} (ours)`, theirs: `${file} (theirs)` },
  });
  withFileLock(file, () => {
    if (!force && !isUntouched(unmerged, input)) {
      const message =
        'left alone, because it has been edited since the merge: finish it and `git add` it, or give --force to drop those edits';
      fail('resolve-edited', message, { file });
    }
    writeFileAtomic(file, bytes);
  });
  if (!diagnostics.some(isError)) repository.run('add', '--', path);
  return diagnostics;
}

// How a project keeps its PO files, so that the first extraction changes as little as it can.
import { resolve } from 'node:path';
import type { Catalog, Entry } from '@lexipo/core';
import type { LocationStyle } from '@lexipo/extract';
import { isFile } from '../paths.js';
import { fileOf, hasLine } from '../references.js';
import { foldersAbove, isInside } from './folders.js';

const FILES_TO_TRY = 200;

export const activeEntries = ({ entries }: Catalog): Entry[] =>
  entries.filter(({ obsolete }) => !obsolete);

/** The style of most entries; undefined if there are none to tell by. */
export function locationsOf(catalogs: readonly Catalog[]): LocationStyle | undefined {
  const counts = { full: 0, file: 0, never: 0 };
  for (const { references } of catalogs.flatMap(activeEntries)) {
    if (references.length === 0) counts.never++;
    else counts[references.some(hasLine) ? 'full' : 'file']++;
  }
  const referenced = counts.full + counts.file;
  if (referenced + counts.never === 0) return undefined;
  // Entries that people added by hand have no references either.
  if (referenced * 10 < counts.never) return 'never';
  return counts.file > counts.full ? 'file' : 'full';
}

/** Tools differ in how they sort capitals and punctuation, so nearly sorted counts. */
export function isSorted(catalog: Catalog): boolean {
  const msgids = activeEntries(catalog).map(({ msgid }) => msgid);
  const isMostlyRising = (texts: string[]): boolean =>
    texts.slice(1).filter((text, index) => text < (texts[index] ?? '')).length <= texts.length / 10;
  const folded = msgids.map((text) => text.toLowerCase().replace(/[^\p{L}\p{N} ]/gu, ''));
  return msgids.length > 2 && (isMostlyRising(msgids) || isMostlyRising(folded));
}

function referencedFiles(entries: readonly Entry[]): Set<string> {
  return new Set(entries.flatMap(({ references }) => references.map(fileOf)));
}

/** The folder, from those of the template and the catalogs upwards, in which most references start. */
export function referenceRootOf(
  root: string,
  folders: readonly string[],
  entries: readonly Entry[],
): string {
  const files = [...referencedFiles(entries)].slice(0, FILES_TO_TRY);
  let best = { directory: '.', count: 0 };
  for (const directory of folders.flatMap(foldersAbove)) {
    const count = files.filter((file) => isFile(resolve(root, directory, file))).length;
    const winsTie = count > 0 && count === best.count && isInside(best.directory, directory);
    if (count > best.count || winsTie) best = { directory, count };
  }
  return best.directory;
}

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Io, Reporter } from '@lexipo/command-kit';
import type { Language } from '@lexipo/extract';
import { unscannedKindsNotice } from '@lexipo/extract/node';
import {
  type Diagnostic,
  decodeText,
  fail,
  LexipoError,
  type Location,
  quoted,
} from '@lexipo/utils';
import { readText, walkFiles } from '@lexipo/utils/node';
import { type Selection, withSlashes } from './selection.js';

/** A file or directory to scan, and the line of the list that names it. */
export interface NamedPath {
  path: string;
  listedAt?: Location;
}

export interface Source {
  path: string;
  language: Language;
}

const SKIPPED_DIRECTORIES = new Set(['node_modules', '.git', '.hg', '.svn']);

/** Undefined if there is no such file. */
export function isDirectory(path: string): boolean | undefined {
  try {
    return statSync(path).isDirectory();
  } catch {
    return undefined;
  }
}

/** Reads a `--files-from` list. As in GNU's, blank lines and lines that start with `#` are skipped. */
export function readList(list: string, io: Io): NamedPath[] {
  const file = list === '-' ? '<stdin>' : list;
  const text = list === '-' ? decodeText(io.readStdin(), { filename: file }) : readText(list);
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const name = line.trim();
    if (name === '' || name.startsWith('#')) return [];
    const path = name !== line && isDirectory(line) !== undefined ? line : name;
    return [{ path, listedAt: { file, line: index + 1 } }];
  });
}

/**
 * A missing path stops the run, or cleanup would take it for a deleted file and retire its
 * messages.
 */
function existingPaths(named: readonly NamedPath[], selection: Selection): NamedPath[] {
  // A MANIFEST also lists what is only made for a release, such as META.json.
  const wanted = named.filter(({ path, listedAt }) => {
    const isOtherFile = listedAt && /\w\.\w+$/.test(path) && !selection.languageOf(path);
    return !(isOtherFile || selection.isExcluded(path)) || isDirectory(path) !== undefined;
  });
  const missing = wanted.flatMap(({ path, listedAt }): Diagnostic[] => {
    if (isDirectory(path) !== undefined) return [];
    const message = `no such file or directory: ${quoted(path)}`;
    return [{ code: 'file-not-found', severity: 'error', message, ...listedAt }];
  });
  if (missing.length > 0) throw new LexipoError(missing);
  return wanted;
}

function failForLackOfSources({ languages }: Selection): never {
  const kinds = languages.map(({ name, title = name, extensions, isScript }) => {
    return `${title} (${extensions.join(', ')}${isScript ? ', or a #! line' : ''})`;
  });
  const advice = 'see --files-match and --exclude';
  return fail(
    'extract-no-sources',
    `found no source in ${kinds.join(', ')}, so nothing is changed; ${advice}`,
  );
}

/** The sources to scan, each once. */
export function findSources(
  named: readonly NamedPath[],
  selection: Selection,
  reporter: Reporter,
): Source[] {
  const skipDirectory = (name: string, path: string): boolean =>
    SKIPPED_DIRECTORIES.has(name) || selection.isExcluded(path);
  const sources = new Map<string, Source>();
  const skipped = new Set<string>();
  const consider = (path: string, isNamed: boolean): void => {
    const isExcluded = selection.isExcluded(path);
    const language = isNamed ? selection.languageOfNamed(path) : selection.languageOf(path);
    if (isExcluded) reporter.trace(`excluding ${path}`);
    else if (language) sources.set(resolve(path), sources.get(resolve(path)) ?? { path, language });
    else if (isNamed) {
      const message = 'skipped: not a source of this kind; --files-match selects other files';
      reporter.report({ code: 'extract-skipped', severity: 'warning', message, file: path });
    } else {
      reporter.trace(`skipping ${path}`);
      skipped.add(path);
    }
  };
  for (const { path, listedAt } of existingPaths(named, selection)) {
    if (!isDirectory(path)) consider(withSlashes(path), !listedAt);
    else for (const file of walkFiles(path, { skipDirectory })) consider(withSlashes(file), false);
  }
  const notice = selection.matches ? undefined : unscannedKindsNotice(skipped);
  if (notice) reporter.report(notice);
  if (sources.size === 0) failForLackOfSources(selection);
  // Sorted, so that the order of the arguments does not show in the PO files.
  return [...sources.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { type Io, type Reporter, usageError } from '@lexipo/command-kit';
import type { SourceKind } from '@lexipo/extract';
import { detectSourceKind } from '@lexipo/extract/node';
import {
  type Diagnostic,
  decodeText,
  fail,
  LexipoError,
  type Location,
  quoted,
} from '@lexipo/utils';
import { readText, walkFiles } from '@lexipo/utils/node';

export type FileFilter = (path: string) => boolean;

/** A file or directory to scan, and the line of the list that names it. */
export interface NamedPath {
  path: string;
  listedAt?: Location;
}

const KIND_NAMES: Readonly<Record<SourceKind, string>> = {
  perl: 'Perl (.pm, .pl, or a #! line)',
  template: 'Template Toolkit (.tt, .tt2)',
  js: 'JavaScript or TypeScript',
};

const SKIPPED_DIRECTORIES = new Set(['node_modules', '.git', '.hg', '.svn']);

const skipDirectory = (name: string): boolean => SKIPPED_DIRECTORIES.has(name);

/** Which files a run scans, and hence whose references its cleanup drops. */
export function fileFilter(kind: SourceKind, pattern: string | undefined): FileFilter {
  if (pattern === undefined) return (path) => detectSourceKind(path) === kind;
  // Scripts written for the original hold Perl's spellings.
  const source = pattern.replace(/^\(\?i\)/, '').replace(/\\(.)/g, (whole, letter) => {
    return letter === 'A' ? '^' : letter === 'z' || letter === 'Z' ? '$' : whole;
  });
  try {
    const expression = new RegExp(source, pattern.startsWith('(?i)') ? 'i' : '');
    // Paths lose their leading `./`, and the pattern may expect it.
    return (path) => expression.test(path) || expression.test(`./${path}`);
  } catch (error) {
    return usageError(`--files-match needs a regular expression: ${(error as Error).message}`);
  }
}

function isDirectory(path: string): boolean | undefined {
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

/** The sources to scan, each once. A wrong name stops the run: cleanup would take it for a deletion. */
export function findSources(
  named: readonly NamedPath[],
  kind: SourceKind,
  accepts: FileFilter,
  reporter: Reporter,
): string[] {
  // A MANIFEST also lists what is only made for a release, such as META.json.
  const wanted = named.filter(({ path, listedAt }) => {
    const isOtherFile = listedAt && /\w\.\w+$/.test(path) && !accepts(path);
    return !isOtherFile || isDirectory(path) !== undefined;
  });
  const missing = wanted.flatMap(({ path, listedAt }): Diagnostic[] => {
    if (isDirectory(path) !== undefined) return [];
    const message = `no such file or directory: ${quoted(path)}`;
    return [{ code: 'file-not-found', severity: 'error', message, ...listedAt }];
  });
  if (missing.length > 0) throw new LexipoError(missing);

  const sources = new Map<string, string>();
  for (const { path, listedAt } of wanted) {
    const files = isDirectory(path) ? walkFiles(path, { skipDirectory }) : [path];
    for (const file of files.map((name) => name.replaceAll(sep, '/'))) {
      if (accepts(file)) sources.set(resolve(file), sources.get(resolve(file)) ?? file);
      else if (file !== path || listedAt) reporter.trace(`skipping ${file}`);
      else {
        const message = 'skipped: not a source of this kind; --files-match selects other files';
        reporter.report({ code: 'extract-skipped', severity: 'warning', message, file });
      }
    }
  }
  if (sources.size === 0) {
    const cause = `found no ${KIND_NAMES[kind]} source, so nothing is changed; see --files-match`;
    fail('extract-no-sources', cause);
  }
  // Sorted, so that the order of the arguments does not show in the PO files.
  return [...sources.values()].sort();
}

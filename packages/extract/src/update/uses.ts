// Where a message is used. An entry records that in its references or, in a file that is kept
// without references, in a flag for each language, such as `from-perl`.
import type { Entry } from '@lexipo/core';
import { compareText, joinLineNumbers, parseReference, sameStrings } from '@lexipo/core/internal';
import type { LanguageName, PlacedMessage } from './source-message.js';

/** References with a line number, with the file's name only, or none at all. */
export type LocationStyle = 'full' | 'file' | 'never';

/** Which references a run replaces. Those to other files stay, and keep their entries active. */
export interface Scope {
  /** Whether the messages given are all that this file has. */
  coversFile(file: string): boolean;
  /** The kinds of source that were scanned completely. */
  kinds?: readonly LanguageName[];
  /** Whether a file exists. With it, a run knows names with spaces, and references that lead nowhere. */
  hasFile?(file: string): boolean;
}

export interface Uses {
  references: readonly string[];
  kinds: readonly LanguageName[];
}

export const NO_USES: Uses = { references: [], kinds: [] };

const KIND_FLAG = 'from-';
const MOST_WORDS_IN_NAME = 10;

/** One spelling for `./lib/A.pm`, `lib//A.pm` and `lib\A.pm`. */
export function canonicalPath(path: string): string {
  if (!/\\|\/\/|\.\//.test(path)) return path;
  const parts = path.split(/[\\/]/);
  return parts.filter((part, index) => part !== '.' && (part !== '' || index === 0)).join('/');
}

export const fileOf = (reference: string): string => canonicalPath(parseReference(reference).file);

export const hasFileExtension = (file: string): boolean => /\.\w+$/.test(file);

export const isKindFlag = (flag: string): boolean => flag.startsWith(KIND_FLAG);

export function restyle(references: readonly string[], style: LocationStyle = 'full'): string[] {
  if (style === 'full') return [...references];
  return style === 'file' ? [...new Set(references.map((text) => parseReference(text).file))] : [];
}

/** How many words make up the first reference. GNU gettext 0.21 writes `src/seed tray.js:1` bare. */
function wordsInFirstReference(words: readonly string[], scope: Scope | undefined): number {
  const [first = ''] = words;
  if (!scope?.hasFile || first.includes(':') || scope.hasFile(fileOf(first))) return 1;
  for (const [index, last] of words.entries()) {
    if (index === 0) continue;
    const file = fileOf(words.slice(0, index + 1).join(' '));
    const wasSource =
      !hasFileExtension(first) && !scope.hasFile(fileOf(last)) && scope.coversFile(file);
    if (wasSource || scope.hasFile(file)) return index + 1;
    if (last.includes(':')) break;
  }
  return 1;
}

/** The references that other tools mean by `a.js:3, a.js:7`, `a.js: 6` and `a b.js:1`. */
function readReferences(written: readonly string[], scope: Scope | undefined): readonly string[] {
  if (written.every((word) => /^[^:]+:\d+$/.test(word))) return written;
  const words = joinLineNumbers(written.map((word) => word.replace(/(?<=\d)[,;]$/, '')));
  const references: string[] = [];
  for (let start = 0; start < words.length; ) {
    const end =
      start + wordsInFirstReference(words.slice(start, start + MOST_WORDS_IN_NAME), scope);
    references.push(words.slice(start, end).join(' '));
    start = end;
  }
  return references;
}

export function usesOf({ references, flags }: Entry, scope: Scope | undefined): Uses {
  const kinds = flags.filter(isKindFlag).map((flag) => flag.slice(KIND_FLAG.length));
  return { references: readReferences(references, scope), kinds: kinds.sort() };
}

export function isUsed({ references, kinds }: Uses): boolean {
  return references.length + kinds.length > 0;
}

/** The uses in files that were not scanned. Without a scope, all files were. */
export function usesOutside(uses: Uses, scope: Scope | undefined): Uses {
  if (!scope || !isUsed(uses)) return NO_USES;
  return {
    references: uses.references.filter((text) => !scope.coversFile(fileOf(text))),
    kinds: uses.kinds.filter((kind) => !scope.kinds?.includes(kind)),
  };
}

const distinct = (references: readonly string[]): string[] => [
  ...new Map(references.map((text) => [canonicalPath(text), text])).values(),
];

/** Sorted, so that the order of the runs does not show. */
function sortReferences(references: readonly string[]): readonly string[] {
  if (references.length < 2) return references;
  return distinct(references)
    .map((text) => ({ text, file: fileOf(text), line: parseReference(text).line ?? 0 }))
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line)
    .map(({ text }) => text);
}

const sortKinds = (kinds: readonly LanguageName[]): LanguageName[] => [...new Set(kinds)].sort();

export function usesBy(
  sources: readonly PlacedMessage[],
  style: LocationStyle,
  keepsOrder: boolean,
): Uses {
  if (style === 'never') return { ...NO_USES, kinds: sortKinds(sources.map(({ kind }) => kind)) };
  const all = sources.flatMap(({ file, line, references }) => {
    if (references) return restyle(references, style);
    return style === 'file' || line === 0 ? file : `${file}:${line}`;
  });
  return { references: keepsOrder ? distinct(all) : sortReferences(all), kinds: NO_USES.kinds };
}

export function joinUses(a: Uses, b: Uses): Uses {
  if (!isUsed(a)) return b;
  return {
    references: sortReferences([...a.references, ...b.references]),
    kinds: sortKinds([...a.kinds, ...b.kinds]),
  };
}

function sameReferences(a: readonly string[], b: readonly string[]): boolean {
  if (sameStrings(a, b)) return true;
  const inA = new Set(a.map(canonicalPath));
  const inB = new Set(b.map(canonicalPath));
  return inA.size === inB.size && [...inA].every((text) => inB.has(text));
}

/** Another tool may list files in an order of its own, which a moved line must not upset. */
function inFileOrderOf(old: readonly string[], references: readonly string[]): string[] {
  if (old.length < 2) return [...references];
  const files = [...new Set(old.map(fileOf))];
  if (sameStrings(files, files.toSorted(compareText))) return [...references];
  const ranks = new Map(files.map((file, rank) => [file, rank]));
  return references
    .map((text) => ({ text, rank: ranks.get(fileOf(text)) ?? files.length }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ text }) => text);
}

/** Replaces an entry's `old` uses. The same references in another order or spelling stay. */
export function setUses(entry: Entry, old: Uses, { references, kinds }: Uses): void {
  if (!sameReferences(old.references, references)) {
    entry.references = inFileOrderOf(old.references, references);
  }
  if (sameStrings(old.kinds, kinds)) return;
  const otherFlags = entry.flags.filter((flag) => !isKindFlag(flag));
  entry.flags = [...otherFlags, ...kinds.map((kind) => KIND_FLAG + kind)];
}

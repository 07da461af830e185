// Who uses an entry: its references or, in files that are kept without any, a flag per kind.
import type { Entry } from '@lexipo/core';
import type { LanguageName, PlacedMessage } from './source-message.js';

/** References with a line number, with the file's name only, or none at all. */
export type LocationStyle = 'full' | 'file' | 'never';

/** What a run has the say over. All other uses of an entry stay as they are. */
export interface Scope {
  /** Whether the messages given are all that this file has. */
  coversFile(file: string): boolean;
  /** The kinds of source that were scanned completely. */
  kinds?: readonly LanguageName[];
}

export interface Uses {
  references: readonly string[];
  kinds: readonly LanguageName[];
}

export const NO_USES: Uses = { references: [], kinds: [] };

const KIND_FLAG = 'from-';

/** One spelling for `./lib/A.pm`, `lib//A.pm` and `lib\A.pm`. */
export function canonicalPath(path: string): string {
  if (!/\\|\/\/|\.\//.test(path)) return path;
  const parts = path.split(/[\\/]/);
  return parts.filter((part, index) => part !== '.' && (part !== '' || index === 0)).join('/');
}

export function splitReference(reference: string): { file: string; line: number } {
  const place = /:(\d{1,15})(?::\d{1,15})?$/.exec(reference);
  return { file: canonicalPath(reference.slice(0, place?.index)), line: Number(place?.[1] ?? 0) };
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function sameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((text, index) => text === b[index]);
}

export function hasKindFlag(flags: readonly string[]): boolean {
  return flags.some((flag) => flag.startsWith(KIND_FLAG));
}

export function usesOf({ references, flags }: Entry): Uses {
  if (!hasKindFlag(flags)) return { references, kinds: NO_USES.kinds };
  const kindFlags = flags.filter((flag) => flag.startsWith(KIND_FLAG));
  return { references, kinds: kindFlags.map((flag) => flag.slice(KIND_FLAG.length)).sort() };
}

export function isUsed({ references, kinds }: Uses): boolean {
  return references.length + kinds.length > 0;
}

/** The uses that a run must leave alone. Without a scope, it has the say over all. */
export function usesOutside(uses: Uses, scope: Scope | undefined): Uses {
  if (!scope || !isUsed(uses)) return NO_USES;
  return {
    references: uses.references.filter((text) => !scope.coversFile(splitReference(text).file)),
    kinds: uses.kinds.filter((kind) => !scope.kinds?.includes(kind)),
  };
}

/** Each reference once, and sorted, so that the order of the runs does not show. */
function tidyReferences(references: readonly string[]): readonly string[] {
  if (references.length < 2) return references;
  return [...new Map(references.map((text) => [canonicalPath(text), text])).values()]
    .map((text) => ({ text, ...splitReference(text) }))
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line)
    .map(({ text }) => text);
}

const tidyKinds = (kinds: readonly LanguageName[]): LanguageName[] => [...new Set(kinds)].sort();

export function usesBy(found: readonly PlacedMessage[], style: LocationStyle): Uses {
  if (style === 'never') return { references: [], kinds: tidyKinds(found.map(({ kind }) => kind)) };
  const references = found.map(({ file, line }) =>
    style === 'file' || line === 0 ? file : `${file}:${line}`,
  );
  return { references: tidyReferences(references), kinds: NO_USES.kinds };
}

export function joinUses(a: Uses, b: Uses): Uses {
  if (!isUsed(a)) return b;
  return {
    references: tidyReferences([...a.references, ...b.references]),
    kinds: tidyKinds([...a.kinds, ...b.kinds]),
  };
}

function sameReferences(a: readonly string[], b: readonly string[]): boolean {
  if (sameList(a, b)) return true;
  if (a.length === 0 || b.length === 0) return false;
  if (a.length === 1 && b.length === 1) return canonicalPath(a[0]!) === canonicalPath(b[0]!);
  const inA = new Set(a.map(canonicalPath));
  const inB = new Set(b.map(canonicalPath));
  return inA.size === inB.size && [...inA].every((text) => inB.has(text));
}

/** Another tool may list files in an order of its own, which a moved line must not upset. */
function inFileOrderOf(old: readonly string[], references: readonly string[]): string[] {
  if (old.length < 2) return [...references];
  const files = [...new Set(old.map((text) => splitReference(text).file))];
  if (sameList(files, files.toSorted(compareText))) return [...references];
  const ranks = new Map(files.map((file, rank) => [file, rank]));
  return references
    .map((text) => ({ text, rank: ranks.get(splitReference(text).file) ?? files.length }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ text }) => text);
}

/** Records the uses in an entry. The same references in another order or spelling stay. */
export function setUses(entry: Entry, { references, kinds }: Uses): void {
  const old = usesOf(entry);
  if (!sameReferences(old.references, references)) {
    entry.references = inFileOrderOf(old.references, references);
  }
  if (sameList(old.kinds, kinds)) return;
  const otherFlags = entry.flags.filter((flag) => !flag.startsWith(KIND_FLAG));
  entry.flags = [...otherFlags, ...kinds.map((kind) => KIND_FLAG + kind)];
}

// Who uses an entry: its references or, in files that are kept without any, a flag per kind.
import type { Entry } from '@lexipo/core';
import {
  SOURCE_KINDS,
  type SourceKind,
  type SourceMessage,
  sourceKindOf,
} from './source-message.js';

export type LocationStyle = 'full' | 'file' | 'never';

/** What a run has the say over. All other uses of an entry stay as they are. */
export interface Scope {
  /** Whether the messages given are all that this file has. */
  coversFile(file: string): boolean;
  /** The kinds of source that were scanned completely. */
  kinds?: readonly SourceKind[];
}

export interface Uses {
  references: readonly string[];
  kinds: readonly SourceKind[];
}

const flagOf = (kind: SourceKind): string => `from-${kind}`;

/** One spelling for `./lib/A.pm`, `lib//A.pm` and `lib\A.pm`. */
export function canonicalPath(path: string): string {
  if (!/\\|\/\/|\.\//.test(path)) return path;
  const parts = path.split(/[\\/]/);
  return parts.filter((part, index) => part !== '.' && (part !== '' || index === 0)).join('/');
}

function splitReference(reference: string): { file: string; line: number } {
  const place = /:(\d{1,15})(?::\d{1,15})?$/.exec(reference);
  return { file: canonicalPath(reference.slice(0, place?.index)), line: Number(place?.[1] ?? 0) };
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function usesOf(entry: Entry): Uses {
  return {
    references: entry.references,
    kinds: SOURCE_KINDS.filter((kind) => entry.hasFlag(flagOf(kind))),
  };
}

export function isUsed({ references, kinds }: Uses): boolean {
  return references.length + kinds.length > 0;
}

export function isUsedBeyondJavaScript({ references, kinds }: Uses): boolean {
  return (
    kinds.some((kind) => kind !== 'js') ||
    references.some((reference) => sourceKindOf(splitReference(reference).file) !== 'js')
  );
}

/** The uses that a run must leave alone. */
export function usesOutside(uses: Uses, scope: Scope): Uses {
  return {
    references: uses.references.filter((text) => !scope.coversFile(splitReference(text).file)),
    kinds: uses.kinds.filter((kind) => !scope.kinds?.includes(kind)),
  };
}

export function withUses(uses: Uses, found: readonly SourceMessage[], style: LocationStyle): Uses {
  if (style === 'never') {
    const isUser = (kind: SourceKind): boolean =>
      uses.kinds.includes(kind) || found.some((message) => message.kind === kind);
    return { references: uses.references, kinds: SOURCE_KINDS.filter(isUser) };
  }
  const added = found.map(({ file, line }) => (style === 'file' ? file : `${file}:${line}`));
  return { references: [...uses.references, ...added], kinds: uses.kinds };
}

/**
 * Records the uses in an entry, and tells whether they differ from what it had. The same
 * references in another order or spelling are left as they are; others are sorted, so that the
 * order of the runs does not show.
 */
export function setUses(entry: Entry, { references, kinds }: Uses): boolean {
  const old = usesOf(entry);
  const wanted = new Map(references.map((text) => [canonicalPath(text), text]));
  const present = new Set(old.references.map(canonicalPath));
  const hasMoved = wanted.size !== present.size || [...present].some((text) => !wanted.has(text));
  if (hasMoved) {
    entry.references = [...wanted.values()]
      .map((text) => ({ text, ...splitReference(text) }))
      .sort((a, b) => compareText(a.file, b.file) || a.line - b.line)
      .map(({ text }) => text);
  }
  const hasOtherKinds = kinds.join() !== old.kinds.join();
  if (hasOtherKinds) {
    const oldFlags = old.kinds.map(flagOf);
    entry.flags = [...entry.flags.filter((flag) => !oldFlags.includes(flag)), ...kinds.map(flagOf)];
  }
  return hasMoved || hasOtherKinds;
}

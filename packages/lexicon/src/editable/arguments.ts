// The shapes that Log::Report's methods take for one argument: a string, a list or a hash.
import { fail } from '@lexipo/utils';

/** A paragraph, or its lines. */
export type Lines = string | readonly string[];

/** File names, as a list or as the keys of an object. */
export type FileNames = Iterable<string> | Readonly<Record<string, unknown>>;

/** True for `c-format`, false for `no-c-format`, and undefined for neither. Perl has 1 and 0. */
export type FormatState = boolean | 0 | 1 | null | undefined;

/** States by language: `{ c: true }`, `['c', true, 'perl', false]` or `[['c', true]]`. */
export type Formats =
  | Readonly<Record<string, FormatState>>
  | readonly (string | FormatState | readonly [string, FormatState])[];

export function linesOf(paragraphs: readonly Lines[]): string[] {
  return paragraphs
    .flatMap((each) => (each === '' ? [] : each))
    .flatMap((text) => text.replace(/\r?\n$/, '').split(/\r\n?|\n/));
}

/** One string may hold several locations. In a list, a file's name may hold spaces. */
export function locationsOf(references: readonly Lines[]): string[] {
  const [first] = references;
  if (references.length === 1 && typeof first === 'string') return first.match(/\S+/g) ?? [];
  return references.flat();
}

export function fileSetOf(files: FileNames): ReadonlySet<string> {
  if (files instanceof Set) return files;
  if (files instanceof Map) return new Set(files.keys());
  if (typeof files === 'string') return new Set([files]);
  return new Set(Symbol.iterator in files ? (files as Iterable<string>) : Object.keys(files));
}

export function formatPairsOf(formats: Formats): [language: string, state: boolean | undefined][] {
  const flat: unknown[] = (Array.isArray(formats) ? formats : Object.entries(formats)).flat();
  const pairs: [string, boolean | undefined][] = [];
  for (let at = 0; at < flat.length; at += 2) {
    const [language, state] = flat.slice(at, at + 2);
    if (typeof language !== 'string' || typeof state === 'string' || at + 1 === flat.length) {
      fail('lexicon-bad-argument', 'formats are pairs of a language and true, false or undefined');
    }
    pairs.push([language, state === undefined || state === null ? undefined : Boolean(state)]);
  }
  return pairs;
}

// Files with git's conflict markers in them.
import { concatBytes } from '@lexipo/utils';

/** The versions of a file that result from taking the same side of every conflict. */
export interface ConflictVersions {
  ours: Uint8Array;
  theirs: Uint8Array;
  /** Only if every conflict shows it, as in git's `diff3` style. */
  base?: Uint8Array;
}

type Part = 'shared' | keyof ConflictVersions;

const LINE_FEED = 0x0a;
const PART_AFTER: Record<string, Part> = { '<': 'ours', '|': 'base', '=': 'theirs', '>': 'shared' };
const MARKER = /^([<|=>])\1*(?=[ \r\n]|$)/;
/** More than a marker needs, and few enough to pass as arguments. */
const MAX_MARKER_SIZE = 200;

function linesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    start = end;
  }
  return lines;
}

function markerOf(line: Uint8Array): string {
  if (!(String.fromCharCode(line[0] ?? 0) in PART_AFTER)) return '';
  return MARKER.exec(String.fromCharCode(...line.subarray(0, MAX_MARKER_SIZE)))?.[0] ?? '';
}

/**
 * Splits a file at the markers that are as long as its first one. Git gives the conflicts within a
 * conflict longer markers, and those stay. Undefined if the file has no whole conflict.
 */
export function splitAtMarkers(bytes: Uint8Array): ConflictVersions | undefined {
  const lines: Record<keyof ConflictVersions, Uint8Array[]> = { base: [], ours: [], theirs: [] };
  let part: Part = 'shared';
  let size: number | undefined;
  let showsBase = true;
  for (const line of linesOf(bytes)) {
    const marker = markerOf(line);
    if (marker.startsWith('<')) size ??= marker.length;
    const next: Part | undefined =
      marker.length === size ? PART_AFTER[marker.charAt(0)] : undefined;
    if (next) {
      if (next === 'theirs' && part !== 'base') showsBase = false;
      part = next;
    } else if (part === 'shared') for (const version of Object.values(lines)) version.push(line);
    else lines[part].push(line);
  }
  if (size === undefined || part !== 'shared') return undefined;
  const base = showsBase ? concatBytes(lines.base) : undefined;
  return { base, ours: concatBytes(lines.ours), theirs: concatBytes(lines.theirs) };
}

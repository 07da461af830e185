import { NoSharedMaterial } from './environment.js';

/** The outcome of one comparison with a real tool. */
export interface Row {
  name: string;
  matched: number;
  total: number;
  /** The share that must match; all of them by default. */
  required?: number;
  /** What differed, a line each. */
  mismatches: string[];
  /** Why the comparison was not made. */
  skipped?: string;
  /** The reading of `performance.now()` at its last comparison. */
  finishedAt?: number;
}

export interface TimedRow extends Row {
  seconds: number;
}

/** Gives each row the time since the row that finished before it. */
export function withTimes(rows: readonly Row[], start: number, end: number): TimedRow[] {
  const timed = rows.map((row) => ({ ...row, finishedAt: row.finishedAt ?? end, seconds: 0 }));
  let previous = start;
  for (const row of timed.toSorted((a, b) => a.finishedAt - b.finishedAt)) {
    row.seconds = Math.max(0, row.finishedAt - previous) / 1000;
    previous = row.finishedAt;
  }
  return timed;
}

/** What each file in `rows/` exports as its default. */
export type RowSource = () => Row[] | Promise<Row[]>;

export class Tally implements Row {
  readonly name: string;
  readonly required: number | undefined;
  readonly mismatches: string[] = [];
  matched = 0;
  total = 0;
  finishedAt: number | undefined;

  constructor(name: string, required?: number) {
    this.name = name;
    this.required = required;
  }

  record(matches: boolean, subject: string): void {
    this.total++;
    this.finishedAt = performance.now();
    if (matches) this.matched++;
    else this.mismatches.push(subject);
  }
}

/** A row that compared nothing has shown nothing, so it fails. */
export function holds(row: Row): boolean {
  return row.total > 0 && row.matched >= row.total * (row.required ?? 1);
}

/** The row that stands for comparisons which ended in an error: skipped, or else failed. */
export function rowOfError(name: string, error: unknown): Row {
  const skipped = error instanceof NoSharedMaterial ? error.message : undefined;
  return { name, matched: 0, total: 0, mismatches: [String(error)], skipped };
}

/**
 * Makes rows that need the shared material, in a file whose other rows do not. Without it they
 * are listed as skipped under `name`, and the others still run.
 */
export function withShared(name: string, make: () => Row | Row[]): Row[] {
  try {
    return [make()].flat();
  } catch (error) {
    return [rowOfError(name, error)];
  }
}

/** What becomes of a row. Unless skipping is allowed, a skipped row fails. */
export function verdictOf(row: Row, maySkip: boolean): 'ok' | 'skip' | 'FAIL' {
  if (row.skipped !== undefined && maySkip) return 'skip';
  return holds(row) ? 'ok' : 'FAIL';
}

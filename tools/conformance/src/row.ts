/** The outcome of one comparison with a real tool. */
export interface Row {
  name: string;
  matched: number;
  total: number;
  /** The share that must match; all of them by default. */
  required?: number;
  /** What differed, a line each. */
  mismatches: string[];
}

/** What each file in `rows/` exports as its default. */
export type RowSource = () => Row[] | Promise<Row[]>;

export class Tally implements Row {
  readonly name: string;
  readonly required: number | undefined;
  readonly mismatches: string[] = [];
  matched = 0;
  total = 0;

  constructor(name: string, required?: number) {
    this.name = name;
    this.required = required;
  }

  record(matches: boolean, subject: string): void {
    this.total++;
    if (matches) this.matched++;
    else this.mismatches.push(subject);
  }
}

/** A row that compared nothing has shown nothing, so it fails. */
export function holds(row: Row): boolean {
  return row.total > 0 && row.matched >= row.total * (row.required ?? 1);
}

import { statOf } from '../paths.js';

type Row<Value> = [path: string, key: string, value: Value];

/** One value for each file. Its key stands for all that the value was worked out from. */
export class Table<Value> {
  /** Whether it has values that are not stored yet. */
  hasChanged = false;
  readonly #rows = new Map<string, Row<Value>>();
  readonly #unused = new Set<string>();

  /** Takes what `serialize` gave. */
  constructor(text = '[]') {
    for (const row of JSON.parse(text) as Row<Value>[]) {
      this.#rows.set(row[0], row);
      this.#unused.add(row[0]);
    }
  }

  get(path: string, key: string): Value | undefined {
    this.#unused.delete(path);
    const row = this.#rows.get(path);
    return row?.[1] === key ? row[2] : undefined;
  }

  /** The value must be plain data, which JSON can hold. */
  set(path: string, key: string, value: Value): void {
    this.#unused.delete(path);
    this.#rows.set(path, [path, key, value]);
    this.hasChanged = true;
  }

  /** Drops the rows of deleted files, so that a table does not outgrow its project. */
  serialize(): string {
    for (const path of this.#unused) if (!statOf(path)) this.#rows.delete(path);
    for (const path of this.#rows.keys()) this.#unused.add(path);
    return JSON.stringify([...this.#rows.values()]);
  }
}

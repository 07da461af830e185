// Runs the file in rows/ that the argument names, and sends its rows to the parent.
import { type Row, type RowSource, rowOfError, withTimes } from './row.js';

async function rowsOf(file: string): Promise<Row[]> {
  try {
    const source: RowSource = (await import(`./rows/${file}`)).default;
    return await source();
  } catch (error) {
    return [rowOfError(file, error)];
  }
}

process.setMaxListeners(0);
const start = performance.now();
const rows = await rowsOf(process.argv[2] ?? '');
process.send?.(withTimes(rows, start, performance.now()), () => process.exit());

// Gets the names of files in rows/ from its parent, one at a time, and answers with their rows.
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
process.on('message', async (file: string) => {
  const start = performance.now();
  const rows = await rowsOf(file);
  process.send?.(withTimes(rows, start, performance.now()));
});
process.on('disconnect', () => process.exit());

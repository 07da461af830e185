// Runs every file in rows/, or those whose name holds one of the arguments.
import { readdirSync } from 'node:fs';
import { holds, type Row, type RowSource } from './row.js';

const MISMATCHES_SHOWN = 15;

async function rowsOf(file: string): Promise<Row[]> {
  try {
    const source: RowSource = (await import(`./rows/${file}`)).default;
    return await source();
  } catch (error) {
    return [{ name: file, matched: 0, total: 0, mismatches: [String(error)] }];
  }
}

function print(row: Row): void {
  const score = `${row.matched}/${row.total}`.padStart(17);
  const target = row.required === undefined ? '' : ` (needs ${row.required * 100}%)`;
  console.log(`${holds(row) ? 'ok  ' : 'FAIL'} ${score}  ${row.name}${target}`);
  if (holds(row) && !process.env.VERBOSE) return;
  for (const mismatch of row.mismatches.slice(0, MISMATCHES_SHOWN)) {
    console.log(`${' '.repeat(26)}${mismatch}`);
  }
}

process.setMaxListeners(0);
const filters = process.argv.slice(2);
const files = readdirSync(new URL('rows', import.meta.url)).filter(
  (file) => filters.length === 0 || filters.some((filter) => file.includes(filter)),
);

const rows: Row[] = [];
console.log(`${'matched/total'.padStart(22)}  comparison`);
for (const file of files) {
  for (const row of await rowsOf(file)) {
    print(row);
    rows.push(row);
  }
}
const failed = rows.filter((row) => !holds(row)).length;
console.log(`\n${rows.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || rows.length === 0 ? 1 : 0;

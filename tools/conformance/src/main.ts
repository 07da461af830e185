// Runs every file in rows/, or those whose name holds one of the arguments. Rows that need the
// shared material are skipped when there is none; with --no-skip they fail.
import { readdirSync } from 'node:fs';
import { type Row, type RowSource, rowOfError, verdictOf } from './row.js';

const MISMATCHES_SHOWN = 15;

const args = process.argv.slice(2);
const maySkip = !args.includes('--no-skip');
const filters = args.filter((arg) => arg !== '--no-skip');

async function rowsOf(file: string): Promise<Row[]> {
  try {
    const source: RowSource = (await import(`./rows/${file}`)).default;
    // A comparison that never ran is easier to find by its file.
    const named = (row: Row): Row =>
      row.total > 0 ? row : { ...row, name: `${file}: ${row.name}` };
    return (await source()).map(named);
  } catch (error) {
    return [rowOfError(file, error)];
  }
}

function print(row: Row): void {
  const verdict = verdictOf(row, maySkip);
  const score = (verdict === 'skip' ? '' : `${row.matched}/${row.total}`).padStart(17);
  const target = row.required === undefined ? '' : ` (needs ${row.required * 100}%)`;
  console.log(`${verdict.padEnd(4)} ${score}  ${row.name}${target}`);
  if (verdict !== 'FAIL' && !process.env.VERBOSE) return;
  for (const mismatch of row.mismatches.slice(0, MISMATCHES_SHOWN)) {
    console.log(`${' '.repeat(26)}${mismatch}`);
  }
}

process.setMaxListeners(0);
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
const count = (verdict: string): number =>
  rows.filter((row) => verdictOf(row, maySkip) === verdict).length;
const [passed, failed, skipped] = [count('ok'), count('FAIL'), count('skip')];
const reason = rows.find((row) => row.skipped)?.skipped;
console.log(
  `\n${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped: ${reason}` : ''}`,
);
process.exitCode = failed > 0 || rows.length === 0 ? 1 : 0;

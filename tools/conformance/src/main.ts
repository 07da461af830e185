// Runs every file in rows/, or those whose name holds one of the arguments. Rows that need the
// shared material are skipped when there is none; with --no-skip they fail.
import { readdirSync } from 'node:fs';
import { type TimedRow, verdictOf } from './row.js';
import { runFiles } from './workers.js';

const MISMATCHES_SHOWN = 15;

const args = process.argv.slice(2);
const maySkip = !args.includes('--no-skip');
const filters = args.filter((arg) => arg !== '--no-skip');

function print(row: TimedRow): void {
  const verdict = verdictOf(row, maySkip);
  const score = (verdict === 'skip' ? '' : `${row.matched}/${row.total}`).padStart(17);
  const time = `${row.seconds.toFixed(1)} s`.padStart(8);
  const target = row.required === undefined ? '' : ` (needs ${row.required * 100}%)`;
  console.log(`${verdict.padEnd(4)} ${score} ${time}  ${row.name}${target}`);
  if (verdict !== 'FAIL' && !process.env.VERBOSE) return;
  for (const mismatch of row.mismatches.slice(0, MISMATCHES_SHOWN)) {
    console.log(`${' '.repeat(35)}${mismatch}`);
  }
}

const files = readdirSync(new URL('rows', import.meta.url)).filter(
  (file) => filters.length === 0 || filters.some((filter) => file.includes(filter)),
);

const rows: TimedRow[] = [];
console.log(`${'matched/total'.padStart(22)} ${'time'.padStart(8)}  comparison`);
await runFiles(files, (file, made) => {
  console.log(`# ${file}`);
  for (const row of made) print(row);
  rows.push(...made);
});
const count = (verdict: string): number =>
  rows.filter((row) => verdictOf(row, maySkip) === verdict).length;
const [passed, failed, skipped] = [count('ok'), count('FAIL'), count('skip')];
const reason = rows.find((row) => row.skipped)?.skipped;
console.log(
  `\n${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped: ${reason}` : ''}`,
);
process.exitCode = failed > 0 || rows.length === 0 ? 1 : 0;

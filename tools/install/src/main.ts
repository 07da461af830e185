// Tries each way to install lexipo, in empty directories outside the checkout. Arguments pick the
// groups whose names start so. The git and release groups see only what is committed.
import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sideBySide } from '@lexipo/workspace/side-by-side';
import { GROUPS } from './groups.js';
import { packAll } from './tarballs.js';

const names = Object.keys(GROUPS);
const wanted = process.argv.slice(2);
const unknown = wanted.find((start) => !names.some((name) => name.startsWith(start)));
if (unknown !== undefined) {
  console.error(`no group "${unknown}": choose from ${names.join(', ')}`);
  process.exit(2);
}
const isWanted = (name: string): boolean =>
  wanted.length === 0 || wanted.some((start) => name.startsWith(start));

const tarballs = realpathSync(mkdtempSync(join(tmpdir(), 'lexipo-')));
process.on('exit', () => rmSync(tarballs, { recursive: true, force: true }));
packAll(tarballs);

/** Checks wait for the programs that they start, so each group gets a process of its own. */
function outputOf(group: string): Promise<string> {
  const script = fileURLToPath(new URL('run-group.ts', import.meta.url));
  const args = [...process.execArgv, script, group, tarballs];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { maxBuffer: 2 ** 28 }, (error, stdout) =>
      resolve(error ? `${stdout}FAIL ${group}: ${error.message}\n` : stdout),
    );
  });
}

const lines: string[] = [];
await sideBySide(names.filter(isWanted), availableParallelism(), async (group) => {
  const output = await outputOf(group);
  process.stdout.write(output);
  lines.push(...output.split('\n'));
});

const count = (verdict: string): number =>
  lines.filter((line) => line.startsWith(`${verdict} `)).length;
const [passed, failed, skipped] = [count('ok'), count('FAIL'), count('skip')];
console.log(`\n${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fail } from '@lexipo/utils';
import type { ParseResult, ParserOptions } from 'oxc-parser';

type Oxc = typeof import('oxc-parser');

let oxc: Oxc | undefined;

/** The parser is native code, so only those who scan JavaScript load it. */
export function parseWithOxc(source: string, options: ParserOptions): ParseResult {
  try {
    oxc ??= createRequire(import.meta.url)('oxc-parser') as Oxc;
  } catch (error) {
    const cause = String((error as Error).message).split('\n', 1)[0];
    return fail('js-no-parser', `cannot load the package oxc-parser: ${cause}`);
  }
  return oxc.parseSync('source', source, options);
}

// The trial has less stack than any thread of ours, so what passes there passes here.
const TRIAL = `
const { Worker } = require('node:worker_threads');
const workerData = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
new Worker(
  'const { path, source, options } = require("node:worker_threads").workerData;' +
    'require(path).parseSync("source", source, options);',
  { eval: true, workerData, resourceLimits: { stackSizeMb: 3 } },
);`;

/** Tries a source in a process of its own, which may die of a stack overflow in our place. */
export function parserSurvives(source: string, options: ParserOptions): boolean {
  const path = createRequire(import.meta.url).resolve('oxc-parser');
  const input = JSON.stringify({ path, source, options });
  const stdio = ['pipe', 'ignore', 'ignore'] as const;
  return spawnSync(process.execPath, ['-e', TRIAL], { input, stdio: [...stdio] }).status === 0;
}

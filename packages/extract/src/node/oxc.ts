import { createRequire } from 'node:module';
import { fail } from '@lexipo/utils';
import type { Comment, OxcError, ParserOptions } from 'oxc-parser';

export interface OxcResult {
  /** The syntax tree, as JSON. */
  program: string;
  comments: Comment[];
  errors: OxcError[];
}

interface Binding {
  parseSync(filename: string, source: string, options: ParserOptions): OxcResult;
}

// The package's main entry only gives the whole tree as objects. This module is what it wraps.
const BINDING = 'oxc-parser/src-js/bindings.js';

let binding: Binding | undefined;

/**
 * oxc-parser blames npm whatever went wrong, and keeps each attempt to load a binary as a `cause`.
 * Most attempts look for a file that no install has. One that fails otherwise has the real reason.
 */
function causeOf(error: unknown): string {
  const messages: string[] = [];
  for (let each = error; each instanceof Error; each = each.cause) {
    messages.push(each.message.replace(/\n.*/s, ''));
  }
  const [outermost = String(error), ...attempts] = messages;
  if (attempts.length === 0) return outermost;
  return (
    attempts.findLast((message) => !/cannot find|isn't declared|n't provided/i.test(message)) ??
    'it is not installed; install the dependencies again on this machine, optional ones included'
  );
}

/** The parser is native code, so only those who scan JavaScript load it. */
function loadBinding(): Binding {
  try {
    binding ??= createRequire(import.meta.url)(BINDING) as Binding;
    return binding;
  } catch (error) {
    const machine = `${process.platform} on ${process.arch}`;
    const message = `cannot load the binary of oxc-parser for ${machine}: ${causeOf(error)}`;
    return fail('js-no-parser', message);
  }
}

export function parseWithOxc(source: string, options: ParserOptions): OxcResult {
  // Reading a field moves it out of native memory, so each is read exactly once.
  const { program, comments, errors } = loadBinding().parseSync('source', source, options);
  return { program, comments, errors };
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
  loadBinding();
  const path = createRequire(import.meta.url).resolve(BINDING);
  const input = JSON.stringify({ path, source, options });
  const args = ['--input-type=commonjs', '-e', TRIAL];
  // Loaded here, as few runs need it and it takes as long to load as several files to scan.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return spawnSync(process.execPath, args, { input }).status === 0;
}

#!/usr/bin/env node
// Built as NAME.cjs for each command. It runs NAME.bundle.cjs with that bundle's code cache.
import { existsSync, readFileSync } from 'node:fs';
import { cachePathOf, compileBundle } from './code-cache.js';

const bundleNamed = (infix: string): string => __filename.replace(/cjs$/, `${infix}bundle.cjs`);

/** False if the bundle has done nothing, and says so by exporting `declines`. */
function run(bundle: string): boolean {
  const cache = cachePathOf(bundle);
  const script = compileBundle(bundle, existsSync(cache) ? readFileSync(cache) : undefined);
  const loaded: { exports: { declines?: boolean } } = { exports: {} };
  script.runInThisContext()(loaded.exports, require, loaded, bundle, __dirname);
  return !loaded.exports.declines;
}

// A quick job may have a smaller bundle of its own, named after the first argument.
// A flag is told from a bare word, which for `po` would be the name of a file.
const word = /^(?:--)?[a-z]+$/.exec(process.argv[2] ?? '')?.[0].replace('--', 'flag-');
const smaller = word && bundleNamed(`${word}.`);
const isDone = smaller && existsSync(smaller) && run(smaller);
if (!isDone) run(bundleNamed(''));

#!/usr/bin/env node
// Built as NAME.cjs for each command. It runs NAME.bundle.cjs with that bundle's code cache.
import { existsSync, readFileSync } from 'node:fs';
import { cachePathOf, compileBundle } from './code-cache.js';

const bundleNamed = (infix: string): string => __filename.replace(/cjs$/, `${infix}bundle.cjs`);

// A quick job may have a smaller bundle of its own, named after the first argument.
// A flag is told from a bare word, which for `po` would be the name of a file.
const word = /^(?:--)?[a-z]+$/.exec(process.argv[2] ?? '')?.[0].replace('--', 'flag-');
const bundle = bundleNamed(word && existsSync(bundleNamed(`${word}.`)) ? `${word}.` : '');
const cache = cachePathOf(bundle);
const script = compileBundle(bundle, existsSync(cache) ? readFileSync(cache) : undefined);
script.runInThisContext()(exports, require, module, bundle, __dirname);

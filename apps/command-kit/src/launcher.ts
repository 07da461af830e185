#!/usr/bin/env node
// Built as NAME.cjs for each command. It runs NAME.bundle.cjs with that bundle's code cache.
import { existsSync, readFileSync } from 'node:fs';
import { cachePathOf, compileBundle } from './code-cache.js';

const bundle = __filename.replace(/\.cjs$/, '.bundle.cjs');
const cache = cachePathOf(bundle);
const script = compileBundle(bundle, existsSync(cache) ? readFileSync(cache) : undefined);
script.runInThisContext()(exports, require, module, bundle, __dirname);

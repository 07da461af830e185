// Compiling a command takes longer than a small job does, so the build stores V8's compiled code.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Where the compiled code of a bundle is stored. */
export function cachePathOf(bundle: string): string {
  return `${bundle}.cache`;
}

/**
 * A CommonJS bundle as a script that gives its module function. V8 ignores `cachedData` that
 * another version of it made, and compiles the source instead.
 */
export function compileBundle(bundle: string, cachedData?: Buffer): Script {
  // The build leaves only ASCII in it, which needs no decoding.
  const source = readFileSync(bundle, 'latin1').replace(/^#!.*/, '');
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${source}\n})`;
  return new Script(wrapped, { filename: bundle, cachedData });
}

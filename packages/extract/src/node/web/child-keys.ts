import { createRequire } from 'node:module';
import type { ChildKeys } from '../../scanners/javascript/syntax.js';

let keys: ChildKeys | undefined;

/** oxc's own table of the fields that hold a node's children. Call it after a source was parsed. */
export function loadChildKeys(): ChildKeys {
  keys ??= createRequire(import.meta.url)('oxc-parser/src-js/generated/visit/keys.js')
    .default as ChildKeys;
  return keys;
}

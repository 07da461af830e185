import { fileURLToPath } from 'node:url';
import { PO_FILE } from './catalog-module.js';
import { entryUrl } from './entry-url.js';
import type { Options } from './options.js';
import { PSEUDO_QUERY } from './pseudo.js';

/** What the compilers of webpack and Rspack have in common. */
interface Compiler {
  options: { module: { rules: unknown[] } };
  hooks: { afterEnvironment: { tap(name: string, listener: () => void): void } };
}

/** An import with any other query, and a `new URL(…)`, are left to the bundler. */
const CATALOG_IMPORTS = [
  { test: PO_FILE, resourceQuery: /^$/, dependency: { not: ['url'] } },
  { test: /\.po(?:pp|t)?$/i, resourceQuery: PSEUDO_QUERY },
];

/** Lets the loader take imported PO files, whichever other rules match them too. */
export function addLoaderRules(compiler: Compiler, options: Options): void {
  const loader = fileURLToPath(entryUrl('loader'));
  // By then the other plugins have added their rules.
  compiler.hooks.afterEnvironment.tap('lexipo', () => {
    const { rules } = compiler.options.module;
    // Of the rules that match a file, the first one's loader runs last, and the last one's `type`
    // wins.
    for (const condition of CATALOG_IMPORTS) {
      rules.unshift({ ...condition, use: [{ loader, options }] });
      rules.push({ ...condition, type: 'javascript/auto' });
    }
  });
}

// What `module.register` runs in a thread of its own. Programs use `registerCatalogs`.
import type { InitializeHook, LoadHook } from 'node:module';
import { loadUrl } from './load-url.js';
import type { Options } from './options.js';

let options: Options = {};

/** Receives the options from the program's thread. */
export const initialize: InitializeHook<Options> = (given) => {
  options = given;
};

/** Answers for PO files, and passes the others on. It throws for a fault in a catalog. */
export const load: LoadHook = (url, context, next) => loadUrl(url, options) ?? next(url, context);

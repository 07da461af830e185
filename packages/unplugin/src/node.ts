import module from 'node:module';
import { entryUrl } from './entry-url.js';
import { loadUrl } from './load-url.js';
import type { Options } from './options.js';

type NextLoad = (url: string, context: unknown) => unknown;

/** From Node 22.15 on, hooks can run in the program's own thread, and so also serve `require`. */
interface SameThreadHooks {
  registerHooks?(hooks: { load(url: string, context: unknown, next: NextLoad): unknown }): void;
}

/**
 * Lets Node import `.po` and `.popp` files from here on. For the default options,
 * `node --import @lexipo/unplugin/register` does the same. The call does not throw, but the import
 * of a faulty catalog does, with its file and line. Warnings go to standard error.
 *
 * @example
 * registerCatalogs({ skipBroken: true });
 * const { default: nl } = await import('./nl.po');
 */
export function registerCatalogs(options: Options = {}): void {
  const { registerHooks } = module as SameThreadHooks;
  if (registerHooks) {
    registerHooks({ load: (url, context, next) => loadUrl(url, options) ?? next(url, context) });
  } else module.register(entryUrl('hooks'), { data: options });
}

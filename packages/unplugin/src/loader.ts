import { catalogModule, type SourceMap } from './catalog-module.js';
import type { Options } from './options.js';

/** What the loader uses of the context that webpack, Rspack and Turbopack give it. */
export interface LoaderContext {
  /** The path of the PO file, without a query. */
  resourcePath: string;
  /** The import's query, with its `?`. */
  resourceQuery?: string;
  /** The module that is being built. Turbopack does not tell its type. */
  _module?: { type?: string };
  /** The rule's `options`. */
  getOptions(): Options;
  /** Builds the module again when this file changes. */
  addDependency(path: string): void;
  /** Builds the module again when this file appears. */
  addMissingDependency(path: string): void;
  /** Reports a warning, and lets the build go on. */
  emitWarning(warning: Error): void;
  /** Ends the loader, with an error or with the module. */
  callback(error: Error | null, content?: string | Uint8Array, map?: SourceMap): void;
}

/** The fault is in the user's file, so a trace of our own calls would only hide it. */
function problem(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true });
}

/** Asks for bytes, so that a PO file in a legacy charset stays whole when it is an asset. */
export const raw: boolean = true;

/**
 * Turns a PO file into a module, in a rule of Turbopack, webpack or Rspack. The rule's `options` are
 * {@link Options}. A fault in a catalog fails the build, with its file and line.
 *
 * @example
 * // next.config.mjs
 * const rule = { loaders: ['@lexipo/unplugin/loader'], as: '*.js' };
 * export default { turbopack: { rules: { '*.po': rule } } };
 */
export default function lexipoLoader(this: LoaderContext, content: Uint8Array): void {
  // A rule for `.po` also meets `new URL('./nl.po', import.meta.url)`, which wants the file itself.
  if (this._module?.type?.startsWith('asset')) {
    this.callback(null, content);
    return;
  }
  const module = catalogModule(this.resourcePath, this.getOptions(), 'module', this.resourceQuery);
  for (const file of module.files) this.addDependency(file);
  for (const file of module.missing) this.addMissingDependency(file);
  for (const warning of module.warnings) this.emitWarning(problem(warning));
  if (module.failure === undefined) this.callback(null, module.code, module.map);
  else this.callback(problem(module.failure));
}

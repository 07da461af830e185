import { writeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { catalogModule, codeOrThrow, PO_FILE } from './catalog-module.js';
import type { Options } from './options.js';
import { PSEUDO_IMPORT } from './pseudo.js';

/** What a `load` hook of Node answers. */
export interface LoadedModule {
  format: 'module';
  source: string;
  shortCircuit: true;
}

const STDERR = 2;

/** The console of the hooks' thread loses what it has not written when the program ends. */
function warn(text: string): void {
  writeSync(STDERR, `${text}\n`);
}

/**
 * The module of a PO file's URL, or undefined for any other URL. Any query but `?pseudo`
 * only asks for a fresh copy.
 * @throws An `Error` whose message names each fault with its file and line.
 */
export function loadUrl(url: string, options: Options): LoadedModule | undefined {
  if (!url.startsWith('file:')) return undefined;
  const { pathname, search } = new URL(url);
  if (!PO_FILE.test(pathname) && !PSEUDO_IMPORT.test(pathname + search)) return undefined;
  const source = codeOrThrow(catalogModule(fileURLToPath(url), options, 'module', search), warn);
  return { format: 'module', source, shortCircuit: true };
}

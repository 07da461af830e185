import { resolve } from 'node:path';
import { Catalog } from '@lexipo/core';
import type { Loader } from '@lexipo/preprocessor';
import { fileLoader, preprocessFile } from '@lexipo/preprocessor/node';
import { type Diagnostic, LexipoError } from '@lexipo/utils';
import type { Options } from './options.js';

export interface LoadedCatalog {
  /** Empty if the file could not be preprocessed. */
  catalog: Catalog;
  /** The files whose change may change the outcome, also when that is an error. */
  dependencies: ReadonlySet<string>;
  diagnostics: readonly Diagnostic[];
}

function recordingLoader({ includeDirectories, root }: Options, files: Set<string>): Loader {
  const record = (file: string): unknown => files.add(resolve(file));
  const load = fileLoader({
    includeDirectories,
    root,
    onMissing: (paths) => paths.forEach(record),
  });
  return (path, context) => {
    const file = load(path, context);
    if (file) record(file.filename);
    return file;
  };
}

export function loadCatalog(path: string, options: Options): LoadedCatalog {
  const { maxDepth, caseSensitive } = options;
  const dependencies = new Set([path]);
  try {
    const load = recordingLoader(options, dependencies);
    const settings = { load, maxDepth, caseSensitive, unescape: true };
    const { catalog, diagnostics } = preprocessFile(path, settings);
    return { catalog, dependencies, diagnostics: [...catalog.duplicates(), ...diagnostics] };
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    return { catalog: new Catalog(), dependencies, diagnostics: error.diagnostics };
  }
}

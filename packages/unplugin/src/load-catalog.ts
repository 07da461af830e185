import { resolve } from 'node:path';
import { Catalog, pseudoCatalog, skipBrokenEntries } from '@lexipo/core';
import type { Loader } from '@lexipo/preprocessor';
import { fileLoader, preprocessFile } from '@lexipo/preprocessor/node';
import { type Diagnostic, LexipoError } from '@lexipo/utils';
import type { Options } from './options.js';

/** The paths whose change may change the outcome, also when that is an error. */
export interface Dependencies {
  /** The PO file, and those that it includes. */
  files: Set<string>;
  /** Where an include that is nowhere was looked for. */
  missing: Set<string>;
}

/** A PO file with its includes and references resolved. */
export interface LoadedCatalog {
  /** Empty if the file could not be preprocessed. */
  catalog: Catalog;
  dependencies: Dependencies;
  diagnostics: readonly Diagnostic[];
}

function recordingLoader(options: Options, { files, missing }: Dependencies): Loader {
  const load = fileLoader({
    includeDirectories: options.includeDirectories,
    root: options.root,
    onMissing(paths) {
      for (const path of paths) missing.add(path);
    },
  });
  return (path, context) => {
    const file = load(path, context);
    if (file) files.add(resolve(file.filename));
    return file;
  };
}

/** Core takes the errors of the entries that it leaves out from `catalog.diagnostics`. */
function skipBroken(catalog: Catalog, found: Diagnostic[], { useFuzzy }: Options): Diagnostic[] {
  catalog.diagnostics.length = 0;
  for (const diagnostic of found) catalog.diagnostics.push(diagnostic);
  const skipped = skipBrokenEntries(catalog, { useFuzzy });
  return [...catalog.diagnostics, ...skipped];
}

/**
 * Reads and preprocesses a PO file, and makes a pseudo-locale of its msgids if one is named. A fault
 * in the user's files is returned, and not thrown.
 */
export function loadCatalog(path: string, options: Options, pseudoLocale?: string): LoadedCatalog {
  const { maxDepth, caseSensitive, skipBroken: tolerant } = options;
  const dependencies: Dependencies = { files: new Set([path]), missing: new Set() };
  try {
    const load = recordingLoader(options, dependencies);
    const settings = { load, maxDepth, caseSensitive, tolerant, unescape: true };
    const { catalog, diagnostics: found } = preprocessFile(path, settings);
    const diagnostics = tolerant
      ? skipBroken(catalog, found, options)
      : [...catalog.duplicates(), ...found];
    const served = pseudoLocale ? pseudoCatalog(catalog, pseudoLocale) : catalog;
    return { catalog: served, dependencies, diagnostics };
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    return { catalog: new Catalog(), dependencies, diagnostics: error.diagnostics };
  }
}

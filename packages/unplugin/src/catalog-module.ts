import { isError, readSettings, renderDiagnostic } from '@lexipo/utils';
import { type Dependencies, loadCatalog } from './load-catalog.js';
import { type ModuleFormat, moduleSourceOf } from './module-source.js';
import { OPTION_NAMES, type Options } from './options.js';
import { pseudoLocaleOf } from './pseudo.js';

/** The names of the files that are catalogs. */
export const PO_FILE: RegExp = /\.po(?:pp)?$/i;

/** A source map of version 3. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** What a PO file becomes, and what the tool that asked must watch and report. */
export interface CatalogModule extends Dependencies {
  code: string;
  map: SourceMap;
  warnings: string[];
  /** All the errors as one text. With any, `code` must not be used. */
  failure?: string;
}

/**
 * The module is data, in which no program stops, so the map shows it as it is. Without a content,
 * Turbopack would read the PO file as UTF-8, and fail on any other charset.
 */
function sourceMapOf(path: string, code: string): SourceMap {
  return { version: 3, sources: [path], sourcesContent: [code], names: [], mappings: 'AAAA' };
}

/**
 * Turns a PO file into a module: the one function behind every entry of this package. It reads the
 * file itself, because most tools would decode it as UTF-8. A fault in the user's files is returned,
 * and not thrown.
 */
export function catalogModule(
  path: string,
  given: Options = {},
  format: ModuleFormat = 'module',
  query?: string,
): CatalogModule {
  const warnings: string[] = [];
  const errors: string[] = [];
  const options = readSettings(given, OPTION_NAMES, (unknown) => {
    warnings.push(renderDiagnostic(unknown));
  });
  const { catalog, dependencies, diagnostics } = loadCatalog(path, options, pseudoLocaleOf(query));
  for (const diagnostic of diagnostics) {
    if (options.failOnWarning || isError(diagnostic)) {
      errors.push(renderDiagnostic({ ...diagnostic, severity: 'error' }));
    } else warnings.push(renderDiagnostic(diagnostic));
  }
  const code = moduleSourceOf(catalog, options, format);
  return {
    ...dependencies,
    code,
    map: sourceMapOf(path, code),
    warnings,
    failure: errors.length > 0 ? errors.join('\n') : undefined,
  };
}

/**
 * The code of a module, for a tool that has no reports of its own. Warnings go to `warn`.
 * @throws An `Error` whose message names each fault with its file and line.
 */
export function codeOrThrow(module: CatalogModule, warn: (text: string) => void): string {
  for (const warning of module.warnings) warn(warning);
  if (module.failure !== undefined) throw new Error(module.failure);
  return module.code;
}

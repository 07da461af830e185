import type { Catalog } from '@lexipo/core';
import type { Diagnostic } from '@lexipo/utils';
import { IncludeChains } from './includes/chains.js';
import { type IncludeOptions, IncludeResolver } from './includes/resolver.js';
import type { Loader } from './loader.js';
import { expandReferences, type ReferenceOptions } from './references/expand.js';

/** The options of {@link preprocess}. */
export interface PreprocessOptions extends IncludeOptions, ReferenceOptions {
  /** Finds included files. Without it, directives stay in place. */
  load?: Loader;
  /** Whether to expand `{id:…}`; true by default. */
  references?: boolean;
}

/** What {@link preprocess} made of a catalog. */
export interface Preprocessed {
  catalog: Catalog;
  /** The source, if it has a name, and then each included file: what a build tool must watch. */
  files: string[];
  diagnostics: Diagnostic[];
  /** How many references stay as written. Each has a warning among the diagnostics. */
  unresolved: number;
}

/**
 * Resolves a catalog's `$include` directives and then its `{id:…}` references, in place.
 *
 * @throws A `LexipoError` for an include that cannot be followed (unless `strict` is false), for
 * broken text in an included file (unless `tolerant`), and when a limit is passed.
 * @example
 * const { diagnostics } = preprocess(catalog, { load: fileLoader({ root: 'locale' }) });
 */
export function preprocess(catalog: Catalog, options: PreprocessOptions = {}): Preprocessed {
  const { load, references = true } = options;
  const chains = new IncludeChains();
  return chains.explaining(() => {
    const includes = load && new IncludeResolver(catalog, load, chains, options).run();
    const unresolved = references ? expandReferences(catalog, options) : [];
    const diagnostics = [...(includes?.diagnostics ?? []), ...unresolved];
    return {
      catalog,
      files: [catalog.filename, ...(includes?.files ?? [])].filter((file) => file !== undefined),
      diagnostics: diagnostics.map((diagnostic) => chains.explain(diagnostic)),
      unresolved: unresolved.length,
    };
  });
}

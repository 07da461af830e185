import { Catalog } from '@lexipo/core';
import { type Preprocessed, type PreprocessOptions, preprocess } from './preprocess.js';

/**
 * The entries that a catalog gets from its `$include` lines, as a catalog of their own. It is what
 * the option `included` of `updateCatalog` takes. The given catalog does not change.
 *
 * @throws As {@link preprocess} does.
 * @example
 * const included = readIncluded(catalog, { load: fileLoader() }).catalog;
 * updateCatalog(catalog, template, { included: [included] });
 */
export function readIncluded(catalog: Catalog, options: PreprocessOptions = {}): Preprocessed {
  const included = new Catalog({ filename: catalog.filename });
  included.setItems(catalog.directives);
  return preprocess(included, { ...options, references: false });
}

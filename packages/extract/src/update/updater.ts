import type { Catalog } from '@lexipo/core';
import type { Changes } from '@lexipo/core/internal';
import type { Diagnostic } from '@lexipo/utils';
import type { LocationStyle } from './uses.js';

/** A template file or a language's catalog that is to be updated. */
export interface UpdateTarget {
  catalog: Catalog;
  /** Absent for a template. */
  locale?: string | undefined;
  /** For a file whose references differ in style from the rest of the domain's. */
  locations?: LocationStyle | undefined;
  /** Forbids the conversion to UTF-8. */
  keepsCharset?: boolean | undefined;
}

/** The catalogs that `$include` lines tie to one. */
export interface Neighbours {
  included: readonly Catalog[];
  /** Those that include it. Their `{id:…}` may stand for its entries. */
  referrers: readonly Catalog[];
}

/** A domain's template, with all that is worked out from it once for all languages. */
export interface Updater {
  update(target: UpdateTarget, neighbours: Neighbours): Changes;
  /** The warnings about the whole domain, after its last file. */
  finish(): Diagnostic[];
}

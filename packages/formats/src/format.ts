import type { Catalog, EncodeCatalogOptions } from '@lexipo/core';
import type { DiagnosticHandler } from '@lexipo/utils';

/** The options of {@link encodeOutput}. Each format heeds its own. */
export interface OutputOptions extends EncodeCatalogOptions {
  /** The release of GNU gettext whose MO bytes and wrapping are written; the newest by default. */
  gnuVersion?: EncodeCatalogOptions['gnuVersion'];
  /** The text domain; by default the one that the catalog names, or else `messages`. */
  domain?: string | undefined;
  /** The language as the program spells it, such as `pt_BR`; by default the header's. */
  locale?: string | undefined;
  /** Is told of what the format cannot hold. */
  onDiagnostic?: DiagnosticHandler | undefined;
}

/** A kind of file that a program loads its translations from. */
export interface OutputFormat {
  /** The usual end of such a file's name, without the first dot. */
  readonly extension: string;
  /** The file of one language. */
  encode(catalog: Catalog, options: OutputOptions): Uint8Array;
  /** One file for several languages, given by locale, if the format has a place for them. */
  encodeLanguages?(catalogs: ReadonlyMap<string, Catalog>, options: OutputOptions): Uint8Array;
  /** Whether the program loads a file for each script, with only that script's messages. */
  readonly isPerScript?: boolean;
  /** Whether the file may be preprocessed again, so that `\{id:…}` must keep its backslash. */
  readonly keepsEscapes?: boolean;
}

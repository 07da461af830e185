import type { Catalog } from '@lexipo/core';
import type { Diagnostic, DiagnosticHandler } from '@lexipo/utils';

/** The kinds of file that go to a translator. */
export type ExchangeFormatName = 'xlsx' | 'xliff-1.2' | 'xliff-2.0' | 'po';

/** One domain's messages for a translator. */
export interface DomainCatalog {
  domain: string;
  /** Its active entries are written. */
  catalog: Catalog;
}

/** The options of {@link encodeExchange}. */
export interface ExchangeOptions {
  /** The translator's language, as the project spells it. */
  locale: string;
  /** The language of the msgids; `en` by default. */
  sourceLanguage?: string | undefined;
  /** Is told of each message that the format cannot hold. */
  onDiagnostic?: DiagnosticHandler | undefined;
}

/** One domain's messages as they came back. */
export interface ReturnedCatalog {
  /** Undefined, like `locale`, for a PO file that lexipo did not export. */
  domain: string | undefined;
  locale: string | undefined;
  /** The entries as they went out, if the file records that. */
  sent: Catalog | undefined;
  /** The entries as the translator left them. */
  returned: Catalog;
}

/** What {@link parseExchange} found in a file. */
export interface ReturnedFile {
  catalogs: ReturnedCatalog[];
  /** Warnings of what was left out, or was read as fuzzy. */
  diagnostics: Diagnostic[];
}

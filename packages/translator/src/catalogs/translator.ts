import type { CompactSource, CompactTable } from '@lexipo/lexicon';
import type { DiagnosticHandler } from '@lexipo/utils';

/** A `.po` import, the output of `po --as-json`, a parsed `Catalog` or a `CompactTable`. */
export type CatalogInput = CompactSource | CompactTable;

/** A function that gets a catalog when `domain.load` needs it: `() => import('./nl.po')`. */
export type CatalogLoader = () =>
  | CatalogInput
  | PromiseLike<CatalogInput | { default: CatalogInput }>;

/** What `import.meta.glob` gives for one file, lazily or eagerly. */
type GlobbedFile = (() => Promise<unknown>) | { default: CatalogInput };

/** Catalogs or their loaders by locale, or by the paths of `import.meta.glob`. */
export type Catalogs<Locale extends string = string> = {
  readonly [Name in Locale]?: CatalogInput | CatalogLoader | GlobbedFile;
};

/** A table with the locale that it was found under, which picks the context rules. */
export type LocaleTable = readonly [locale: string, table: CompactTable];

/** Where a domain gets its translations. `Locale` names its catalogs, where those are known. */
export interface Translator<Locale extends string = string> {
  /** The tables that serve one locale, the best first. What it throws, the domain reports. */
  load(domain: string, locale: string, onDiagnostic?: DiagnosticHandler): readonly LocaleTable[];
  /** @hidden Only for the compiler: it passes the catalogs' names on to the type of a domain. */
  typedLocale?(locale: Locale): void;
}

/** What `catalogTranslator` and `directoryTranslator` both take. */
export interface TranslatorOptions {
  /** Also serves the translations that are marked fuzzy. */
  useFuzzy?: boolean;
}

/** Whether a reader's catalogs are there, have yet to arrive, or could not be loaded. */
export type LoadStatus = 'ready' | 'pending' | 'failed';

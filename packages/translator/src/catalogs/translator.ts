import type { CompactTable } from '@lexipo/lexicon';
import { type DiagnosticHandler, matchLocales } from '@lexipo/utils';

/** A table with the locale that it was found under, which picks the context rules. */
export type LocaleTable = readonly [locale: string, table: CompactTable];

/** Where a domain gets its translations. */
export interface Translator {
  /** The tables that serve one locale, the best first. What it throws, the domain reports. */
  load(domain: string, locale: string, onDiagnostic?: DiagnosticHandler): readonly LocaleTable[];
}

/** What `catalogTranslator` and `directoryTranslator` both take. */
export interface TranslatorOptions {
  /** Also serves the translations that are marked fuzzy. */
  useFuzzy?: boolean;
}

/** Whether a reader's catalogs are there, have yet to arrive, or could not be loaded. */
export type LoadStatus = 'ready' | 'pending' | 'failed';

/** What stands behind our own translators. It lets a domain choose among all catalogs. */
export interface CatalogStore {
  /** The locales that have a catalog, whether or not it has arrived. */
  names(domain: string, report?: DiagnosticHandler): string[];
  /** The tables of exactly that name which are at hand. */
  tables(domain: string, name: string, report?: DiagnosticHandler): LocaleTable[];
  status(domain: string, name: string): LoadStatus;
  /** Gets a catalog that is missing or has failed. A failure is reported, not thrown. */
  fetch(domain: string, name: string, report: DiagnosticHandler): Promise<void> | undefined;
  /** Forgets what has been read. Returns the names to fetch again. */
  forget(): string[];
  /** Differs from before when `tables` may give something else. */
  stamp(): number;
}

/** A translator that is missing here, such as a program's own, is only asked to `load`. */
export const stores = /* @__PURE__ */ new WeakMap<Translator, CatalogStore>();

export function translatorOver(store: CatalogStore): Translator {
  const translator: Translator = {
    load: (domain, locale, report) =>
      matchLocales(locale, store.names(domain, report)).flatMap((name) =>
        store.tables(domain, name, report),
      ),
  };
  stores.set(translator, store);
  return translator;
}

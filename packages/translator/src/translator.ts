import { type CompactSource, CompactTable } from '@lexipo/lexicon';
import { type DiagnosticHandler, matchLocales } from '@lexipo/utils';
import { attempt } from './warn.js';

/** A table with the locale that it was found under, which picks the context rules. */
export type LocaleTable = readonly [locale: string, table: CompactTable];

/** Where a domain gets its translations. */
export interface Translator {
  /** The tables that serve one locale, the best first. */
  load(domain: string, locale: string, onDiagnostic?: DiagnosticHandler): readonly LocaleTable[];
}

export interface TranslatorOptions {
  /** Also serves the translations that are marked fuzzy. */
  useFuzzy?: boolean;
}

/**
 * Translates with parsed catalogs or the output of `po --as-json`, by locale. Each is read when
 * its locale is first used, so one may be added to the object up to that moment.
 */
export function catalogTranslator(
  catalogs: Readonly<Record<string, CompactSource | CompactTable>>,
  options?: TranslatorOptions,
): Translator {
  const tables = new WeakMap<object, CompactTable>();
  return {
    load: (_domain, locale, onDiagnostic) =>
      matchLocales(locale, Object.keys(catalogs)).flatMap(
        (name) =>
          attempt(
            (): LocaleTable[] => {
              const source = catalogs[name]!;
              const table =
                source instanceof CompactTable
                  ? source
                  : (tables.get(source) ?? new CompactTable(source, { ...options, onDiagnostic }));
              tables.set(source, table);
              return [[name, table]];
            },
            onDiagnostic,
            'translator-bad-catalog',
          ) ?? [],
      ),
  };
}

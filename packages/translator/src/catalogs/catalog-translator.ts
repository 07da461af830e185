import { readSettings } from '@lexipo/utils';
import { toCompactTable } from '../features/any-catalog.js';
import { storesOver } from './catalog-store.js';
import { translatorOver } from './stores.js';
import type { Catalogs, Translator, TranslatorOptions } from './translator.js';

/**
 * Translates with catalogs that the program has imported or parsed, by locale. A catalog may be a
 * function, which `domain.load` calls, and may be added to the object later. What is no catalog is
 * reported to the domain's `onDiagnostic`; nothing is thrown.
 * @example
 * catalogTranslator({ ja, nl: () => import('./nl.po') });
 */
export function catalogTranslator<Locale extends string = string>(
  catalogs: Catalogs<Locale>,
  options: TranslatorOptions = {},
): Translator<Locale> {
  const { useFuzzy } = readSettings(options, ['useFuzzy']);
  const makeStore = storesOver(catalogs, (source, name, report) =>
    toCompactTable(source, name, report, useFuzzy),
  );
  return translatorOver((_domain, report) => makeStore(report));
}

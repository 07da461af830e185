import { readSettings } from '@lexipo/utils';
import { toCompactTable } from '../features/any-catalog.js';
import type { Steps } from '../kernel/steps.js';
import { objectStore, type StoreState } from '../kernel/store.js';
import { translatorOver } from './stores.js';
import type { Catalogs, Translator, TranslatorOptions } from './translator.js';

/** This may run for each message, and `Object.keys` would make an array each time. */
function countKeys(object: object): number {
  let count = 0;
  for (const key in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this spelling cheap in such a loop
    if (Object.prototype.hasOwnProperty.call(object, key)) count++;
  }
  return count;
}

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
  const toTable: Steps['toTable'] = (source, name, report) =>
    toCompactTable(source, name, report, useFuzzy);
  const state: StoreState = { changes: 0, slots: new Map() };

  // Nothing tells us when the program adds a catalog, so they are counted.
  let counted = countKeys(catalogs);
  const poll = (): void => {
    const count = countKeys(catalogs);
    if (count !== counted) state.changes++;
    counted = count;
  };

  const forget = (): string[] => {
    state.received = undefined;
    const before = [...state.slots];
    state.slots.clear();
    for (const [name, { source, status, table }] of before) {
      const isUsedLoader = typeof source === 'function' && status !== 'unloaded';
      // A call that is under way ends in a slot that nobody reads.
      if (isUsedLoader) state.slots.set(name, { source, status, table });
    }
    return [...state.slots.keys()];
  };

  return translatorOver((_domain, report) => ({
    ...objectStore(catalogs, toTable, report, state),
    forget,
    poll: Object.isExtensible(catalogs) ? poll : undefined,
  }));
}

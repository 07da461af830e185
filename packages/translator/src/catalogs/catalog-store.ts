// The store of `catalogTranslator`. The program may add to its object of catalogs at any time.
import type { DiagnosticHandler } from '@lexipo/utils';
import { byLocale } from '../kernel/glob.js';
import type { Steps } from '../kernel/steps.js';
import { createStore, type Slot } from '../kernel/store.js';
import type { ReloadableStore } from './stores.js';

/** This may run for each message, and `Object.keys` would make an array each time. */
function countKeys(object: object): number {
  let count = 0;
  for (const key in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this spelling cheap in such a loop
    if (Object.prototype.hasOwnProperty.call(object, key)) count++;
  }
  return count;
}

const hasLoader = (slot: Slot | undefined): slot is Slot => typeof slot?.source === 'function';

/** Makes the store of each domain that uses these catalogs. All share what has been loaded. */
export function storesOver(
  catalogs: object,
  toTable: Steps['toTable'],
): (report: DiagnosticHandler) => ReloadableStore {
  const slots = new Map<string, Slot>();
  let changes = 0;

  /**
   * Takes in the catalogs that the program has added. A loaded one stays if its loader is replaced.
   */
  const names = (): string[] => {
    const sources = new Map(byLocale(catalogs));
    for (const [name, source] of sources) {
      const slot = slots.get(name);
      if (hasLoader(slot) && typeof source === 'function') slot.source = source;
      else if (!slot || (slot.source !== source && !slot.isReceived)) slots.set(name, { source });
    }
    for (const [name, slot] of slots) if (slot.isReceived) sources.set(name, slot.source);
    return [...sources.keys()];
  };

  const forget = (): string[] => {
    const used = [...slots].filter(([, slot]) => slot.status);
    // A loader that is still running writes to its old slot, which nobody reads any more.
    slots.clear();
    names();
    changes++;
    const toFetch: string[] = [];
    for (const [name, old] of used) {
      const slot = slots.get(name);
      if (hasLoader(slot)) {
        slot.table = old.table;
        toFetch.push(name);
      }
      if (old.isReceived && !slots.has(name)) slots.set(name, old);
    }
    return toFetch;
  };

  // Nothing tells us when the program adds a catalog, so they are counted.
  const stamp = Object.isExtensible(catalogs) ? () => changes + countKeys(catalogs) : () => changes;

  return (report) => ({
    ...createStore(slots, toTable, report, () => changes++),
    names,
    forget,
    stamp,
  });
}

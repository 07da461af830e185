// Which catalogs a domain has, and how far each has been loaded.
import type { MessageTable } from '@lexipo/lexicon/internal';
import type { DiagnosticHandler } from '@lexipo/utils';
import type { LoadStatus } from '../catalogs/translator.js';
import { textOf, warn } from '../warn.js';
import type { NamedTable, Steps } from './steps.js';

/** One catalog. */
export interface Slot {
  /** The catalog, or its loader. */
  source: unknown;
  /** Missing as long as nobody has read the catalog or called its loader. */
  status?: LoadStatus;
  table?: MessageTable | undefined;
  /** Whether a server has sent `source` with the page. */
  isReceived?: boolean;
  /** The loader's call, unless it has failed. */
  loading?: Promise<void> | undefined;
}

/** The catalogs of one domain. A failure is reported, not thrown. */
export interface CatalogStore {
  slots: Map<string, Slot>;
  /** The locales that have a catalog, whether or not it has arrived. */
  names(): string[];
  /** The tables of exactly that name which are at hand. */
  tables(name: string): NamedTable[];
  /** Undefined as long as nobody has called the catalog's loader. */
  status(name: string): LoadStatus | undefined;
  /** Gets a catalog that is missing or has failed. */
  fetch(name: string): Promise<void> | undefined;
}

/** The store over catalogs and their loaders. `onChange` is called when a loader has answered. */
export function createStore(
  slots: Map<string, Slot>,
  toTable: Steps['toTable'],
  report: DiagnosticHandler,
  onChange: () => void,
): CatalogStore {
  const read = (slot: Slot, name: string, catalog: unknown): void => {
    const table = toTable(catalog, name, report);
    slot.table = table ?? slot.table;
    slot.status = table ? 'ready' : 'failed';
  };

  const slotOf = (name: string): Slot => {
    const slot = slots.get(name) as Slot;
    if (!slot.status && typeof slot.source !== 'function') read(slot, name, slot.source);
    return slot;
  };

  return {
    slots,
    names: () => [...slots.keys()],
    tables(name) {
      const { table } = slotOf(name);
      return table ? [[name, table]] : [];
    },
    status: (name) => slotOf(name).status,
    fetch(name) {
      const slot = slotOf(name);
      const { source } = slot;
      if (typeof source !== 'function' || slot.loading) return slot.loading;
      // A table from before a reload serves until the loader has answered.
      slot.status = slot.table ? 'ready' : 'pending';
      slot.loading = new Promise((resolve) => resolve(source()))
        .then(
          (result) => read(slot, name, Object(result).default ?? result),
          (error) => {
            slot.status = 'failed';
            warn(report, 'translator-load-failed', `cannot load ${name}: ${textOf(error)}`);
          },
        )
        .finally(() => {
          if (slot.status !== 'ready') slot.loading = undefined;
          onChange();
        });
      return slot.loading;
    },
  };
}

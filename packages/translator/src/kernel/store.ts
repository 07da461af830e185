// Which catalogs a domain has, and how far each has been loaded.
import type { MessageTable } from '@lexipo/lexicon/internal';
import type { DiagnosticHandler } from '@lexipo/utils';
import type { LoadStatus } from '../catalogs/translator.js';
import { textOf, warn } from '../warn.js';
import { byLocale } from './glob.js';
import type { NamedTable, Steps } from './steps.js';

/** A catalog is `'unloaded'` as long as nobody has called its loader. */
export type CatalogStatus = LoadStatus | 'unloaded';

/** The catalogs of one domain. A failure is reported, not thrown. */
export interface CatalogStore {
  /** The locales that have a catalog, whether or not it has arrived. */
  names(): string[];
  /** The tables of exactly that name which are at hand. */
  tables(name: string): NamedTable[];
  status(name: string): CatalogStatus;
  /** Gets a catalog that is missing or has failed. */
  fetch(name: string): Promise<void> | undefined;
  /** What several domains with one translator share. */
  state: StoreState;
}

/** How far one catalog has come. */
interface Slot {
  status: CatalogStatus;
  /** The catalog that `table` was made of, unless a loader gave it. */
  source?: unknown;
  table?: MessageTable;
  /** The loader's call, unless it has failed. */
  loading?: Promise<void>;
}

export interface StoreState {
  /** Goes up when `tables` or `status` may give something else. */
  changes: number;
  slots: Map<string, Slot>;
  /** What a server has sent with the page. It comes before the program's own catalogs. */
  received?: Record<string, unknown>;
}

/** The store over an object of catalogs and loaders. */
export function objectStore(
  catalogs: object,
  toTable: Steps['toTable'],
  report: DiagnosticHandler,
  state: StoreState = { changes: 0, slots: new Map() },
): CatalogStore {
  let sources = new Map<string, unknown>();

  const fill = (slot: Slot, name: string, source: unknown): void => {
    const table = toTable(source, name, report);
    slot.table = table ?? slot.table;
    slot.status = table ? 'ready' : 'failed';
  };

  const slotOf = (name: string): Slot => {
    const source = sources.get(name);
    const known = state.slots.get(name);
    const isLoader = typeof source === 'function';
    if (known && (isLoader || known.source === source)) return known;
    const slot: Slot = { source, status: 'unloaded' };
    state.slots.set(name, slot);
    if (!isLoader) fill(slot, name, source);
    return slot;
  };

  /** A table from before serves until the loader has answered. */
  const load = async (slot: Slot, name: string, loader: () => unknown): Promise<void> => {
    slot.status = slot.table ? 'ready' : 'pending';
    await new Promise((resolve) => resolve(loader()))
      .then(
        (result) => fill(slot, name, Object(result).default ?? result),
        (error) => {
          slot.status = 'failed';
          warn(report, 'translator-load-failed', `cannot load ${name}: ${textOf(error)}`);
        },
      )
      .finally(() => {
        if (slot.status !== 'ready') slot.loading = undefined;
        state.changes++;
      });
  };

  return {
    state,
    names() {
      sources = new Map([...byLocale(catalogs), ...Object.entries(state.received ?? {})]);
      return [...sources.keys()];
    },
    tables(name) {
      const { table } = slotOf(name);
      return table ? [[name, table]] : [];
    },
    status: (name) => slotOf(name).status,
    fetch(name) {
      const slot = slotOf(name);
      const loader = sources.get(name);
      if (typeof loader === 'function') slot.loading ??= load(slot, name, loader as () => unknown);
      return slot.loading;
    },
  };
}

import { type CompactSource, CompactTable } from '@lexipo/lexicon';
import { type DiagnosticHandler, readSettings } from '@lexipo/utils';
import { textOf, warn } from '../warn.js';
import { type Translator, type TranslatorOptions, translatorOver } from './translator.js';

/** A `.po` import, the output of `po --as-json`, a parsed `Catalog` or a `CompactTable`. */
export type CatalogInput = CompactSource | CompactTable;

/** A function that gets a catalog when `domain.load` needs it: `() => import('./nl.po')`. */
export type CatalogLoader = () =>
  | CatalogInput
  | PromiseLike<CatalogInput | { default: CatalogInput }>;

/** How far one loader has come. */
interface Loading {
  table?: CompactTable;
  /** The call that is under way. */
  promise?: Promise<void>;
  /** Whether `table` is from after the last reload. */
  isFresh?: boolean;
}

/** This may run for each message, and `Object.keys` would make an array each time. */
function countKeys(object: object): number {
  let count = 0;
  for (const key in object) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this spelling cheap in such a loop
    if (Object.prototype.hasOwnProperty.call(object, key)) count++;
  }
  return count;
}

function whyNoCatalog(value: unknown): string | undefined {
  if (typeof value === 'string') {
    return 'it is a string, such as the URL or text of a .po file: import it with @lexipo/unplugin';
  }
  const { elements, entries, then } = Object(value);
  if (then) return 'it is a promise: pass a function that returns it';
  if (Array.isArray(elements ?? entries)) return undefined;
  return 'it has no elements; of a module, pass the default export';
}

/**
 * Translates with catalogs that the program has imported or parsed, by locale. A catalog may be a
 * function, which `domain.load` calls, and may be added to the object later. What is no catalog is
 * reported to the domain's `onDiagnostic`; nothing is thrown.
 * @example
 * catalogTranslator({ ja, nl: () => import('./nl.po') });
 */
export function catalogTranslator(
  catalogs: Readonly<Record<string, CatalogInput | CatalogLoader>>,
  options: TranslatorOptions = {},
): Translator {
  const { useFuzzy } = readSettings(options, ['useFuzzy']);
  const loadings = new Map<string, Loading>();
  // What is no catalog stays here too, so that it is reported once.
  const read = new Map<string, { source: unknown; table?: CompactTable }>();
  let changes = 0;

  const toTable = (
    name: string,
    source: unknown,
    onDiagnostic?: DiagnosticHandler,
  ): CompactTable | undefined => {
    if (source instanceof CompactTable) return source;
    let cause = whyNoCatalog(source);
    const inCatalog: DiagnosticHandler = (found) => onDiagnostic?.({ file: name, ...found });
    try {
      const tableOptions = { useFuzzy, onDiagnostic: inCatalog };
      if (!cause) return new CompactTable(source as CompactSource, tableOptions);
    } catch (error) {
      cause = textOf(error);
    }
    warn(onDiagnostic, 'translator-bad-catalog', `${name} is no catalog: ${cause}`);
    return undefined;
  };

  const tableOf = (name: string, report?: DiagnosticHandler): CompactTable | undefined => {
    const source = catalogs[name];
    if (typeof source === 'function') return loadings.get(name)?.table;
    if (!read.has(name) || read.get(name)!.source !== source) {
      read.set(name, { source, table: toTable(name, source, report) });
    }
    return read.get(name)!.table;
  };

  /** Calls a loader. The table from before serves until this one has arrived. */
  const start = (name: string, loader: CatalogLoader, report: DiagnosticHandler): Loading => {
    const loading: Loading = { table: loadings.get(name)?.table };
    const arrive = (result: unknown): void => {
      const table = toTable(name, Object(result).default ?? result, report);
      if (!table) return;
      loading.table = table;
      loading.isFresh = true;
    };
    const fail = (error: unknown): void =>
      warn(report, 'translator-load-failed', `cannot load ${name}: ${textOf(error)}`);
    loading.promise = new Promise((resolve) => resolve(loader())).then(arrive, fail).finally(() => {
      loading.promise = undefined;
      changes++;
    });
    return loading;
  };

  return translatorOver({
    names: () => Object.keys(catalogs),
    tables(_domain, name, report) {
      const table = tableOf(name, report);
      return table ? [[name, table]] : [];
    },
    status(_domain, name) {
      if (typeof catalogs[name] !== 'function') return read.get(name)?.table ? 'ready' : 'failed';
      const loading = loadings.get(name);
      if (loading && !loading.promise && !loading.isFresh) return 'failed';
      return loading?.table ? 'ready' : 'pending';
    },
    fetch(_domain, name, report) {
      const loader = catalogs[name];
      const loading = loadings.get(name);
      if (typeof loader === 'function' && !loading?.isFresh && !loading?.promise) {
        loadings.set(name, start(name, loader, report));
      }
      return loadings.get(name)?.promise;
    },
    forget() {
      read.clear();
      // A call that is under way ends in a record that nobody reads.
      for (const [name, { table }] of loadings) loadings.set(name, { table });
      changes++;
      return [...loadings.keys()];
    },
    // Nothing tells us when the program adds a catalog, so they are counted.
    stamp: () => changes + countKeys(catalogs),
  });
}

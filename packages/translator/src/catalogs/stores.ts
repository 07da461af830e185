// The stores that hold the catalogs of our own translators. With one, a domain can see all the
// locales and choose among them, which the public `Translator` interface does not allow.
import { type DiagnosticHandler, matchLocales } from '@lexipo/utils';
import type { CatalogStore } from '../kernel/store.js';
import type { LocaleTable, Translator } from './translator.js';

export interface ReloadableStore extends CatalogStore {
  /** Forgets what has been read. Returns the names to fetch again. */
  forget(): string[];
  /** A number that changes whenever `tables` may give something else. */
  stamp(): number;
}

type StoreMaker = (domain: string, report: DiagnosticHandler) => ReloadableStore;

/** A translator that is missing here, such as a program's own, is only asked to `load`. */
export const storeMakers = /* @__PURE__ */ new WeakMap<Translator, StoreMaker>();

export function translatorOver(makeStore: StoreMaker): Translator {
  const translator: Translator = {
    load(domain, locale, report = () => {}) {
      const store = makeStore(domain, report);
      return matchLocales(locale, store.names()).flatMap(store.tables) as LocaleTable[];
    },
  };
  storeMakers.set(translator, makeStore);
  return translator;
}

// The main entry's domain is the kernel with every feature.
import { catalogTranslator } from './catalogs/catalog-translator.js';
import { type ReloadableStore, storeMakers } from './catalogs/stores.js';
import { anyCatalog } from './features/any-catalog.js';
import { contexts } from './features/contexts.js';
import { localeMatching } from './features/locale-matching.js';
import { positionalPlaceholders } from './features/printf.js';
import { richText } from './features/rich-text.js';
import { html, ownFormatter } from './features/value-text.js';
import { FORMAT_FEATURES } from './format/steps.js';
import { type Setup, stepsOf } from './kernel/domain.js';
import { objectStore } from './kernel/store.js';
import type { Settings } from './settings.js';

export interface FullSetup extends Setup {
  store: ReloadableStore;
  /** Whether the tables come from a translator of the program's own, and the store is empty. */
  asksTranslator: boolean;
}

export function setupOf(domain: string, settings: Settings): FullSetup {
  const { catalogs, formatter, onDiagnostic } = settings;
  const features = [...FORMAT_FEATURES, anyCatalog, contexts, localeMatching, richText];
  if (settings.html) features.push(html);
  if (formatter === 'PRINTP') features.push(positionalPlaceholders);
  if (typeof formatter === 'function') features.push(ownFormatter(formatter));
  const steps = stepsOf(features);

  // A frozen object gains no catalogs, so it need not be watched.
  const translator = settings.translator ?? catalogTranslator(Object.freeze({ ...catalogs }));
  const store = storeMakers.get(translator)?.(domain, onDiagnostic);
  if (store) return { settings, steps, store, asksTranslator: false };
  const empty = { ...objectStore({}, steps.toTable, onDiagnostic), forget: () => [] };
  return { settings, steps, store: empty, asksTranslator: true };
}

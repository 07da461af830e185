// The main entry's domain is the kernel with every feature.
import { catalogTranslator } from './catalogs/catalog-translator.js';
import { type ReloadableStore, storeMakers } from './catalogs/stores.js';
import { anyCatalog } from './features/any-catalog.js';
import { contexts } from './features/contexts.js';
import { localeMatching } from './features/locale-matching.js';
import { html, ownFormatter } from './features/main-settings.js';
import { positionalPlaceholders } from './features/printf.js';
import { richText } from './features/rich-text.js';
import { FORMAT_FEATURES } from './format/steps.js';
import { stepsOf } from './kernel/domain.js';
import type { Steps } from './kernel/steps.js';
import type { Settings } from './settings.js';

export function stepsFor({ formatter, html: escapes }: Settings): Steps {
  const features = [...FORMAT_FEATURES, anyCatalog, contexts, localeMatching, richText];
  if (escapes) features.push(html);
  if (formatter === 'PRINTP') features.push(positionalPlaceholders);
  if (typeof formatter === 'function') features.push(ownFormatter(formatter));
  return stepsOf(features);
}

/** With a translator of the program's own, the store is empty. */
export function storeFor(domain: string, settings: Settings): ReloadableStore {
  const { catalogs, onDiagnostic, translator } = settings;
  const makeStore = translator && storeMakers.get(translator);
  if (makeStore) return makeStore(domain, onDiagnostic);
  // A frozen object gains no catalogs, so they need not be counted.
  const ofCatalogs = catalogTranslator(Object.freeze({ ...catalogs }));
  return storeFor(domain, { onDiagnostic, translator: ofCatalogs });
}

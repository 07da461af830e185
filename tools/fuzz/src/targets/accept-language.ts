import { catalogTranslator, createDomain } from '@lexipo/translator';
import type { FuzzTarget } from '../target.js';

const NAMES = ['de_DE', 'es_419', 'zh_TW', 'sr@latin', 'ca@valencia', 'no', 'he'];
const catalogs = Object.fromEntries(NAMES.map((name) => [name, { elements: [] }]));
const domains = [createDomain('a', { translator: catalogTranslator(catalogs) }), createDomain('b')];

/** An input is a reader's header. Whatever it is, the locale that comes of it is one for `Intl`. */
export default {
  seeds: [
    'de-AT,es-MX;q=0.9, *;q=0.1, he;q=0',
    'zh-Hant-HK,ca-ES-valencia,en-u-ca-gregory',
    'sr_RS.UTF-8@latin:nb_NO:C',
  ],
  run(input: Uint8Array): void {
    for (const domain of domains) {
      const t = domain.forLocale(new TextDecoder().decode(input));
      Intl.getCanonicalLocales(t.locale);
      if (t.__x('{n PERCENT}', { n: 0.5 }) === '0.5') throw new Error('Intl refused the locale');
    }
  },
} satisfies FuzzTarget;

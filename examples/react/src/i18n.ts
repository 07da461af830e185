import { catalogTranslator, createDomain } from '@lexipo/translator';

export const LANGUAGES = { en: 'English', nl: 'Nederlands', ar: 'العربية' };

// Each catalog becomes a chunk of its own, which only its readers fetch.
export const shop = createDomain('shop', {
  translator: catalogTranslator({
    ar: () => import('../po/ar.po'),
    nl: () => import('../po/nl.po'),
  }),
});

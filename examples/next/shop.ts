import { createDomain, intlFormats, richText } from 'lexipo/translator/mini';

export const shop = createDomain('shop', {
  catalogs: { ar: () => import('./po/ar.po'), nl: () => import('./po/nl.po') },
  use: [intlFormats, richText],
});

export const LOCALES = ['en', ...shop.locales];

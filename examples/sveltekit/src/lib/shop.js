import { createDomain, intlFormats, richText } from 'lexipo/translator/mini';

export const shop = createDomain('shop', {
  catalogs: import.meta.glob('./po/*.po'),
  use: [intlFormats, richText],
});

export const LOCALES = ['en', ...shop.locales];

import { catalogsFor } from 'lexipo/translator/mini';
import { shop } from '$lib/shop.js';

export async function load({ params: { locale } }) {
  return { locale, catalogs: await catalogsFor(shop, locale) };
}

// Core's three formats, as outputs.
import { type Catalog, Entry, encodeCatalog, type Item, RawText } from '@lexipo/core';
import { hasUnfilledPluralForms, outputPluralForms } from '@lexipo/core/internal';
import type { OutputFormat, OutputOptions } from './format.js';

/** PO and JSON can hold fuzzy and obsolete translations, and some run times would show them. */
function encodeReviewed(
  catalog: Catalog,
  format: 'po' | 'json',
  options: OutputOptions,
): Uint8Array {
  const isLive = (item: Item): boolean => {
    if (item instanceof RawText && item.owner) return isLive(item.owner);
    if (!(item instanceof Entry) || item.isHeader) return true;
    return !item.obsolete && (options.useFuzzy === true || !item.fuzzy || !item.translated);
  };
  // A copy of the catalog would forget the file's layout, so this edits it and then undoes that.
  const { items, headerEntry } = catalog;
  try {
    catalog.setItems(items.filter(isLive));
    catalog.headerEntry = headerEntry?.clone();
    if (hasUnfilledPluralForms(catalog)) catalog.header.pluralForms = outputPluralForms(catalog);
    if (format === 'json' && options.domain) catalog.domain ??= options.domain;
    return encodeCatalog(catalog, format, options);
  } finally {
    catalog.setItems(items);
  }
}

export const mo: OutputFormat = {
  extension: 'mo',
  encode: (catalog, options) => encodeCatalog(catalog, 'mo', options),
};

export const json: OutputFormat = {
  extension: 'json',
  encode: (catalog, options) => encodeReviewed(catalog, 'json', options),
};

export const po: OutputFormat = {
  extension: 'po',
  encode: (catalog, options) => encodeReviewed(catalog, 'po', options),
  keepsEscapes: true,
};

import { createCodec, LexipoError } from '@lexipo/utils';
import { layoutEntry } from '../layout/entry.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';

/** Converts a catalog to UTF-8 if its charset cannot hold these entries. Tells whether it did. */
export function widenCharsetFor(catalog: Catalog, entries: readonly Entry[]): boolean {
  const { charset, filename } = catalog;
  if (charset.startsWith('UTF-')) return false;
  const text = entries.map((entry) => layoutEntry(entry, { width: 0, charset })).join('');
  if (!/[^\0-\x7f]/.test(text)) return false;
  try {
    createCodec(charset, { file: filename }).encode(text);
    return false;
  } catch (error) {
    if (!(error instanceof LexipoError) || error.code !== 'charset-cannot-encode') throw error;
    catalog.charset = 'UTF-8';
    return true;
  }
}

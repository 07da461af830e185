import { createCodec, LexipoError } from '@lexipo/utils';
import { layoutEntry } from '../layout/entry.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { ORIGIN } from '../model/origin.js';

/**
 * Converts a catalog to UTF-8 if its charset cannot hold its text, and tells whether it did. Call
 * it after the last change. Throws a `LexipoError` if the charset is unknown.
 */
export function widenCharset(catalog: Catalog): boolean {
  const { charset, filename } = catalog;
  if (charset.startsWith('UTF-')) return false;
  const text = catalog.items
    .filter((item) => item instanceof Entry)
    .filter((entry) => entry[ORIGIN]?.source.charset !== charset || !entry.matchesOrigin())
    .map((entry) => layoutEntry(entry.view(), { width: 0, charset }))
    .join('');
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

import { createCodec, LexipoError } from '@lexipo/utils';
import { layoutEntry } from '../layout/entry.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { ORIGIN, SOURCE } from '../model/origin.js';

const NOT_ASCII = /[^\0-\x7f]/;

/** GNU's tools read a file without a header only as long as it is ASCII. */
function isBareAscii(catalog: Catalog): boolean {
  const text = catalog[SOURCE]?.text;
  return !!text && !catalog.headerEntry && !catalog.bom && !NOT_ASCII.test(text);
}

/**
 * Converts a catalog to UTF-8 if its charset cannot hold its text, and tells whether it did. An
 * ASCII file without a header gets one that says so. Call it after the last change.
 *
 * @throws LexipoError if the charset is unknown, or the file's bytes contradict it.
 */
export function widenCharset(catalog: Catalog): boolean {
  const { charset, filename } = catalog;
  const isBare = isBareAscii(catalog);
  if (charset.startsWith('UTF-') && !isBare) return false;
  const text = catalog.items
    .filter((item) => item instanceof Entry)
    .filter((entry) => entry[ORIGIN]?.source.charset !== charset || !entry.matchesOrigin())
    .map((entry) => layoutEntry(entry.view(), { width: 0, charset }))
    .join('');
  if (!NOT_ASCII.test(text)) return false;
  if (isBare) {
    catalog.charset = 'UTF-8';
    return true;
  }
  try {
    createCodec(charset, { file: filename }).encode(text);
    return false;
  } catch (error) {
    if (!(error instanceof LexipoError) || error.code !== 'charset-cannot-encode') throw error;
    catalog.charset = 'UTF-8';
    return true;
  }
}

/**
 * Converts a catalog in a legacy charset to UTF-8 if it has gained a msgid outside ASCII, as
 * `msgmerge` does. gettext compares msgids byte by byte, so the program would never find that one.
 */
export function widenForMsgids(
  catalog: Catalog,
  added: Iterable<Entry>,
  msgidCharset: string,
): boolean {
  const { charset } = catalog;
  if (charset.startsWith('UTF-') || charset === msgidCharset) return false;
  if (![...added].some(({ key }) => NOT_ASCII.test(key))) return false;
  catalog.charset = 'UTF-8';
  return true;
}

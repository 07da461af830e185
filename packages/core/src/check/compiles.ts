import { compileMo } from '../mo/compile.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';

/** MO's separators and lone surrogates: the only text that cannot be compiled to UTF-8. */
function isUnfitForMo(text: string | undefined): boolean {
  return !!text && (text.includes('\0') || text.includes('\x04') || !text.isWellFormed());
}

function isSuspect({ msgctxt, msgid, msgidPlural, msgstr }: Entry): boolean {
  return (
    isUnfitForMo(msgid) ||
    isUnfitForMo(msgctxt) ||
    isUnfitForMo(msgidPlural) ||
    msgstr.some(isUnfitForMo)
  );
}

/**
 * Throws what `compileMo` would throw for a catalog without duplicates: for text that MO cannot
 * hold, or that is in a wrong charset. To save time, it only compiles a catalog that has a charset
 * warning or a character that might fail.
 */
export function assertCompiles(catalog: Catalog, options: { useFuzzy?: boolean } = {}): void {
  const entries = catalog.entries.concat(catalog.headerEntry ?? []);
  const hasDoubtfulCharset = catalog.diagnostics.some(({ code }) => code.startsWith('charset-'));
  if (hasDoubtfulCharset || entries.some(isSuspect)) compileMo(catalog, options);
}

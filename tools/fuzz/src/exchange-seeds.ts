import { encodePo, parsePo } from '@lexipo/core';
import { mergeReturned } from '@lexipo/core/internal';
import { type ExchangeFormatName, encodeExchange, parseExchange } from '@lexipo/formats/exchange';

const CATALOG = String.raw`msgid ""
msgstr "Plural-Forms: nplurals=2; plural=n != 1;\n"

# A comment
#: a.js:1
#, fuzzy
msgctxt "menu"
msgid "Open\a"
msgstr "Öffnen\r\n"

msgid "file"
msgid_plural "files"
msgstr[0] "007"
msgstr[1] ""
`;

export function exportedSeed(format: ExchangeFormatName): Uint8Array {
  return encodeExchange([{ domain: 'app', catalog: parsePo(CATALOG) }], format, { locale: 'de' });
}

/** Whatever is read must merge into a catalog that can be read again. */
export function importReturned(input: Uint8Array): void {
  for (const { returned, sent } of parseExchange(input).catalogs) {
    const catalog = parsePo(CATALOG);
    mergeReturned(catalog, returned, sent);
    const bytes = encodePo(catalog);
    try {
      parsePo(bytes);
    } catch (cause) {
      throw new Error('the merged catalog does not open', { cause });
    }
  }
}

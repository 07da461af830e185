import { type Catalog, type CatalogFormat, formatOfPath } from '@lexipo/core';
import { fail, inFile, quoted } from '@lexipo/utils';
import type { OutputFormat, OutputOptions } from './format.js';
import { json, mo, po } from './gettext.js';
import { i18next } from './i18next.js';
import { jed } from './jed.js';
import { vue3Gettext } from './vue3-gettext.js';
import { wordpressPhp, wordpressScript } from './wordpress.js';

/** The name of a format in {@link OUTPUT_FORMATS}. */
export type OutputFormatName =
  CatalogFormat | 'wordpress-php' | 'wordpress-script' | 'jed' | 'vue3-gettext' | 'i18next';

/** Every format that lexipo compiles to, by its name. */
export const OUTPUT_FORMATS: Readonly<Record<OutputFormatName, OutputFormat>> = {
  mo,
  json,
  po,
  'wordpress-php': wordpressPhp,
  'wordpress-script': wordpressScript,
  jed,
  'vue3-gettext': vue3Gettext,
  i18next,
};

/** Whether a text names a format in {@link OUTPUT_FORMATS}. */
export function isOutputFormatName(name: string): name is OutputFormatName {
  return Object.hasOwn(OUTPUT_FORMATS, name);
}

/** The format that a file's name alone says. `.json` is lexipo's own JSON. */
export function outputFormatOfPath(path: string): OutputFormatName | undefined {
  return /\.l10n\.php$/i.test(path) ? 'wordpress-php' : formatOfPath(path);
}

/**
 * The file that a program loads, without fuzzy or obsolete translations. The catalog is not changed.
 *
 * @throws A `LexipoError` for an unknown format, a message that is defined twice, a faulty plural
 * rule, or a text that the format cannot hold.
 * @example
 * writeFileSync('nl.json', encodeOutput(parsePo(text), 'i18next'));
 */
export function encodeOutput(
  catalog: Catalog,
  format: OutputFormatName,
  options: OutputOptions = {},
): Uint8Array {
  if (!isOutputFormatName(format)) {
    const names = Object.keys(OUTPUT_FORMATS).join(', ');
    fail('usage', `unknown format ${quoted(String(format))}; the formats are ${names}`);
  }
  return inFile(catalog.filename, () => OUTPUT_FORMATS[format].encode(catalog, options));
}

import { parseJsonCatalog } from './json/parse.js';
import { type StringifyJsonOptions, writeJson } from './json/stringify.js';
import { type CompileOptions, compileMo } from './mo/compile.js';
import { parseMo } from './mo/parse.js';
import { byteOrderOf } from './mo-magic.js';
import type { Catalog } from './model/catalog.js';
import { type ParseOptions, parsePo } from './po/parse.js';
import { encodePo, type StringifyOptions } from './po/stringify.js';
import { Utf8Sink } from './utf8-sink.js';

export type CatalogFormat = 'po' | 'mo' | 'json';

export interface ParseCatalogOptions extends ParseOptions {
  /** By default the format of the filename's extension, or else of the contents. */
  format?: CatalogFormat;
}

export type EncodeCatalogOptions = StringifyOptions & CompileOptions & StringifyJsonOptions;

export function formatOfPath(path: string): CatalogFormat | undefined {
  if (/\.(?:po|pot|popp)$/i.test(path)) return 'po';
  if (/\.g?mo$/i.test(path)) return 'mo';
  return /\.json$/i.test(path) ? 'json' : undefined;
}

export function formatOfBytes(bytes: Uint8Array): CatalogFormat {
  if (byteOrderOf(bytes)) return 'mo';
  // Skips white space, any BOM, and the zero bytes of UTF-16.
  const first = bytes.find((byte) => byte > 0x20 && byte < 0x80);
  return first === '{'.charCodeAt(0) ? 'json' : 'po';
}

export function parseCatalog(bytes: Uint8Array, options: ParseCatalogOptions = {}): Catalog {
  const format = options.format ?? formatOfPath(options.filename ?? '') ?? formatOfBytes(bytes);
  if (format === 'mo') return parseMo(bytes, options);
  return format === 'json' ? parseJsonCatalog(bytes, options) : parsePo(bytes, options);
}

export function encodeCatalog(
  catalog: Catalog,
  format: CatalogFormat,
  options?: EncodeCatalogOptions,
): Uint8Array {
  if (format === 'mo') return compileMo(catalog, options);
  if (format === 'po') return encodePo(catalog, options);
  const sink = new Utf8Sink();
  writeJson(catalog, options ?? {}, sink.add);
  return sink.finish();
}

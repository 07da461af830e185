import { fail, quoted } from '@lexipo/utils';
import { parseJsonCatalog } from './json/parse.js';
import { type StringifyJsonOptions, writeJson } from './json/stringify.js';
import { type CompileOptions, compileMo } from './mo/compile.js';
import { parseMo } from './mo/parse.js';
import { byteOrderOf } from './mo-magic.js';
import type { Catalog } from './model/catalog.js';
import { type ParseOptions, parsePo } from './po/parse.js';
import { encodePo, type StringifyOptions } from './po/stringify.js';
import { Utf8Sink } from './utf8-sink.js';

/** The kinds of file that hold a catalog. A POT file counts as PO. */
export type CatalogFormat = 'po' | 'mo' | 'json';

/** How `parseCatalog` reads a file. */
export interface ParseCatalogOptions extends ParseOptions {
  /** By default the format of the filename's extension, or else of the contents. */
  format?: CatalogFormat;
}

/** The options of all three writers. Each format heeds its own. */
export type EncodeCatalogOptions = StringifyOptions & CompileOptions & StringifyJsonOptions;

interface FileFormat {
  extensions: RegExp;
  parse(bytes: Uint8Array, options: ParseOptions): Catalog;
  encode(catalog: Catalog, options: EncodeCatalogOptions): Uint8Array;
}

function encodeJson(catalog: Catalog, options: StringifyJsonOptions): Uint8Array {
  const sink = new Utf8Sink();
  writeJson(catalog, options, sink.add);
  return sink.finish();
}

const FORMATS: Record<CatalogFormat, FileFormat> = {
  po: { extensions: /\.(?:po|pot|popp)$/i, parse: parsePo, encode: encodePo },
  mo: { extensions: /\.g?mo$/i, parse: parseMo, encode: compileMo },
  json: { extensions: /\.json$/i, parse: parseJsonCatalog, encode: encodeJson },
};

/** A caller without types may pass any name. */
function formatNamed(name: CatalogFormat): FileFormat {
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name];
  return fail('usage', `unknown format ${quoted(String(name))}; use po, mo or json`);
}

/** The format that a file's extension names, if it names one. */
export function formatOfPath(path: string): CatalogFormat | undefined {
  const names = Object.keys(FORMATS) as CatalogFormat[];
  return names.find((name) => FORMATS[name].extensions.test(path));
}

/** The format that a file's first bytes suggest: PO, unless they are those of MO or JSON. */
export function formatOfBytes(bytes: Uint8Array): CatalogFormat {
  if (byteOrderOf(bytes)) return 'mo';
  // Skips white space, any BOM, and the zero bytes of UTF-16.
  const first = bytes.find((byte) => byte > 0x20 && byte < 0x80);
  return first === '{'.charCodeAt(0) ? 'json' : 'po';
}

/**
 * Reads a PO, MO or JSON file. If you know the format, `parsePo`, `parseMo` or `parseJsonCatalog`
 * bundles less code. Throws a `LexipoError` that lists the file's errors.
 *
 * @example
 * const catalog = parseCatalog(bytes, { filename: 'nl.mo' });
 */
export function parseCatalog(bytes: Uint8Array, options: ParseCatalogOptions = {}): Catalog {
  const format = options.format ?? formatOfPath(options.filename ?? '') ?? formatOfBytes(bytes);
  return formatNamed(format).parse(bytes, options);
}

/**
 * The bytes of a catalog in a format that is chosen at run time. If you know the format,
 * `encodePo`, `compileMo` or `stringifyJson` bundles less code. Throws a `LexipoError` for what the
 * format or the charset cannot hold.
 *
 * @example
 * const mo = encodeCatalog(parsePo(text), 'mo', { useFuzzy: true });
 */
export function encodeCatalog(
  catalog: Catalog,
  format: CatalogFormat,
  options?: EncodeCatalogOptions,
): Uint8Array {
  return formatNamed(format).encode(catalog, options ?? {});
}

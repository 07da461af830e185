import { formatOfBytes, refuseContradictedCharset } from '@lexipo/core';
import { fail, inFile, LexipoError } from '@lexipo/utils';
import { encodeExportedPo, parseReturnedPo } from './po.js';
import type { DomainCatalog, ExchangeFormatName, ExchangeOptions, ReturnedFile } from './types.js';
import { parseXliff } from './xliff/read.js';
import { encodeXliff12, encodeXliff20 } from './xliff/write.js';
import { parseXlsx } from './xlsx/read.js';
import { encodeXlsx } from './xlsx/write.js';

interface ExchangeFormat {
  extensions: RegExp;
  encode(catalogs: readonly DomainCatalog[], options: ExchangeOptions): Uint8Array;
  parse(bytes: Uint8Array, filename: string | undefined): ReturnedFile;
}

/** Of two formats with one extension, the first is the default. */
const FORMATS: Record<ExchangeFormatName, ExchangeFormat> = {
  xlsx: { extensions: /\.xlsx$/i, encode: encodeXlsx, parse: parseXlsx },
  'xliff-1.2': { extensions: /\.(?:xlf|xliff)$/i, encode: encodeXliff12, parse: parseXliff },
  'xliff-2.0': { extensions: /\.(?:xlf|xliff)$/i, encode: encodeXliff20, parse: parseXliff },
  po: { extensions: /\.po$/i, encode: encodeExportedPo, parse: parseReturnedPo },
};

function refuseCsv(path: string | undefined): void {
  if (!/\.[ct]sv$/i.test(path ?? '')) return;
  const message =
    'lexipo leaves out CSV, because spreadsheets change its text: 007 becomes 7, 1/2 a date and =1+1 a formula; use .xlsx';
  fail('exchange-format', message, { file: path });
}

const namedFormat = (path: string): ExchangeFormatName | undefined =>
  (Object.keys(FORMATS) as ExchangeFormatName[]).find((name) =>
    FORMATS[name].extensions.test(path),
  );

/**
 * The format that a file's extension asks for; for XLIFF that is version 1.2.
 *
 * @throws A `LexipoError` with the code `exchange-format` for any other extension, such as `.csv`.
 */
export function exchangeFormatOfPath(path: string): ExchangeFormatName {
  refuseCsv(path);
  const message = 'the name must end in .xlsx, .xlf, .xliff or .po';
  return namedFormat(path) ?? fail('exchange-format', message, { file: path });
}

/**
 * A file for a translator, with a record of what it held, which {@link parseExchange} reads back.
 *
 * @throws A `LexipoError` for a message that is defined twice, for more than 64 MiB of XML, and
 * for domains with different plural rules in one PO file.
 * @example
 * const bytes = encodeExchange([{ domain: 'shop', catalog }], 'xlsx', { locale: 'nl' });
 */
export function encodeExchange(
  catalogs: readonly DomainCatalog[],
  format: ExchangeFormatName,
  options: ExchangeOptions,
): Uint8Array {
  for (const { catalog } of catalogs) {
    const duplicates = catalog.duplicates();
    if (duplicates.length > 0) throw new LexipoError(duplicates);
    refuseContradictedCharset(catalog);
  }
  return FORMATS[format].encode(catalogs, options);
}

/** People rename files, so the contents decide. */
function formatOfContents(bytes: Uint8Array, filename = ''): ExchangeFormatName {
  const startsWith = (...magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);
  if (startsWith(0x50, 0x4b)) return 'xlsx';
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    fail(
      'exchange-format',
      'this is an old .xls file, or has a password; save it as a plain .xlsx',
    );
  }
  // Skips white space, any BOM, and the zero bytes of UTF-16.
  const first = bytes.find((byte) => byte > 0x20 && byte < 0x80);
  if (first === undefined) fail('exchange-broken', 'the file is empty');
  if (first === '<'.charCodeAt(0) && namedFormat(filename) !== 'po') return 'xliff-1.2';
  const isPo = formatOfBytes(bytes) === 'po' && (namedFormat(filename) ?? 'po') === 'po';
  return isPo
    ? 'po'
    : fail('exchange-format', 'this is not the XLSX, XLIFF or PO file that its name says');
}

/**
 * Reads an XLSX, XLIFF or PO file that a translator returns. A diagnostic's line is the row of a sheet.
 *
 * @throws A `LexipoError` for a file that is broken, ambiguous, in another format, or that unpacks
 * to more than 64 MiB of XML.
 * @example
 * const [{ sent, returned }] = parseExchange(bytes, { filename: 'nl.xlsx' }).catalogs;
 */
export function parseExchange(
  bytes: Uint8Array,
  { filename }: { filename?: string } = {},
): ReturnedFile {
  refuseCsv(filename);
  const { catalogs, diagnostics } = inFile(filename, () =>
    FORMATS[formatOfContents(bytes, filename)].parse(bytes, filename),
  );
  for (const { returned } of catalogs) returned.filename ??= filename;
  return { catalogs, diagnostics: diagnostics.map((found) => ({ file: filename, ...found })) };
}

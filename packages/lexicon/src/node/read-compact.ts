import { type Catalog, parseCatalog } from '@lexipo/core';
import { type DiagnosticHandler, LexipoError } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { type CompactOptions, CompactTable } from '../compact-table.js';

/** How `readCompactTable` reads a file. */
export interface ReadCompactOptions extends CompactOptions {
  /** Overrules the charset in the file's header. */
  charset?: string;
  /** For a file whose header names no charset. UTF-8 by default. */
  fallbackCharset?: string;
  /** Skips broken entries, and tells `onDiagnostic` of them. */
  tolerant?: boolean;
}

/** A compact table that knows the file that it came from. */
export interface CompactFile extends CompactTable {
  readonly filename: string;
  /** The charset that the file is in. */
  readonly originalCharset: string;
}

function read(path: string, { charset, fallbackCharset, tolerant }: ReadCompactOptions): Catalog {
  const bytes = readBytes(path);
  const parseAs = (name: string | undefined): Catalog =>
    parseCatalog(bytes, { filename: path, charset: name, tolerant });
  if (charset || !fallbackCharset) return parseAs(charset);
  try {
    const catalog = parseAs(undefined);
    return catalog.header.charset ? catalog : parseAs(fallbackCharset);
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    const catalog = parseAs(fallbackCharset);
    if (catalog.header.charset) throw error;
    return catalog;
  }
}

/**
 * Reads a PO, MO or JSON file for translating.
 * @throws A `LexipoError` if the file cannot be read or parsed.
 * @example
 * readCompactTable('locale/shop/pl.po').msgid('Order', 'button');
 */
export function readCompactTable(path: string, options: ReadCompactOptions = {}): CompactFile {
  const catalog = read(path, options);
  const report: DiagnosticHandler = (found) => options.onDiagnostic?.({ file: path, ...found });
  for (const diagnostic of catalog.diagnostics) report(diagnostic);
  for (const { location } of catalog.directives) {
    const message = 'includes are not followed at run time: compile this file, or run popp on it';
    report({ code: 'lexicon-include', severity: 'warning', message, ...location });
  }
  const table = new CompactTable(catalog, { useFuzzy: options.useFuzzy, onDiagnostic: report });
  return Object.assign(table, { filename: path, originalCharset: catalog.charset });
}

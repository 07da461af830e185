import type { ParseOptions, StringifyOptions } from '@lexipo/core';
import { readCatalog, writeCatalog } from '@lexipo/core/node';
import { fail } from '@lexipo/utils';
import { EditableTable } from '../editable/editable-table.js';

/**
 * Reads a catalog for editing.
 * @throws A `LexipoError` if the file cannot be read or parsed.
 */
export function readEditableTable(
  path: string,
  options?: Omit<ParseOptions, 'filename'>,
): EditableTable {
  return new EditableTable(readCatalog(path, options));
}

/**
 * Replaces a file atomically; by default the table's own. False if it held these bytes.
 * @throws A `LexipoError`: `lexicon-no-filename`, or because the file cannot be written.
 */
export function writeEditableTable(
  table: EditableTable,
  path: string | undefined = table.filename,
  options?: StringifyOptions,
): boolean {
  if (path === undefined) fail('lexicon-no-filename', 'this table has no file name: give a path');
  return writeCatalog(path, table.catalog, options);
}

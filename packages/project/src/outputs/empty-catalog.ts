import { parsePo } from '@lexipo/core';
import type { Diagnostic } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { isFile, statOf } from '../paths.js';
import type { CatalogFile } from '../project.js';
import type { Output } from './encode.js';

/** A larger file holds more than a header, and need not be parsed again to learn that. */
const MAX_HEADER_BYTES = 8192;

/** A file of all languages is JSON, with the messages of each under its locale. */
function holdsLanguage(path: string, locale: string): boolean {
  if (!isFile(path)) return false;
  const text = Buffer.from(readBytes(path)).toString().replace(/\s/g, '');
  return text.includes(`${JSON.stringify(locale)}:{"`);
}

/**
 * A failed download or a full disk leaves a catalog without messages. If that would shrink an
 * output, this gives an error for an empty file, and a warning for one that has a header.
 */
export function emptyCatalogFault(
  { path, locale }: CatalogFile,
  bytes: Uint8Array,
  outputs: readonly Output[],
  joinedPaths: readonly string[],
): Diagnostic | undefined {
  if (bytes.length > MAX_HEADER_BYTES) return undefined;
  const { entries, directives, headerEntry } = parsePo(bytes, { tolerant: true });
  if (entries.length > 0 || directives.length > 0) return undefined;
  const shrunk =
    outputs.find((output) => (statOf(output.path)?.size ?? 0) > output.data.length)?.path ??
    joinedPaths.find((joined) => holdsLanguage(joined, locale));
  if (!shrunk) return undefined;
  const message = headerEntry
    ? `this catalog has no messages, so ${shrunk} loses its translations`
    : `this catalog is empty, so ${shrunk} is kept as it is; restore the catalog, or delete that file`;
  const severity = headerEntry ? 'warning' : 'error';
  return { code: 'output-empty-catalog', severity, message, file: path };
}

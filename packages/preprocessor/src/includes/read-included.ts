import {
  type Catalog,
  Entry,
  holdsFlags,
  IncludeDirective,
  type Item,
  parsePo,
  RawText,
  refuseContradictedCharset,
} from '@lexipo/core';
import { isError, LexipoError } from '@lexipo/utils';
import type { LoadedFile } from '../loader.js';

/**
 * Parses an included file. One that is not PO at all gives undefined, and its errors are withheld:
 * they quote its lines, and a directive can name any file, such as one that holds passwords.
 */
export function parseIncluded(file: LoadedFile, tolerant: boolean): Catalog | undefined {
  let catalog: Catalog;
  try {
    catalog = parsePo(file.content, { filename: file.filename, tolerant: true });
  } catch (error) {
    if (error instanceof LexipoError && error.code === 'po-wrong-format') return undefined;
    throw error;
  }
  refuseContradictedCharset(catalog);
  if (!catalog.diagnostics.some(isError)) return catalog;
  if (catalog.items.every((item) => item instanceof RawText)) return undefined;
  if (!tolerant) throw new LexipoError(catalog.diagnostics);
  return catalog;
}

/** The header and the domain describe the included file, not the one that includes it. */
export function contributes(item: Item): boolean {
  if (item instanceof IncludeDirective) return true;
  if (item instanceof Entry) return !item.isHeader;
  if (item.kind !== 'comment') return item.kind === 'broken';
  return item.owner ? !item.owner.isHeader : !holdsFlags(item);
}

const NOT_ASCII = /[^\0-\x7f]/;

/** Looks at the messages too, since octal escapes spell other characters in ASCII. */
export function isAscii({ content }: LoadedFile, { entries }: Catalog): boolean {
  const isText = typeof content === 'string';
  if (isText ? NOT_ASCII.test(content) : content.some((byte) => byte >= 0x80)) return false;
  return !entries.some((entry) =>
    NOT_ASCII.test([entry.key, entry.msgidPlural, entry.msgstr].join()),
  );
}

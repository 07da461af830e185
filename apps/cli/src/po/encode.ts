import {
  type Catalog,
  type CatalogFormat,
  Entry,
  encodeCatalog,
  IncludeDirective,
  sortCatalog,
} from '@lexipo/core';
import { quoted } from '@lexipo/utils';
import type { Input } from './input.js';
import { rewriteJson } from './rewrite-json.js';
import { counted, type Session, warn } from './session.js';

export interface OutputOptions {
  format: CatalogFormat;
  reformat?: boolean;
  /** The file that the catalog was read from, if this is a new version of it. */
  rewritten?: Input;
  /** Whoever compiles knows what MO leaves out. */
  isCompiling?: boolean;
}

function warnOfWhatMoLacks(session: Session, catalog: Catalog, rewritten?: Input): void {
  const lacking = (what: string): void =>
    warn(session, 'mo-left-out', `an MO file cannot hold ${what}`, catalog.filename);
  const dropped = catalog.items.filter((item) => {
    if (!(item instanceof Entry)) return item instanceof IncludeDirective;
    if (item.isHeader) return false;
    return item.obsolete || !item.msgstr[0] || (item.fuzzy && !session.flags['use-fuzzy']);
  });
  const [first] = dropped as (Entry | IncludeDirective)[];
  if (first) {
    const name = quoted(first instanceof Entry ? first.msgid : first.path);
    const count = counted(dropped.length, 'item');
    lacking(`fuzzy, empty or obsolete messages, or directives: ${count} left out, first ${name}`);
  }
  if (rewritten?.format === 'mo' && catalog.header.has('POT-Creation-Date')) {
    lacking('POT-Creation-Date as msgfmt writes it today: that field is left out');
  }
}

export function encodeOutput(
  session: Session,
  catalog: Catalog,
  options: OutputOptions,
): Uint8Array {
  const { flags, reporter } = session;
  const { format, reformat, rewritten, isCompiling } = options;
  if (flags['sort-output']) sortCatalog(catalog);
  if (format !== 'mo') {
    // Both definitions are kept, so nothing is lost yet. Compiling will refuse them.
    for (const found of catalog.duplicates()) reporter.report({ ...found, severity: 'warning' });
  } else if (!isCompiling) warnOfWhatMoLacks(session, catalog, rewritten);
  if (format === 'json' && rewritten?.format === 'json') {
    return rewriteJson(rewritten.bytes, catalog, reformat);
  }
  const { width, wrap, 'use-fuzzy': useFuzzy } = flags;
  return encodeCatalog(catalog, format, { reformat, width, wrap, useFuzzy });
}

import { usageError } from '@lexipo/command-kit';
import {
  type Catalog,
  type CatalogFormat,
  type CompileOptions,
  Entry,
  encodeCatalog,
  GNU_VERSIONS,
  IncludeDirective,
  parseGnuVersion,
  rewriteJson,
  sortCatalog,
} from '@lexipo/core';
import { quoted } from '@lexipo/utils';
import type { Input } from './input.js';
import { counted, type Session, warn } from './session.js';

/** How one catalog is to be written. */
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

/** What the flags say about MO files and the release of GNU gettext. A bad one is a usage error. */
export function compileOptionsOf({ flags }: Session): CompileOptions {
  const { 'use-fuzzy': useFuzzy, 'gnu-version': version, redundancy } = flags;
  const gnuVersion = version === undefined ? undefined : parseGnuVersion(version);
  if (version !== undefined && !gnuVersion) {
    usageError(`--gnu-version takes one of ${GNU_VERSIONS.join(', ')}, not ${quoted(version)}`);
  }
  // Whoever names the output's charset wants it in an MO file too.
  const convert = flags.convert ?? (flags.charset === undefined ? undefined : false);
  return { useFuzzy, gnuVersion, convert, redundancy };
}

/** The bytes of the output. Warns of what the format cannot hold. */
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
  const compiling = compileOptionsOf(session);
  // An edit of an MO file keeps its charset, as that of a PO file does.
  if (rewritten?.format === 'mo') compiling.convert ??= false;
  const { width, wrap } = flags;
  return encodeCatalog(catalog, format, { reformat, width, wrap, ...compiling });
}

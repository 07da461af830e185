import { usageError } from '@lexipo/command-kit';
import {
  type Catalog,
  type CompileOptions,
  Entry,
  encodeCatalog,
  GNU_VERSIONS,
  IncludeDirective,
  parseGnuVersion,
  rewriteJson,
  sortCatalog,
} from '@lexipo/core';
import { outputPluralForms, unfilledPluralWarnings } from '@lexipo/core/internal';
import { encodeOutput as encodeForRunTime, type OutputFormatName } from '@lexipo/formats';
import { quoted } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import type { Input } from './input.js';
import { type Session, warn } from './session.js';

/** How one catalog is to be written. */
export interface OutputOptions {
  format: OutputFormatName;
  reformat?: boolean;
  /** The file that the catalog was read from, if this is a new version of it. */
  rewritten?: Input;
  /** Whether only what a program may show is wanted, so that leaving out the rest needs no warning. */
  isForRunTime?: boolean;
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

/** For JSON that a program may load. With `--noinclude` it is an exact copy, and keeps the field. */
export function replaceUnfilledPluralForms({ flags, reporter }: Session, catalog: Catalog): void {
  const [warning] = flags.include === false ? [] : unfilledPluralWarnings(catalog);
  if (!warning) return;
  reporter.report(warning);
  catalog.header.pluralForms = outputPluralForms(catalog);
}

/** The bytes of the output. Warns of what the format cannot hold. */
export function encodeOutput(
  session: Session,
  catalog: Catalog,
  options: OutputOptions,
): Uint8Array {
  const { flags, reporter } = session;
  const { format, reformat, rewritten, isForRunTime } = options;
  if (flags['sort-output']) sortCatalog(catalog);
  const { width, wrap } = flags;
  if (isForRunTime || format === 'mo') unfilledPluralWarnings(catalog).forEach(reporter.report);
  if (isForRunTime || !(format === 'po' || format === 'mo' || format === 'json')) {
    const settings = { width, wrap, domain: flags.domain, onDiagnostic: reporter.report };
    return encodeForRunTime(catalog, format, { ...settings, ...compileOptionsOf(session) });
  }
  if (format !== 'mo') {
    // Both definitions are kept, so nothing is lost yet. Compiling will refuse them.
    for (const found of catalog.duplicates()) reporter.report({ ...found, severity: 'warning' });
  } else warnOfWhatMoLacks(session, catalog, rewritten);
  if (format === 'json' && rewritten?.format === 'json') {
    return rewriteJson(rewritten.bytes, catalog, reformat);
  }
  const compiling = compileOptionsOf(session);
  // An edit of an MO file keeps its charset, as that of a PO file does.
  if (rewritten?.format === 'mo') compiling.convert ??= false;
  return encodeCatalog(catalog, format, { reformat, width, wrap, ...compiling });
}

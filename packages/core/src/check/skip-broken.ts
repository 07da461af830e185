import { type Diagnostic, isError, quoted } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import { describeDuplicate, findDuplicates } from '../model/duplicates.js';
import { Entry } from '../model/entry.js';
import { type Item, RawText } from '../model/items.js';
import { type CheckOptions, checkEntries, isCompiled } from './check.js';

/** Syntax errors that spoil only one entry, unlike a conflict marker or a file that is cut off. */
const LOCAL_SYNTAX_FAULTS = [
  'po-bad-escape',
  'po-curly-quote',
  'po-mixed-obsolete',
  'po-plural-forms',
  'po-syntax',
  'po-too-many-forms',
  'po-unescaped-quote',
  'po-unterminated-string',
];

const STARTS_ENTRY = /^\s*(?:#~\s*)?msg(?:id|ctxt)\b/;
const MO_SEPARATOR = /[\0\x04]/;

function skipped(subject: string, fault: Diagnostic): Diagnostic {
  const message = `${subject} is left out: ${fault.message} (${fault.code})`;
  return { ...fault, code: 'entry-skipped', severity: 'warning', message };
}

function separatorFault(entry: Entry, file: string | undefined): Diagnostic | undefined {
  const { msgctxt = '', msgid, msgidPlural = '', msgstr } = entry;
  const isFit = !MO_SEPARATOR.test(msgctxt + msgid) && !`${msgidPlural}${msgstr}`.includes('\0');
  if (isFit) return undefined;
  const message = 'it holds NUL or U+0004, which are separators in MO files';
  return { code: 'mo-separator', severity: 'error', message, file, ...entry.location };
}

/** The text that is not PO, and what stands before it if that belongs to the same entry. */
function itemsWithBrokenText(items: readonly Item[]): Set<Item> {
  const brokenItems = new Set<Item>();
  for (const [index, item] of items.entries()) {
    if (!(item instanceof RawText) || item.kind !== 'broken') continue;
    brokenItems.add(item);
    const before = items[index - 1];
    // An entry whose next line is broken was read only that far.
    const isCutShort = before instanceof Entry && !STARTS_ENTRY.test(item.text);
    if (isCutShort || (before instanceof RawText && before.kind === 'comment'))
      brokenItems.add(before);
  }
  return brokenItems;
}

/** Removes the broken text, and its errors from `catalog.diagnostics`, if the header is whole. */
function dropBrokenText(catalog: Catalog): Diagnostic[] {
  const { items, headerEntry, diagnostics } = catalog;
  const errors = diagnostics.filter(isError);
  const areLocal = errors.every(({ code }) => LOCAL_SYNTAX_FAULTS.includes(code));
  if (errors.length === 0 || !areLocal) return [];
  const brokenItems = itemsWithBrokenText(items);
  if (!headerEntry || brokenItems.has(headerEntry)) return [];

  const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic));
  diagnostics.length = 0;
  for (const warning of warnings) diagnostics.push(warning);
  catalog.setItems(items.filter((item) => !brokenItems.has(item)));
  return errors.map((error) => skipped('an entry', error));
}

/**
 * Removes each entry for which the check has an error, so that its message falls back to the msgid,
 * and returns a warning `entry-skipped` that names it. Of two definitions the first stays. An error
 * in the header removes nothing, and comes back as a warning. It never throws.
 *
 * Use it on a catalog that is about to be compiled, and never on one that is written back. If that
 * was read with `tolerant`, entries with broken syntax are left out too, and their errors leave
 * `catalog.diagnostics`. An error that stays there harms the whole file, and should stop the build.
 *
 * @example
 * const catalog = parsePo(text, { tolerant: true });
 * for (const warning of skipBrokenEntries(catalog)) console.warn(renderDiagnostic(warning));
 * if (!catalog.diagnostics.some(isError)) writeFileSync('nl.mo', compileMo(catalog));
 */
export function skipBrokenEntries(catalog: Catalog, options: CheckOptions = {}): Diagnostic[] {
  const warnings = dropBrokenText(catalog);
  const broken = new Set<Item>();
  const skip = (entry: Entry, fault: Diagnostic | undefined): void => {
    if (!fault || broken.has(entry)) return;
    broken.add(entry);
    warnings.push(skipped(entry.isHeader ? 'a header' : quoted(entry.msgid), fault));
  };
  for (const [entry, first] of findDuplicates(catalog.items)) {
    skip(entry, describeDuplicate(entry, first, catalog.filename));
  }
  for (const [entry, diagnostics] of checkEntries(catalog, options)) {
    const errors = diagnostics.filter(isError);
    if (entry && !entry.isHeader) skip(entry, errors[0]);
    else for (const error of errors) warnings.push({ ...error, severity: 'warning' });
  }
  for (const entry of catalog.entries) {
    if (isCompiled(entry, options)) skip(entry, separatorFault(entry, catalog.filename));
  }
  if (broken.size > 0) catalog.setItems(catalog.items.filter((item) => !broken.has(item)));
  return warnings;
}

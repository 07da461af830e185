import type { Diagnostic } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { checkEdges } from './edges.js';
import type { Finding } from './finding.js';
import { checkGnuHeader } from './gnu-header.js';
import { checkGnuSyntax } from './gnu-syntax.js';
import { checkHeader } from './header.js';
import { checkLanguage } from './language.js';
import { PlaceholderCheck } from './placeholders.js';
import { checkUnfilledRule, PluralCheck } from './plurals.js';
import { applySeverities, type Severities } from './severities.js';

/** The options of {@link checkCatalog}. */
export interface CheckOptions {
  /** Also check fuzzy entries, for a catalog that will be compiled with them. */
  useFuzzy?: boolean | undefined;
  /** Codes to drop, or to give another severity: `{ 'check-whitespace': 'off' }`. */
  severities?: Severities | undefined;
  /**
   * The syntaxes of the program's placeholders: `printf`, `python`, `ruby`, `qt`, `dollar`, `braces`,
   * `double-braces`, `icu`, or delimiters around the word "name", such as `[[name]]`. With this,
   * nothing is guessed, and a mismatch is an error. An item that is none of these is ignored.
   */
  placeholders?: readonly string[] | undefined;
}

/** The diagnostics of one entry, or of the header if there is no entry. */
export type EntryDiagnostics = [entry: Entry | undefined, diagnostics: Diagnostic[]];

/** Whether the entry would go into an MO file. */
export function isCompiled(entry: Entry, { useFuzzy }: CheckOptions): boolean {
  return !entry.obsolete && Boolean(entry.msgstr[0]) && (useFuzzy === true || !entry.fuzzy);
}

function checkTranslations(
  entries: readonly Entry[],
  plurals: PluralCheck,
  placeholders: PlaceholderCheck,
): Map<Entry, Finding[]> {
  const faulty = new Map<Entry, Finding[]>();
  for (const entry of entries) {
    const ofForms = plurals.checkForms(entry);
    const ofEdges = checkEdges(entry);
    const ofPlaceholders = placeholders.check(entry);
    if (ofForms.length + ofEdges.length + ofPlaceholders.length === 0) continue;
    faulty.set(
      entry,
      ofForms.concat(plurals.softenUnusedForms(entry, [...ofEdges, ...ofPlaceholders])),
    );
  }
  return faulty;
}

/** The header's diagnostics first, and then those of each entry that has any. */
export function checkEntries(catalog: Catalog, options: CheckOptions): EntryDiagnostics[] {
  const place = (entry: Entry | undefined, findings: readonly Finding[]): Diagnostic[] => {
    const diagnostics = findings
      .filter(({ code }) => !entry?.hasFlag(`ignore-${code}`))
      .map(({ code, severity, message, form, location: given }) => {
        const location =
          given ?? (form === undefined ? entry?.location : entry?.msgstrLocation(form));
        return { code, severity, message, file: catalog.filename, ...location };
      });
    return applySeverities(diagnostics, options.severities);
  };
  const compiled = catalog.entries.filter((entry) => isCompiled(entry, options));
  const hasPlurals = compiled.some((entry) => entry.msgidPlural !== undefined);
  const plurals = new PluralCheck(catalog.header.pluralForms, hasPlurals);
  const placeholders = new PlaceholderCheck(
    catalog.entries,
    (entry, form) => plurals.isRareForm(entry, form),
    options.placeholders,
  );

  const ofHeader = [
    ...checkHeader(catalog),
    ...(plurals.fault ? [plurals.fault] : checkUnfilledRule(catalog, compiled.length > 0)),
    ...checkGnuHeader(catalog, plurals.rule),
    ...checkLanguage(catalog, plurals.fault ? undefined : plurals.rule),
  ];
  const results: EntryDiagnostics[] = [[undefined, place(catalog.headerEntry, ofHeader)]];
  for (const [entry, findings] of checkTranslations(compiled, plurals, placeholders)) {
    results.push([entry, place(entry, findings)]);
  }
  for (const [entry, finding] of checkGnuSyntax(catalog)) {
    results.push([entry, place(entry, [finding])]);
  }
  return results;
}

/**
 * Finds what would go wrong at run time. Only the entries that would be compiled are checked, and
 * an entry with the flag `ignore-CODE` is spared that code. The faults found while reading are not
 * repeated: they are in `catalog.diagnostics`. It never throws.
 *
 * @example
 * const diagnostics = checkCatalog(parsePo(text), { severities: { 'check-whitespace': 'off' } });
 */
export function checkCatalog(catalog: Catalog, options: CheckOptions = {}): Diagnostic[] {
  return checkEntries(catalog, options)
    .flatMap(([, diagnostics]) => diagnostics)
    .concat(applySeverities(catalog.duplicates(), options.severities));
}

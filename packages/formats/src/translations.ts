// What all formats of other run times start from.
import {
  type Catalog,
  type Entry,
  type PluralRule,
  parsePluralForms,
  refuseContradictedCharset,
} from '@lexipo/core';
import { outputPluralForms } from '@lexipo/core/internal';
import { fail, inFile, LexipoError, quoted } from '@lexipo/utils';
import type { OutputOptions } from './format.js';

const ENGLISH_RULE = 'nplurals=2; plural=n != 1;';

/** The translations that a program may show: those that an MO file would hold. */
export function liveEntries(catalog: Catalog, { useFuzzy }: OutputOptions): Entry[] {
  const duplicates = catalog.duplicates();
  if (duplicates.length > 0) throw new LexipoError(duplicates);
  refuseContradictedCharset(catalog);
  return catalog.entries.filter(
    (entry) => !entry.obsolete && Boolean(entry.msgstr[0]) && (useFuzzy || !entry.fuzzy),
  );
}

/** The language of an output. Throws if neither the options nor the header name it. */
export function localeOf(catalog: Catalog, options: OutputOptions): string {
  const message = 'this format needs the language, and the header has no Language';
  return (
    options.locale ??
    catalog.header.language ??
    fail('header-bad-value', message, { file: catalog.filename })
  );
}

export const domainOf = (catalog: Catalog, options: OutputOptions): string =>
  options.domain ?? catalog.domain ?? 'messages';

/**
 * The catalog's plural rule, and its text in the one spelling that Jed, Tannin and WordPress all
 * read: each of them fails on some blanks or a missing `;` that gettext allows.
 */
export function pluralsOf(
  catalog: Catalog,
  { locale }: OutputOptions,
): { rule: PluralRule; text: string } {
  const written = outputPluralForms(catalog, locale) ?? ENGLISH_RULE;
  const rule = inFile(catalog.filename, () => parsePluralForms(written));
  const expression = /plural\s*=([^;]*)/i.exec(written)?.[1]?.trim();
  return { rule, text: `nplurals=${rule.nplurals}; plural=${expression};` };
}

/** A text for each form of the rule. An empty form gets the source text, so no blank is shown. */
export function filledForms({ msgid, msgidPlural, msgstr }: Entry, rule: PluralRule): string[] {
  if (msgidPlural === undefined) return msgstr;
  return Array.from(
    { length: Math.max(rule.nplurals, msgstr.length) },
    (_, form) => msgstr[form] || (form === rule.index(1) ? msgid : msgidPlural),
  );
}

/** Leaves out, with a warning, each entry that needs a key which an earlier entry has. */
export function withoutKeyCollisions(
  entries: readonly Entry[],
  keysOf: (entry: Entry) => string[],
  { onDiagnostic }: OutputOptions,
): Entry[] {
  const taken = new Set<string>();
  return entries.filter((entry) => {
    const keys = keysOf(entry);
    const clash = keys.find((key) => taken.has(key));
    if (clash === undefined) {
      for (const key of keys) taken.add(key);
      return true;
    }
    const message = `${quoted(entry.msgid)} is left out, because another message has its key ${quoted(clash)} in this format`;
    onDiagnostic?.({ code: 'key-collision', severity: 'warning', message, ...entry.location });
    return false;
  });
}

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Indented unless `pretty` is false: projects commit these files, and git merges by line. */
export function jsonText(value: unknown, { pretty = true }: OutputOptions): string {
  return `${JSON.stringify(value, undefined, pretty ? 2 : 0)}\n`;
}

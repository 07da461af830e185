// Python refuses an MO file whose Plural-Forms is empty or still the template's text, and with it
// the whole language. So no output has such a field.
import type { Diagnostic } from '@lexipo/utils';
import { Catalog } from '../model/catalog.js';
import { pluralFormsFor } from '../plural/language-rules.js';
import { parsePluralForms } from '../plural/rule.js';

const isUnfilled = (rule: string): boolean =>
  rule === '' || /\b(?:INTEGER|EXPRESSION)\b/.test(rule);

/** Whether the header has a `Plural-Forms` field that is empty or still the template's text. */
export function hasUnfilledPluralForms({ header }: Catalog): boolean {
  const rule = header.get('Plural-Forms');
  return rule !== undefined && isUnfilled(rule);
}

/**
 * The plural rule for an output: the header's, or else that of the language, if there are
 * translated plurals and each has as many forms as that rule.
 */
export function outputPluralForms(catalog: Catalog, locale?: string): string | undefined {
  const own = catalog.header.pluralForms;
  if (own !== undefined && !isUnfilled(own)) return own;
  const rule = pluralFormsFor(catalog.header.language ?? locale ?? '');
  if (rule === undefined) return undefined;
  const { nplurals } = parsePluralForms(rule);
  const plurals = catalog.entries.filter(
    (entry) =>
      entry.msgidPlural !== undefined && entry.msgstr[0] && !entry.obsolete && !entry.fuzzy,
  );
  const fits = plurals.length > 0 && plurals.every(({ msgstr }) => msgstr.length === nplurals);
  return fits ? rule : undefined;
}

/** The text of a header, with an unfilled plural rule replaced or left out. */
export function withUsablePluralForms(headerText: string, catalog: Catalog): string {
  if (!hasUnfilledPluralForms(catalog)) return headerText;
  const copy = new Catalog();
  const entry = copy.add({ msgid: '', msgstr: headerText });
  copy.header.pluralForms = outputPluralForms(catalog);
  return entry.msgstr[0] ?? '';
}

/** Says what an output has in place of an unfilled rule. A template, which has no translations, gets none. */
export function unfilledPluralWarnings(catalog: Catalog): Diagnostic[] {
  if (!hasUnfilledPluralForms(catalog) || !catalog.entries.some((entry) => entry.translated))
    return [];
  const outcome = outputPluralForms(catalog) ? "the language's usual rule" : 'no rule of its own';
  const message = `Plural-Forms is not filled in, so the output has ${outcome}`;
  const place = { file: catalog.filename, ...catalog.headerEntry?.location };
  return [{ code: 'check-plural-unfilled', severity: 'warning', message, ...place }];
}

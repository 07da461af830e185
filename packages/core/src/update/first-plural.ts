import { type Diagnostic, quoted } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import { pluralFormsFor } from '../plural/language-rules.js';
import { pluralRuleOf } from '../plural/rule.js';
import { fitEmptyForms } from './plural-shape.js';

/**
 * Gives a catalog whose `Plural-Forms` is missing, empty or still the template's text the rule of
 * its language, so that translators get the right number of forms. Warns if it cannot. A rule that
 * a person wrote stays even if it is faulty: the checks report that one.
 */
export function startPluralRule(catalog: Catalog, language: string | undefined): Diagnostic[] {
  const { header, filename: file } = catalog;
  if (language === undefined || !/^$|INTEGER|EXPRESSION/.test(header.pluralForms ?? '')) return [];
  const rule = pluralFormsFor(language);
  const { nplurals } = pluralRuleOf(rule);
  const plurals = catalog.entries.filter(
    ({ msgidPlural, obsolete }) => msgidPlural !== undefined && !obsolete,
  );
  const fits = plurals.every(({ translated, msgstr }) => !translated || msgstr.length === nplurals);
  if (rule === undefined || !fits) {
    const cause = `no plural rule ${fits ? 'is known' : 'fits the translated plurals'}`;
    const message = `${cause} for ${quoted(language)}: fill in Plural-Forms`;
    return [{ code: 'plural-unknown-language', severity: 'warning', message, file }];
  }
  if (!catalog.headerEntry) header.charset = catalog.charset;
  header.pluralForms = rule;
  for (const entry of plurals) fitEmptyForms(entry, nplurals);
  return [];
}

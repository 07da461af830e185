import type { Entry, PluralRule } from '@lexipo/core';
import { parseLocale } from '@lexipo/utils';
import type { OutputFormat } from './format.js';
import {
  filledForms,
  jsonText,
  liveEntries,
  localeOf,
  pluralsOf,
  utf8,
  withoutKeyCollisions,
} from './translations.js';

/** In a fixed order, because that of `Intl` differs between versions of Node. */
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

/** French and Spanish have a category for whole millions. */
const SAMPLE_COUNTS = [...Array(200).keys(), 1_000_000];

function intlRulesOf(locale: string): Intl.PluralRules {
  const { language = 'en', territory } = parseLocale(locale) ?? {};
  const tag = territory ? `${language}-${territory}` : language;
  // Without the second choice, an unknown language would get the rule of this machine's locale.
  return new Intl.PluralRules(/^[a-z]{2,3}\b/.test(tag) ? [tag, 'en'] : 'en');
}

function commonest(forms: readonly number[]): number | undefined {
  const countOf = (form: number): number => forms.filter((other) => other === form).length;
  return [...new Set(forms)].sort((a, b) => countOf(b) - countOf(a))[0];
}

/** i18next names plural forms by CLDR's categories. This finds the catalog's form for each. */
function formsByCategory(rule: PluralRule, locale: string): Map<string, number> {
  const intl = intlRulesOf(locale);
  const used = new Set(SAMPLE_COUNTS.map(rule.index));
  // Some catalogs have a form that no whole number takes. It is meant for fractions.
  const forFractions =
    [...Array(rule.nplurals).keys()].find((form) => !used.has(form)) ?? rule.index(2);
  const { pluralCategories } = intl.resolvedOptions();
  const forms = new Map<string, number>();
  for (const category of CATEGORIES.filter((each) => pluralCategories.includes(each))) {
    const counts = SAMPLE_COUNTS.filter((count) => intl.select(count) === category);
    // Where the two rules disagree on 0 alone, the key `_zero` below settles it.
    const deciding = counts.length > 1 ? counts.filter((count) => count > 0) : counts;
    forms.set(category, commonest(deciding.map(rule.index)) ?? forFractions);
  }
  const differsOnZero = forms.get(intl.select(0)) !== rule.index(0);
  if (differsOnZero && !forms.has('zero')) forms.set('zero', rule.index(0));
  return forms;
}

/** Flat keys, for i18next with `keySeparator: false` and `nsSeparator: false`. */
export const i18next: OutputFormat = {
  extension: 'json',
  encode(catalog, options) {
    const { rule } = pluralsOf(catalog, options);
    const categories = formsByCategory(rule, localeOf(catalog, options));
    const pairsOf = (entry: Entry): [key: string, text: string][] => {
      const key = entry.msgctxt ? `${entry.msgid}_${entry.msgctxt}` : entry.msgid;
      if (entry.msgidPlural === undefined) return [[key, entry.msgstr.join('')]];
      const forms = filledForms(entry, rule);
      return [...categories].map(([category, form]) => [`${key}_${category}`, forms[form] ?? '']);
    };
    const keysOf = (entry: Entry): string[] => pairsOf(entry).map(([key]) => key);
    const entries = withoutKeyCollisions(liveEntries(catalog, options), keysOf, options);
    return utf8(jsonText(Object.fromEntries(entries.flatMap(pairsOf)), options));
  },
};

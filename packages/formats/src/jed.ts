import type { Catalog } from '@lexipo/core';
import type { OutputFormat, OutputOptions } from './format.js';
import {
  domainOf,
  filledForms,
  jsonText,
  liveEntries,
  localeOf,
  pluralsOf,
  utf8,
} from './translations.js';

/** One domain in the shape of Jed 1: the key `""` holds its settings, and each other key its forms. */
export function jedMessages(
  catalog: Catalog,
  options: OutputOptions,
  domain: string,
  ruleKey: 'plural_forms' | 'plural-forms',
): object {
  const { rule, text } = pluralsOf(catalog, options);
  return Object.fromEntries([
    ['', { domain, lang: localeOf(catalog, options), [ruleKey]: text }],
    ...liveEntries(catalog, options).map((entry) => [entry.key, filledForms(entry, rule)]),
  ]);
}

export const jed: OutputFormat = {
  extension: 'json',
  encode(catalog, options) {
    const domain = domainOf(catalog, options);
    const messages = jedMessages(catalog, options, domain, 'plural_forms');
    return utf8(jsonText({ domain, locale_data: { [domain]: messages } }, options));
  },
};

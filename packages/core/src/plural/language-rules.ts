import { parseLocale } from '@lexipo/utils';
import { PLURAL_RULES } from '../generated/plural-rules.js';

function ruleListedFor(name: string): string | undefined {
  return PLURAL_RULES.find(([, languages]) => languages.includes(` ${name} `))?.[0];
}

/** The `Plural-Forms` header for a locale such as `pl` or `pt_BR`, if its language is known. */
export function pluralFormsFor(locale: string): string | undefined {
  const { language, territory } = parseLocale(locale) ?? {};
  if (language === undefined) return undefined;
  return (territory && ruleListedFor(`${language}_${territory}`)) || ruleListedFor(language);
}

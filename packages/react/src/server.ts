// Uses no context and no hook, which React's server components lack.
import type { LocaleRequest } from '@lexipo/translator';
import type { AnyDomain, ValueOf } from '@lexipo/translator/internal';
import { type ReactTranslations, translationsOf } from './translations.js';

export type { ReactTranslations };

/**
 * What `useTranslations` gives, for a server component. It loads the reader's catalogs first; one
 * that fails goes to the domain's `onDiagnostic`, and the promise still resolves.
 * @example
 * const { __, __r } = await getTranslations(shop, locale);
 */
export async function getTranslations<Domain extends AnyDomain>(
  domain: Domain,
  locale: LocaleRequest,
): Promise<ReactTranslations<ValueOf<Domain>>> {
  await domain.load(locale);
  return translationsOf(domain, String(locale ?? ''));
}

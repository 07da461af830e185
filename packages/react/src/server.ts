// Uses no context and no hook, which React's server components lack.
import type { Domain, LocaleRequest } from '@lexipo/translator';
import { forReact, type ReactTranslations } from './translations.js';

export type { ReactTranslations };

/**
 * What `useTranslations` gives, for a server component. It loads the reader's catalogs first; one
 * that fails goes to the domain's `onDiagnostic`, and the promise still resolves.
 * @example
 * const { __, __r } = await getTranslations(shop, locale);
 */
export async function getTranslations(
  domain: Domain,
  locale: LocaleRequest,
): Promise<ReactTranslations> {
  await domain.load(locale);
  return forReact(domain.forLocale(locale));
}

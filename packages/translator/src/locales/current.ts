import { host } from '../host.js';
import type { LocaleRequest } from './request.js';

/** A request may be a stranger's header. Only this much of it is read. */
const MAX_REQUEST_LENGTH = 256;

let chosen: LocaleRequest;

/**
 * Sets the locale of the whole program or page. Without one, the environment decides again.
 * @example
 * setLocale('nl-BE');
 */
export function setLocale(locale: LocaleRequest): void {
  chosen = locale;
}

export function environmentLocale(): string | undefined {
  const env = globalThis.process?.env;
  const locale = env?.LC_ALL || env?.LC_MESSAGES || env?.LANG;
  // Scripts set the C locale to get untranslated output, so GNU gettext then ignores LANGUAGE.
  return locale === 'C' || locale === 'POSIX' ? locale : env?.LANGUAGE || locale;
}

/** One text for a request; without one, for the locale of this moment. */
export function requestKey(request: LocaleRequest, ofSystem?: () => LocaleRequest): string {
  const locales =
    request || host.scope?.()?.locale || chosen || ofSystem?.() || globalThis.navigator?.languages;
  const text = String(locales ?? '');
  if (text.length <= MAX_REQUEST_LENGTH) return text;
  // Half an item would be another language, or lose its weight.
  return text.slice(0, MAX_REQUEST_LENGTH).replace(/[^,:]*$/, '');
}

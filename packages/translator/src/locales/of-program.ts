import { host } from '../host.js';
import { chosenLocale } from './current.js';
import type { LocaleRequest } from './request.js';

function environmentLocale(): string | undefined {
  const env = globalThis.process?.env;
  const locale = env?.LC_ALL || env?.LC_MESSAGES || env?.LANG;
  // Scripts set the C locale to get untranslated output, so GNU gettext then ignores LANGUAGE.
  return locale === 'C' || locale === 'POSIX' ? locale : env?.LANGUAGE || locale;
}

/** The locale of `withLocale`, of `setLocale`, or of the environment's variables. */
export function programLocale(): LocaleRequest {
  return host.scope?.()?.locale || chosenLocale() || environmentLocale();
}

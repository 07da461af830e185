import { host } from './host.js';

/** A locale, or several by preference: as an array, as in `LANGUAGE`, or an `Accept-Language` header. */
export type LocaleRequest = string | readonly string[] | null | undefined;

/** A request may be a stranger's header. Only this much of it is read. */
const MAX_REQUEST_LENGTH = 256;

let chosen: LocaleRequest;

/** Sets the locale of the whole program or page. Without one, the environment decides again. */
export function setLocale(locale: LocaleRequest): void {
  chosen = locale;
}

/** One text for a request; without one, for the locale of this moment. */
export function requestKey(request: LocaleRequest): string {
  const env = globalThis.process?.env;
  const locales =
    request ||
    host.scope?.()?.locale ||
    chosen ||
    env?.LANGUAGE ||
    env?.LC_ALL ||
    env?.LC_MESSAGES ||
    env?.LANG ||
    globalThis.navigator?.languages;
  return `${locales ?? ''}`.slice(0, MAX_REQUEST_LENGTH);
}

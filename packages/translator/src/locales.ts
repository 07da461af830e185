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

function environmentLocale(): LocaleRequest {
  const env = globalThis.process?.env;
  const variable = env?.LANGUAGE || env?.LC_ALL || env?.LC_MESSAGES || env?.LANG;
  return variable || globalThis.navigator?.languages;
}

/** One text for a request; without one, for the locale of this moment. */
export function requestKey(request: LocaleRequest): string {
  const text = `${request || host.scope?.()?.locale || chosen || environmentLocale() || ''}`;
  return text.length > MAX_REQUEST_LENGTH
    ? text.slice(0, text.lastIndexOf(',', MAX_REQUEST_LENGTH) + 1)
    : text;
}

/** The locales that are asked for, the most wanted first. */
export function localesOf(request?: LocaleRequest): string[] {
  return requestKey(request)
    .split(/[,:]/)
    .map((choice): [string, number] => {
      const [name, weight = 1] = choice.replace(/\s/g, '').split(/;q=/i);
      return [name!, +weight];
    })
    .filter(([name, weight]) => name && weight)
    .sort((a, b) => b[1] - a[1])
    .map(([name]) => name);
}

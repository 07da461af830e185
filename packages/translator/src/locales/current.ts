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

export const chosenLocale = (): LocaleRequest => chosen;

/** One text for a request; without one, for the locale of the page. No catalog serves `C`. */
export function requestKey(request: LocaleRequest): string {
  const text = String(request || chosen || globalThis.navigator?.languages || 'C');
  if (text.length <= MAX_REQUEST_LENGTH) return text;
  // The last item is dropped whole: cut off, it could name another language or lose its `q=`.
  return text.slice(0, MAX_REQUEST_LENGTH).replace(/[^,:]*$/, '');
}

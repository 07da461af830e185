import type { Context } from './context/settings.js';
import type { Settings } from './domain.js';
import type { LocaleRequest } from './locales.js';

/** What one call of `withLocale` keeps to itself. */
export interface Scope {
  locale: LocaleRequest;
  /** Goes over every domain's own context. */
  context: Context;
  /** What `setContext` has set during the call, by domain. */
  contexts: Map<object, Context>;
}

/** What only Node can do. The `/node` entry fills these in, so browsers carry none of it. */
export const host: {
  scope?: () => Scope | undefined;
  /** Fills the gaps in the settings from their `config` file. */
  readConfig?: (settings: Settings) => Settings;
} = {};

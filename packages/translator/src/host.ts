import type { Translator } from './catalogs/translator.js';
import type { Context } from './context/settings.js';
import type { LocaleRequest } from './locales/request.js';
import type { Settings } from './settings.js';

/** What one call of `withLocale` keeps to itself. */
export interface Scope {
  locale: LocaleRequest;
  /** Overrules the context of every domain. */
  context: Context;
  /** What `setContext` has set during the call, by domain. */
  contexts: Map<object, Context>;
}

/** What only Node can do. The `/node` entry fills these in, so browsers carry none of it. */
export const host: {
  scope?: () => Scope | undefined;
  /** Fills the gaps in a domain's settings from their `config` file. */
  readConfig?: (settings: Settings, domain: string) => Settings;
  directoryTranslator?: (
    directories: string | URL | readonly (string | URL)[],
    settings: { charset?: string; useFuzzy?: boolean },
  ) => Translator;
} = {};

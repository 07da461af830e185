import type { DiagnosticHandler } from '@lexipo/utils';
import type { Catalogs } from '../catalogs/translator.js';
import type { ContextRulesInit } from '../context/select.js';
import type { FormatOptions } from '../format/options.js';
import type { Defined } from '../placeholders.js';
import { warn, warnOfFeature } from '../warn.js';
import { BaseDomain, stepsOf } from './domain.js';
import type { RichFunctions, RichParts, TextFunctions } from './functions.js';
import { byLocale } from './glob.js';
import type { BaseMessage } from './message.js';
import type { Feature } from './steps.js';
import { createStore, type Slot } from './store.js';
import type { BaseTranslations } from './translations.js';

/** The settings of a domain of `translator/mini`. */
export interface DomainConfig<Locale extends string = string, Native extends string = string>
  extends Pick<FormatOptions, 'modifiers' | 'timeZone'> {
  /** Imported PO files or their loaders, by locale; or what `import.meta.glob` gives. */
  catalogs?: Catalogs<Locale>;
  /** The features that the messages need, such as `richText`. */
  use?: readonly Feature[];
  /** The language of the msgids; English by default. */
  nativeLanguage?: Native;
  /** The rules for context tags such as `{name<gender}`. They need the feature `contexts`. */
  contextRules?: ContextRulesInit;
  /** Told of everything that makes a message fall back. By default, the console is. */
  onDiagnostic?: DiagnosticHandler;
}

/** A domain for one reader. Its functions refuse a value that may be `undefined` or `null`. */
export interface Translations extends BaseTranslations<Defined> {}

/** A text that is translated each time it is shown, in the locale of that moment. */
export interface Message extends BaseMessage {}

/**
 * The messages of one program or library. Its own functions return a `Message`; those for rich
 * text give their parts at once, in the locale of the moment.
 */
export interface Domain<Locale extends string = string, Native extends string = string>
  extends BaseDomain<Locale, Native, Translations>,
    TextFunctions<Message, Defined>,
    RichFunctions<RichParts, Defined> {}

const warnOnConsole: DiagnosticHandler = ({ message }) => console.warn(`lexipo: ${message}`);

/**
 * Makes a domain that has only the kernel and the features in `use`. It does not throw.
 * @example
 * const shop = createDomain('shop', { catalogs: { nl: () => import('./nl.po') } });
 * await shop.load('nl');
 * shop.forLocale('nl').__('Order');
 */
export function createDomain<Locale extends string = never, Native extends string = 'en'>(
  name: string,
  config: DomainConfig<Locale, Native> = {},
): Domain<Locale, Native> {
  const { catalogs = {}, use = [], onDiagnostic = warnOnConsole, ...others } = config;
  const { nativeLanguage, timeZone, modifiers, contextRules, ...unknown } = others;
  for (const key of Object.keys(unknown)) {
    warn(onDiagnostic, 'config-unknown-key', `translator/mini has no setting "${key}"`);
  }
  const steps = stepsOf(use);
  const slots = new Map<string, Slot>();
  for (const [locale, source] of byLocale(catalogs)) {
    if (!steps.identify(locale)) warnOfFeature(onDiagnostic, locale, 'localeMatching');
    slots.set(locale, { source });
  }
  const store = createStore(slots, steps.toTable, onDiagnostic, () => {
    domain.revision++;
    domain.notify();
  });
  const domain = new BaseDomain(name, { ...others, onDiagnostic }, steps, store);
  return domain as Domain<Locale, Native>;
}

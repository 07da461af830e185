import type { LoadStatus } from '../catalogs/translator.js';
import { RIGHT_TO_LEFT_SCRIPTS } from '../locales/cldr.js';
import { requestKey } from '../locales/current.js';
import type { LocaleRequest } from '../locales/request.js';
import { memoize } from '../memoize.js';
import type { MessageParts } from '../message-parts.js';
import type { Settings } from '../settings.js';
import { attempt, warn } from '../warn.js';
import { fillRich, fillText } from './fill.js';
import { createFunctions, createRichFunctions } from './functions.js';
import { identify, match } from './locales.js';
import { BaseMessage } from './message.js';
import { find } from './render.js';
import type { Feature, NamedTable, Reader, Steps } from './steps.js';
import type { CatalogStore } from './store.js';
import { toTable } from './table.js';
import { type BaseTranslations, bindTranslations } from './translations.js';

const MAX_CACHED_LOCALES = 500;

/** The kernel's steps, with those of some features in their place. */
export function stepsOf(features: readonly Feature[]): Steps {
  const steps = {
    identify,
    match,
    toTable,
    find,

    fillText,
    fillRich,
  };
  return Object.assign(steps, ...features.map((feature) => feature.steps));
}

/** What the domains of both entries have. `Locale` names its catalogs, and `Native` the msgids. */
export class BaseDomain<
  Locale extends string = string,
  Native extends string = string,
  Translations = BaseTranslations,
> {
  readonly name: string;
  /** A number that has grown whenever the listeners of `subscribe` are called. */
  revision = 0;
  /** @internal */
  config: Settings;
  /** @internal */
  steps: Steps;
  /** @internal */
  store: CatalogStore;
  readonly #listeners = new Set<() => void>();
  readonly #reportedUnloaded = new Set<string>();
  readonly #translationsFor = memoize(MAX_CACHED_LOCALES, (request) => {
    let reader: Reader | undefined;
    return this.bind(() => {
      if (reader?.revision !== this.revision) reader = this.choose(request);
      return reader;
    });
  });

  /** @internal */
  constructor(name: string, config: Settings, steps: Steps, store: CatalogStore) {
    this.name = name;
    this.config = config;
    this.steps = steps;
    this.store = store;
    Object.assign(
      this,
      createFunctions((parts) => new BaseMessage(this, parts)),
      createRichFunctions((parts) => (this.forLocale() as BaseTranslations).translateRich(parts)),
    );
  }

  /** The names of the catalogs, loaded or not. The language of the msgids needs none. */
  get locales(): Locale[] {
    return this.store.names() as Locale[];
  }

  /**
   * The best of `locales` for a reader, or else the language of the msgids. It loads nothing.
   * @example
   * redirect(`/${shop.negotiate(request.headers.get('accept-language'))}`);
   */
  negotiate(locale?: LocaleRequest): Locale | Native {
    return (this.#namesFor(locale)[0] ?? this.config.nativeLanguage ?? 'en') as Locale;
  }

  /**
   * The functions for a reader; by default, for the locale of this moment. They return strings, and
   * take up catalogs that arrive later.
   * @example
   * const { __ } = shop.forLocale(request.headers['accept-language']);
   */
  forLocale(locale?: LocaleRequest): Translations {
    return this.#translationsFor(requestKey(locale)) as Translations;
  }

  /** The text of a message in a locale; by default, in the locale of this moment. */
  translate(message: MessageParts, locale?: LocaleRequest): string {
    return (this.forLocale(locale) as BaseTranslations).translate(message);
  }

  /**
   * Fetches the catalogs that a reader needs, and resolves to whether all are there. A failure goes
   * to `onDiagnostic` instead of rejecting, and the next call tries that catalog again.
   * @example
   * await shop.load(navigator.languages);
   */
  async load(locale?: LocaleRequest): Promise<boolean> {
    // Fixed now, because the current locale may change while the catalogs load.
    const request = requestKey(locale);
    await Promise.all(this.#namesFor(request).map(this.store.fetch));
    return this.loadStatus(request) === 'ready';
  }

  /** Whether the catalogs that a reader needs are there. It starts no `load`. */
  loadStatus(locale?: LocaleRequest): LoadStatus {
    const all = this.#namesFor(locale).map(this.store.status);
    if (all.includes('pending') || all.includes(undefined)) return 'pending';
    return all.includes('failed') ? 'failed' : 'ready';
  }

  /** Calls a listener when a catalog arrives, and on `reload`. Returns the function that ends this. */
  subscribe(listener: () => void): () => void {
    // Wrapped, so that a function which subscribes twice can end each subscription by itself.
    const call = (): void => listener();
    this.#listeners.add(call);
    return () => {
      this.#listeners.delete(call);
    };
  }

  /** The catalogs that serve a reader, the best first. */
  #namesFor(locale: LocaleRequest): string[] {
    return this.steps.match(requestKey(locale), this.locales, this.config.nativeLanguage ?? 'en');
  }

  #tablesOf(name: string): NamedTable[] {
    const { config, store } = this;
    const reportIfUnloaded = (): void => {
      if (store.status(name) || this.#reportedUnloaded.has(name)) return;
      this.#reportedUnloaded.add(name);
      const message = `${this.name} cannot show ${name}: await its load() first`;
      warn(config.onDiagnostic, 'translator-not-loaded', message);
    };
    // A page may show the msgids first and call `load` right after, so the check waits a moment.
    if (!store.status(name)) setTimeout(() => attempt(reportIfUnloaded));
    return store.tables(name);
  }

  /** @internal */
  bind(current: () => Reader): BaseTranslations {
    return bindTranslations(current);
  }

  /** @internal */
  choose(
    request: string,
    tables = this.#namesFor(request).flatMap((name) => this.#tablesOf(name)),
  ): Reader {
    const { config, revision, steps } = this;
    const names = [...tables.map(([name]) => name), config.nativeLanguage ?? 'en'];
    const { tag: locale = 'en', script = 'Latn' } = names.map(steps.identify).find(Boolean) ?? {};
    const formatLocale = steps.formatLocale?.(locale, request, steps);
    return {
      revision,
      tables,
      locale,
      direction: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr',
      steps,
      options: { ...config, locale, formatLocale, request },
    };
  }

  /** @internal */
  notify(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}

import { noTexts, TextCache } from '../catalogs/text-cache.js';
import type { LoadStatus } from '../catalogs/translator.js';
import { RIGHT_TO_LEFT_SCRIPTS } from '../locales/cldr.js';
import { requestKey } from '../locales/current.js';
import { type LocaleRequest, parseRequest } from '../locales/request.js';
import { memoize } from '../memoize.js';
import type { MessageParts } from '../message-parts.js';
import type { Settings } from '../settings.js';
import { attempt, textOf, warn } from '../warn.js';
import { fillRich, fillText, splitNamed, valueNamed } from './fill.js';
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
    split: splitNamed,
    valueNamed,
    fillText,
    fillRich,
  };
  return Object.assign(steps, ...features.map((feature) => feature.steps));
}

/** What a domain is made of. */
export interface Setup {
  settings: Settings;
  steps: Steps;
  store: CatalogStore;
}

/** What the domains of both entries have. `Locale` names its catalogs, and `Native` the msgids. */
export class BaseDomain<
  Locale extends string = string,
  Native extends string = string,
  Translations = BaseTranslations,
> {
  readonly name: string;
  /** @internal */
  setup: Setup;
  #revision = 0;
  /** The store's count of changes at the last revision. */
  #changes = 0;
  readonly #listeners = new Set<() => void>();
  readonly #textCache = new TextCache();
  readonly #translationsFor = memoize(MAX_CACHED_LOCALES, (request) => this.bind(request));
  readonly #reportedUnloaded = new Set<string>();

  /** @internal */
  constructor(name: string, setup: Setup) {
    this.name = name;
    this.setup = setup;
    Object.assign(
      this,
      createFunctions((parts) => this.toMessage(parts)),
      createRichFunctions((parts) => (this.forLocale() as BaseTranslations).translateRich(parts)),
    );
  }

  /** A number that has grown whenever the listeners of `subscribe` are called. */
  get revision(): number {
    return this.#revision;
  }

  /** The names of the catalogs, loaded or not. The language of the msgids needs none. */
  get locales(): Locale[] {
    return this.setup.store.names() as Locale[];
  }

  /**
   * The best of `locales` for a reader, or else the language of the msgids. It loads nothing.
   * @example
   * redirect(`/${shop.negotiate(request.headers.get('accept-language'))}`);
   */
  negotiate(locale?: LocaleRequest): Locale | Native {
    return (this.namesFor(locale)[0] ?? this.setup.settings.nativeLanguage ?? 'en') as Locale;
  }

  /**
   * The functions for a reader; by default, for the locale of this moment. They return strings, and
   * take up catalogs that arrive later.
   * @example
   * const { __ } = shop.forLocale(request.headers['accept-language']);
   */
  forLocale(locale?: LocaleRequest): Translations {
    return this.#translationsFor(this.keyOf(locale)) as Translations;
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
    // The locale of the moment may be another after the wait. No catalog serves `C`.
    const request = this.keyOf(locale) || 'C';
    await this.fetch(this.namesFor(request));
    return this.loadStatus(request) === 'ready';
  }

  /** Whether the catalogs that a reader needs are there. It starts no `load`. */
  loadStatus(locale?: LocaleRequest): LoadStatus {
    const all = this.namesFor(locale).map(this.setup.store.status);
    if (all.includes('pending') || all.includes('unloaded')) return 'pending';
    return all.includes('failed') ? 'failed' : 'ready';
  }

  /** Calls a listener when a catalog arrives, and on `reload`. Returns the function that ends this. */
  subscribe(listener: () => void): () => void {
    // Wrapped, so that two subscriptions of one function end apart.
    const call = (): void => listener();
    this.#listeners.add(call);
    return () => {
      this.#listeners.delete(call);
    };
  }

  /** @internal */
  keyOf(locale: LocaleRequest): string {
    return requestKey(locale);
  }

  /** @internal */
  toMessage(parts: MessageParts): BaseMessage {
    return new BaseMessage(this, parts);
  }

  /** @internal */
  bind(request: string): BaseTranslations {
    return bindTranslations(this, () => this.choose(request), this.#textCache);
  }

  /** @internal The catalogs that serve a reader, the best first. */
  namesFor(locale: LocaleRequest): string[] {
    const { settings, steps } = this.setup;
    const preferences = parseRequest(this.keyOf(locale), steps.identify);
    return steps.match(preferences, this.locales, settings.nativeLanguage ?? 'en');
  }

  /** @internal */
  tablesFor(request: string): NamedTable[] {
    const names = this.namesFor(request);
    // A page may show the msgids first and call `load` right after, so the check waits a moment.
    const { status, tables } = this.setup.store;
    for (const name of names) {
      if (status(name) === 'unloaded') setTimeout(() => attempt(() => this.#reportUnloaded(name)));
    }
    return names.flatMap(tables);
  }

  #reportUnloaded(name: string): void {
    const { settings, store } = this.setup;
    if (store.status(name) !== 'unloaded' || this.#reportedUnloaded.has(name)) return;
    this.#reportedUnloaded.add(name);
    const message = `${this.name} shows msgids for ${name}: await its load(locale) first`;
    warn(settings.onDiagnostic, 'translator-not-loaded', message);
  }

  /** @internal */
  choose(request: string, tables = this.tablesFor(request)): Reader {
    const { settings, steps } = this.setup;
    const names = [...tables.map(([name]) => name), settings.nativeLanguage ?? 'en'];
    const { tag: locale = 'en', script = 'Latn' } = names.map(steps.identify).find(Boolean) ?? {};
    const formatLocale = steps.formatLocale?.(locale, parseRequest(request, steps.identify), steps);
    return {
      revision: this.revision,
      texts: noTexts(),
      tables,
      locale,
      direction: RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr',
      steps,
      options: { ...settings, locale, formatLocale, request },
    };
  }

  /** @internal */
  async fetch(names: string[]): Promise<void> {
    const { store } = this.setup;
    const fetchOne = async (name: string): Promise<void> => {
      await store.fetch(name);
      if (this.takeChanges()) this.notify();
    };
    await Promise.all(names.map(fetchOne));
  }

  /** @internal Starts a new revision if the store has changed, and tells whether it has. */
  takeChanges(isForced = false): boolean {
    const { changes } = this.setup.store.state;
    if (changes === this.#changes && !isForced) return false;
    this.#changes = changes;
    this.#revision++;
    return true;
  }

  /** @internal */
  notify(): void {
    for (const listener of [...this.#listeners]) {
      try {
        listener();
      } catch (error) {
        const message = `a listener threw ${textOf(error)}`;
        warn(this.setup.settings.onDiagnostic, 'translator-listener-failed', message);
      }
    }
  }
}

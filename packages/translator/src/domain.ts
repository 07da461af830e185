import { fail } from '@lexipo/utils';
import { askTranslator } from './catalogs/own-translator.js';
import { type ReloadableStore, storeMakers } from './catalogs/stores.js';
import { noTexts, TextCache } from './catalogs/text-cache.js';
import type { LoadStatus } from './catalogs/translator.js';
import { isFirstChoice, pollSparingly } from './catalogs/watch.js';
import { type Context, type ContextInit, contextOfArguments } from './context/settings.js';
import { addMainFunctions, type TranslationFunctions } from './functions.js';
import { host } from './host.js';
import { BaseDomain } from './kernel/domain.js';
import { createFunctions, type RichFunctions } from './kernel/functions.js';
import { BaseMessage } from './kernel/message.js';
import type { Reader } from './kernel/steps.js';
import type { BaseTranslations } from './kernel/translations.js';
import { requestKey } from './locales/current.js';
import { firstTagOf } from './locales/identify.js';
import { programLocale } from './locales/of-program.js';
import type { LocaleRequest } from './locales/request.js';
import { type CachingReader, quickFunctions } from './quick-functions.js';
import { DEFAULT_SETTINGS, type DomainConfig, type Settings, toSettings } from './settings.js';
import { stepsFor, storeFor } from './setup.js';
import { textOf, warn } from './warn.js';

/** The revision of a reader whose translator threw, and should be asked again. */
const FAILED = -1;

/** A text that is translated each time it is shown, in the locale and context of that moment. */
export class Message extends BaseMessage<Domain> {}

/** A domain for one reader: its functions return plain strings. */
export interface Translations extends BaseTranslations, TranslationFunctions<string> {}

export interface Domain<Locale extends string = string, Native extends string = string>
  extends BaseDomain<Locale, Native, Translations>,
    TranslationFunctions<Message>,
    RichFunctions {}

/**
 * The messages of one program or library, made by `createDomain` or `textdomain`. Its functions
 * return a `Message`; those for rich text give their parts at once, in the locale of the moment.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns the functions
export class Domain<
  Locale extends string = string,
  Native extends string = string,
> extends BaseDomain<Locale, Native, Translations> {
  /** @internal */
  declare store: ReloadableStore;
  #context: Context = {};
  /** The store's stamp at the last revision. */
  #stamp = 0;
  readonly #textCache = new TextCache();
  readonly #watch = pollSparingly(() => this.#poll());

  constructor(name: string) {
    super(name, DEFAULT_SETTINGS, stepsFor(DEFAULT_SETTINGS), storeFor(name, DEFAULT_SETTINGS));
    Object.assign(
      this,
      createFunctions((parts) => new Message(this, parts)),
    );
    addMainFunctions(this);
  }

  /** Whether `configure` has been called. */
  get isConfigured(): boolean {
    return this.settings !== DEFAULT_SETTINGS;
  }

  /** What `configure` was given, with the file's settings and the defaults. */
  get settings(): Readonly<Settings> {
    return this.config;
  }

  /**
   * Gives the domain its settings, once.
   * @throws A `LexipoError`: `domain-configured`, `config-bad-value`, or a fault of the `config` file.
   */
  configure(config: DomainConfig): this {
    if (this.isConfigured) {
      const advice = 'use createDomain in code that runs again, as in a hot reload or a test';
      fail('domain-configured', `${this.name} is already configured; ${advice}`);
    }
    let settings = toSettings(config);
    if (settings.config) {
      if (!host.readConfig) fail('config-needs-node', 'config needs the /node entry');
      settings = host.readConfig(settings, this.name);
    }
    this.config = settings;
    this.steps = stepsFor(settings);
    const store = storeFor(this.name, settings);
    this.store = { ...store, fetch: (name) => this.#notifyAfter(store.fetch(name)) };
    this.#advance();
    this.notify();
    return this;
  }

  /** The context of messages that do not overrule it. */
  defaultContext(): Context {
    const scope = host.scope?.();
    return scope?.contexts.get(this) ?? { ...this.#context, ...scope?.context };
  }

  /**
   * Replaces the default context; inside `withLocale`, for that call only. It also takes names and
   * values by turns: `setContext('host', 'shop')`.
   */
  setContext(context: ContextInit, ...more: unknown[]): void {
    const parsed = contextOfArguments(context, more);
    const scope = host.scope?.();
    if (scope) scope.contexts.set(this, parsed);
    else this.#context = parsed;
  }

  /** Changes some keys of the default context, and keeps the others. */
  updateContext(changes: ContextInit, ...more: unknown[]): void {
    this.setContext({ ...this.defaultContext(), ...contextOfArguments(changes, more) });
  }

  override forLocale(locale?: LocaleRequest): Translations {
    this.#poll();
    return super.forLocale(locale || programLocale());
  }

  override negotiate(locale?: LocaleRequest): Locale | Native {
    const request = requestKey(locale || programLocale());
    const best = this.#askOwnTranslator(request)?.tables[0]?.[0];
    return (best as Locale | undefined) ?? super.negotiate(request);
  }

  override load(locale?: LocaleRequest): Promise<boolean> {
    return super.load(locale || programLocale());
  }

  override loadStatus(locale?: LocaleRequest): LoadStatus {
    const request = requestKey(locale || programLocale());
    return this.#askOwnTranslator(request)?.hasFailed ? 'failed' : super.loadStatus(request);
  }

  override subscribe(listener: () => void): () => void {
    return super.subscribe(() => {
      try {
        listener();
      } catch (error) {
        const message = `a listener threw ${textOf(error)}`;
        warn(this.config.onDiagnostic, 'translator-listener-failed', message);
      }
    });
  }

  /**
   * Reads files and catalog objects anew from now on, and calls the loaders that have been used
   * again. Their old translations serve until the promise resolves.
   */
  async reload(): Promise<void> {
    const names = this.store.forget();
    this.#advance();
    const fetching = Promise.all(names.map(this.store.fetch));
    this.notify();
    await fetching;
  }

  /** @internal */
  override bind(choose: () => Reader): BaseTranslations {
    let reader: CachingReader | undefined;
    const current = (): CachingReader => {
      if (reader?.isWatching) this.#watch();
      if (reader?.revision !== this.revision) reader = choose() as CachingReader;
      return reader;
    };
    const translations = Object.assign(
      super.bind(current),
      quickFunctions(current, this.#textCache),
    );
    addMainFunctions(translations);
    return translations;
  }

  /** @internal */
  override choose(request: string): CachingReader {
    const answer = this.#askOwnTranslator(request);
    const reader = super.choose(request, answer?.tables);
    // A domain without catalogs only formats values, and does so in the locale that was requested.
    const hasCatalogs = answer || reader.tables.length > 0 || this.locales.length > 0;
    const wish = !hasCatalogs && firstTagOf(request);
    if (wish) Object.assign(reader.options, { locale: wish, formatLocale: wish });
    return {
      ...reader,
      revision: answer?.hasFailed ? FAILED : reader.revision,
      defaultContext: () => this.defaultContext(),
      texts: noTexts(),
      isWatching: this.config.translator !== undefined && !isFirstChoice(reader.locale, request),
    };
  }

  /** Undefined unless the translator is the program's own. */
  #askOwnTranslator(request: string): ReturnType<typeof askTranslator> | undefined {
    const { translator } = this.config;
    if (!translator || storeMakers.has(translator)) return undefined;
    return askTranslator(this.name, this.config, request);
  }

  #advance(): void {
    this.#stamp = this.store.stamp();
    this.revision++;
  }

  async #notifyAfter(fetching: Promise<void> | undefined): Promise<void> {
    await fetching;
    if (this.#stamp === this.store.stamp()) return;
    this.#advance();
    this.notify();
  }

  /** Notices a catalog that the program has added, or that another domain has loaded. */
  #poll(): void {
    if (this.#stamp === this.store.stamp()) return;
    this.#advance();
    // This may be in the middle of a framework's rendering, which must not be entered again.
    queueMicrotask(() => this.notify());
  }
}

/**
 * Makes a domain outside the registry of `textdomain`, so a hot reload or a test may make it again.
 * @throws A `LexipoError`: `config-bad-value`, or a fault of the `config` file.
 * @example
 * const shop = createDomain('shop', { catalogs: { nl } });
 * shop.forLocale('nl').__('Order');
 */
export function createDomain<Locale extends string = string, Native extends string = 'en'>(
  name: string,
  config?: DomainConfig<Locale, Native>,
): Domain<Locale, Native> {
  const domain = new Domain<Locale, Native>(name);
  return config ? domain.configure(config) : domain;
}

const domains = /* @__PURE__ */ new Map<string, Domain>();

/**
 * The domain of that name, the same anywhere in a program. One call may configure it.
 * @throws A `LexipoError`: `domain-configured` for a second configuration, or as `createDomain`.
 * @example
 * const { __x } = textdomain('my-library');
 */
export function textdomain(name: string, config?: DomainConfig): Domain {
  const domain = domains.get(name) ?? new Domain(name);
  domains.set(name, domain);
  return config ? domain.configure(config) : domain;
}

import { fail } from '@lexipo/utils';
import { askTranslator } from './catalogs/own-translator.js';
import type { LoadStatus } from './catalogs/translator.js';
import { isFirstWish, pollSparingly } from './catalogs/watch.js';
import { type Context, type ContextInit, parseContext } from './context/settings.js';
import { addMainFunctions, type TranslationFunctions } from './functions.js';
import { host } from './host.js';
import { BaseDomain } from './kernel/domain.js';
import type { RichFunctions } from './kernel/functions.js';
import { BaseMessage } from './kernel/message.js';
import type { Reader } from './kernel/steps.js';
import type { BaseTranslations } from './kernel/translations.js';
import { environmentLocale, requestKey } from './locales/current.js';
import { firstTagOf } from './locales/identify.js';
import type { LocaleRequest } from './locales/request.js';
import type { MessageParts } from './message-parts.js';
import { DEFAULT_SETTINGS, type DomainConfig, type Settings, toSettings } from './settings.js';
import { type FullSetup, setupOf } from './setup.js';

/** The revision of a reader whose translator threw, and should be asked again. */
const FAILED = -1;

/** A text that is translated each time it is shown, in the locale and context of that moment. */
export class Message extends BaseMessage<Domain> {}

/** A domain for one reader: its functions return plain strings. */
export interface Translations extends BaseTranslations, TranslationFunctions<string> {}

export interface Domain<Locale extends string = string, Native extends string = string>
  extends BaseDomain<Locale, Native, Translations>, TranslationFunctions<Message>,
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
  declare setup: FullSetup;
  #context: Context = {};
  readonly #watch = pollSparingly(() => this.#poll());

  constructor(name: string) {
    super(name, setupOf(name, DEFAULT_SETTINGS));
    addMainFunctions(this);
  }

  /** Whether `configure` has been called. */
  get isConfigured(): boolean {
    return this.settings !== DEFAULT_SETTINGS;
  }

  /** What `configure` was given, with the file's settings and the defaults. */
  get settings(): Readonly<Settings> {
    return this.setup.settings;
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
    this.setup = setupOf(this.name, settings);
    this.takeChanges(true);
    this.notify();
    return this;
  }

  /** The context of messages that do not overrule it. */
  defaultContext(): Context {
    const scope = host.scope?.();
    return scope?.contexts.get(this) ?? { ...this.#context, ...scope?.context };
  }

  /** Replaces the default context; inside `withLocale`, for that call only. */
  setContext(context: ContextInit): void {
    const scope = host.scope?.();
    if (scope) scope.contexts.set(this, parseContext(context));
    else this.#context = parseContext(context);
  }

  /** Changes some keys of the default context, and keeps the others. */
  updateContext(changes: ContextInit): void {
    this.setContext({ ...this.defaultContext(), ...parseContext(changes) });
  }

  override forLocale(locale?: LocaleRequest): Translations {
    this.#poll();
    return super.forLocale(locale);
  }

  override negotiate(locale?: LocaleRequest): Locale | Native {
    if (!this.setup.asksTranslator) return super.negotiate(locale);
    const [best] = askTranslator(this.name, this.settings, this.keyOf(locale)).tables;
    return (best?.[0] as Locale) ?? super.negotiate(locale);
  }

  override loadStatus(locale?: LocaleRequest): LoadStatus {
    if (!this.setup.asksTranslator) return super.loadStatus(locale);
    return askTranslator(this.name, this.settings, this.keyOf(locale)).hasFailed
      ? 'failed'
      : 'ready';
  }

  /**
   * Reads files and catalog objects anew from now on, and calls the loaders that have been used
   * again. Their old translations serve until the promise resolves.
   */
  async reload(): Promise<void> {
    const { store } = this.setup;
    const used = store.forget();
    store.state.changes++;
    this.takeChanges();
    const fetching = this.fetch(this.locales.filter((name) => used.includes(name)));
    this.notify();
    await fetching;
  }

  /** @internal */
  override keyOf(locale: LocaleRequest): string {
    return requestKey(locale, environmentLocale);
  }

  /** @internal */
  override toMessage(parts: MessageParts): Message {
    return new Message(this, parts);
  }

  /** @internal */
  override bind(request: string): BaseTranslations {
    const translations = super.bind(request);
    addMainFunctions(translations);
    return translations;
  }

  /** @internal */
  override choose(request: string): Reader {
    const { asksTranslator, settings } = this.setup;
    const answer = asksTranslator ? askTranslator(this.name, settings, request) : undefined;
    const reader = super.choose(request, answer?.tables);
    if (answer?.hasFailed) reader.revision = FAILED;
    reader.defaultContext = () => this.defaultContext();
    if (settings.translator && !isFirstWish(reader.locale, request)) reader.watch = this.#watch;
    // A domain without catalogs only formats, and has no choice to go by.
    const wish = !asksTranslator && this.locales.length === 0 && firstTagOf(request);
    if (wish) Object.assign(reader.options, { locale: wish, formatLocale: wish });
    return reader;
  }

  /** @internal */
  override takeChanges(isForced?: boolean): boolean {
    this.setup.store.poll?.();
    return super.takeChanges(isForced);
  }

  /** Notices a catalog that the program has added, or that another domain has loaded. */
  #poll(): void {
    // This may be in the middle of a framework's rendering, which must not be entered again.
    if (this.takeChanges()) queueMicrotask(() => this.notify());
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

import { fail } from '@lexipo/utils';
import { Shelf } from './catalogs/shelf.js';
import type { LoadStatus } from './catalogs/translator.js';
import { type Context, type ContextInit, parseContext } from './context/settings.js';
import { Translatable } from './format/serialize.js';
import {
  createFunctions,
  createRichFunctions,
  type RichFunctions,
  type TranslationFunctions,
} from './functions.js';
import { host } from './host.js';
import { requestKey } from './locales/current.js';
import type { LocaleRequest } from './locales/request.js';
import { memoize } from './memoize.js';
import type { MessageParts } from './message-parts.js';
import { DEFAULT_SETTINGS, type DomainConfig, type Settings, toSettings } from './settings.js';
import { bindTranslations, type Translations } from './translations.js';

const MAX_CACHED_LOCALES = 500;

export interface Message extends MessageParts {}

/** A text that is translated each time it is shown, in the locale and context of that moment. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns the parts
export class Message extends Translatable {
  readonly domain: Domain;

  constructor(domain: Domain, parts: MessageParts) {
    super();
    Object.assign(this, parts);
    this.domain = domain;
  }

  /** The text in a locale; by default, in the locale of this moment. */
  toString(locale?: LocaleRequest): string {
    return this.domain.translate(this, locale);
  }

  /** Lets `JSON.stringify` write the text. */
  toJSON(): string {
    return this.toString();
  }
}

export interface Domain extends TranslationFunctions<Message>, RichFunctions {}

/**
 * The messages of one program or library, made by `createDomain` or `textdomain`. Its functions
 * return a `Message`; those for rich text give their parts at once, in the locale of the moment.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns the functions
export class Domain {
  readonly name: string;
  readonly #shelf: Shelf;
  readonly #translationsFor: (request: string) => Translations;
  #context: Context = {};

  constructor(name: string) {
    this.name = name;
    this.#shelf = new Shelf(name);
    this.#translationsFor = memoize(MAX_CACHED_LOCALES, (request) =>
      bindTranslations(this.#shelf, request, () => this.defaultContext()),
    );
    Object.assign(
      this,
      createFunctions((parts) => new Message(this, parts)),
      createRichFunctions((parts) => this.forLocale().translateRich(parts)),
    );
  }

  /** Whether `configure` has been called. */
  get isConfigured(): boolean {
    return this.settings !== DEFAULT_SETTINGS;
  }

  /** What `configure` was given, with the file's settings and the defaults. */
  get settings(): Readonly<Settings> {
    return this.#shelf.settings;
  }

  /** A number that has grown whenever the listeners of `subscribe` are called. */
  get revision(): number {
    return this.#shelf.revision;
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
    this.#shelf.configure(settings);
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

  /** The text of a message in a locale; by default, in the locale of this moment. */
  translate(message: MessageParts, locale?: LocaleRequest): string {
    return this.forLocale(locale).translate(message);
  }

  /**
   * The functions for a reader; by default, for the locale of this moment. They return strings, and
   * take up catalogs that arrive later.
   * @example
   * const { __ } = shop.forLocale(request.headers['accept-language']);
   */
  forLocale(locale?: LocaleRequest): Translations {
    this.#shelf.poll();
    return this.#translationsFor(requestKey(locale));
  }

  /**
   * Fetches the catalogs that a reader needs, and resolves to whether all are there. A failure goes
   * to `onDiagnostic` instead of rejecting, and the next call tries that catalog again.
   * @example
   * await shop.load(navigator.languages);
   */
  load(locale?: LocaleRequest): Promise<boolean> {
    return this.#shelf.load(requestKey(locale));
  }

  /** Whether the catalogs that a reader needs are there. It starts no `load`. */
  loadStatus(locale?: LocaleRequest): LoadStatus {
    return this.#shelf.status(requestKey(locale));
  }

  /**
   * Reads files and catalog objects anew from now on, and calls the loaders that have been used
   * again. Their old translations serve until the promise resolves.
   */
  reload(): Promise<void> {
    return this.#shelf.reload();
  }

  /** Calls a listener when a catalog arrives, and on `reload`. Returns the function that ends this. */
  subscribe(listener: () => void): () => void {
    // Wrapped, so that two subscriptions of one function end apart.
    const call = (): void => listener();
    this.#shelf.listeners.add(call);
    return () => {
      this.#shelf.listeners.delete(call);
    };
  }
}

/**
 * Makes a domain outside the registry of `textdomain`, so a hot reload or a test may make it again.
 * @throws A `LexipoError`: `config-bad-value`, or a fault of the `config` file.
 * @example
 * const shop = createDomain('shop', { translator: catalogTranslator({ nl }) });
 * shop.forLocale('nl').__('Order');
 */
export function createDomain(name: string, config?: DomainConfig): Domain {
  const domain = new Domain(name);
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

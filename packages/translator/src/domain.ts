import type { CompactTable } from '@lexipo/lexicon';
import { type DiagnosticHandler, fail, formatLocation, matchLocales } from '@lexipo/utils';
import type { ContextRulesInit } from './context/select.js';
import { type Context, type ContextInit, parseContext } from './context/settings.js';
import type { FormatOptions, Formatter } from './format/options.js';
import { createFunctions, type TranslationFunctions } from './functions.js';
import { host } from './host.js';
import { type LocaleRequest, requestKey } from './locales.js';
import { Message, type MessageParts } from './message.js';
import { formatterOf, render } from './render.js';
import type { LocaleTable, Translator } from './translator.js';

export interface DomainConfig extends Omit<FormatOptions, 'locale'> {
  translator?: Translator;
  contextRules?: ContextRulesInit;
  /** `'PRINTI'` by default. */
  formatter?: 'PRINTI' | 'PRINTP' | Formatter;
  /** The language of the msgids; English by default. */
  nativeLanguage?: string;
  /** A `.json` or `.pl` file with defaults for these settings. Needs the `/node` entry. */
  config?: string | URL;
  /** Told of everything that makes a message fall back. By default, the console is. */
  onDiagnostic?: DiagnosticHandler;
}

export interface Settings extends DomainConfig {
  onDiagnostic: DiagnosticHandler;
}

/** A domain in one locale: its functions return plain strings. */
export interface Translations extends TranslationFunctions<string> {
  /** Shows a message of this domain. */
  translate: (message: MessageParts) => string;
}

/** Locales come from strangers' headers, so the cache of them is bounded. */
const MAX_CACHED_LOCALES = 500;

const DEFAULTS: Settings = {
  onDiagnostic: (found) => console.warn('lexipo:', formatLocation(found), found.message),
};

export interface Domain extends TranslationFunctions<Message> {}

/** The messages of one program or library. Its functions return a `Message`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor assigns the functions
export class Domain {
  readonly name: string;
  #settings = DEFAULTS;
  #context: Context = {};
  readonly #byLocale = new Map<string, Translations>();

  constructor(name: string) {
    this.name = name;
    Object.assign(
      this,
      createFunctions((parts) => new Message(this, parts)),
    );
  }

  get isConfigured(): boolean {
    return this.#settings !== DEFAULTS;
  }

  /** What `configure` was given, with the file's settings and the defaults. */
  get settings(): Readonly<Settings> {
    return this.#settings;
  }

  configure(config: DomainConfig): this {
    if (this.isConfigured) fail('domain-configured', `${this.name} is already configured`);
    if (typeof formatterOf(config) !== 'function')
      fail('config-bad-value', 'formatter must be PRINTI, PRINTP or a function');
    const settings = { ...config, onDiagnostic: config.onDiagnostic ?? DEFAULTS.onDiagnostic };
    this.#settings = config.config
      ? (host.readConfig?.(settings) ?? fail('config-needs-node', 'config needs the /node entry'))
      : settings;
    return this;
  }

  /** The context of messages that do not overrule it. */
  defaultContext(): Context {
    const scope = host.scope?.();
    return scope?.contexts.get(this) ?? { ...this.#context, ...scope?.context };
  }

  /** Replaces the default context; inside `withLocale`, for that call only. */
  setContext(context: ContextInit): void {
    const parsed = parseContext(context);
    if (!host.scope?.()?.contexts.set(this, parsed)) this.#context = parsed;
  }

  updateContext(changes: ContextInit): void {
    this.setContext({ ...this.defaultContext(), ...parseContext(changes) });
  }

  translate(message: MessageParts, locale?: LocaleRequest): string {
    return this.forLocale(locale).translate(message);
  }

  /** The functions for a locale; by default, for the locale of this moment. */
  forLocale(locale?: LocaleRequest): Translations {
    const key = requestKey(locale);
    const cache = this.#byLocale;
    if (cache.size > MAX_CACHED_LOCALES) cache.clear();
    return cache.get(key) ?? cache.set(key, this.#bind(key)).get(key)!;
  }

  #load(locale: string): LocaleTable[] {
    const { translator, nativeLanguage = 'en', onDiagnostic } = this.#settings;
    const tables: LocaleTable[] = [];
    // The weights of an Accept-Language header come out as names that match nothing.
    for (const wanted of locale.split(/[\s,:;]+/)) {
      tables.push(...(translator?.load(this.name, wanted, onDiagnostic) ?? []));
      // The msgids are in this reader's language: what they like less is not needed.
      if (matchLocales(wanted, nativeLanguage.split(/[-_]/, 1))[0]) break;
    }
    return tables;
  }

  #bind(locale: string): Translations {
    let settings: Settings | undefined;
    let tables: LocaleTable[];
    let first: CompactTable | undefined;
    const translate = (parts: MessageParts): string => {
      // Loads for the first message, and again if the domain has been configured since.
      if (settings !== this.#settings) {
        settings = this.#settings;
        tables = this.#load(locale);
        first = tables[0]?.[1];
      }
      return render(this, locale, tables, parts);
    };
    // Most messages stand in the first table exactly as they are asked for.
    return {
      ...createFunctions(translate),
      translate,
      __: (msgid) => first?.msgstr(msgid) ?? translate({ msgid }),
      __n: (msgid, plural, count, values) =>
        (typeof count === 'number' && !values && first?.msgstr(msgid, count)) ||
        translate({ msgid, plural, count, values }),
    };
  }
}

const domains = /* @__PURE__ */ new Map<string, Domain>();

/** The domain of that name, made when first asked for. One call in a program may configure it. */
export function textdomain(name: string, config?: DomainConfig): Domain {
  const domain = domains.get(name) ?? new Domain(name);
  domains.set(name, domain);
  return config ? domain.configure(config) : domain;
}

/** A domain outside the registry of `textdomain`, so a hot reload or a test may make it again. */
export function createDomain(name: string, config?: DomainConfig): Domain {
  const domain = new Domain(name);
  return config ? domain.configure(config) : domain;
}

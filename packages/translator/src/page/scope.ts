// What the packages for Vue and Svelte share: the locale of one application or request.
import { addMainFunctions, type TranslationFunctions } from '../functions.js';
import { createFunctions } from '../kernel/functions.js';
import type { BaseTranslations } from '../kernel/translations.js';
import { setLocale } from '../locales/current.js';
import type { LocaleRequest } from '../locales/request.js';
import type { MessageParts } from '../message-parts.js';
import { type AnyDomain, type PageCatalogs, receiveInPage } from './catalogs.js';

/** The functions for text, which follow a scope's locale. */
export interface ScopeFunctions<Value = unknown> extends TranslationFunctions<string, Value> {
  /** Shows a message of this domain. */
  translate: (message: MessageParts) => string;
}

/** The functions are called at each use, so that the framework sees what depends on them. */
interface ScopeInputs {
  locale: () => LocaleRequest;
  catalogs: () => PageCatalogs | undefined;
  /** Makes the caller depend on the listener of `watch`. */
  track: () => void;
  setsPageLocale: boolean | undefined;
}

/** How far one domain has followed the scope's locale. */
interface Progress {
  wanted: string;
  /** The earlier locale stays on the screen until the catalogs of `wanted` have arrived. */
  shown: string;
  catalogs: PageCatalogs | undefined;
  loading: Promise<boolean> | undefined;
}

export class LocaleScope {
  readonly #inputs: ScopeInputs;
  readonly #progress = new Map<AnyDomain, Progress>();
  #listener: (() => void) | undefined;
  #subscriptions: (() => void)[] = [];

  constructor(inputs: ScopeInputs) {
    this.#inputs = inputs;
  }

  /** A domain's functions at this moment. It starts to load what the locale needs. */
  current(domain: AnyDomain): BaseTranslations {
    this.#inputs.track();
    const { shown } = this.#follow(domain);
    if (this.#inputs.setsPageLocale && globalThis.document) setLocale(shown);
    return domain.forLocale(shown) as BaseTranslations;
  }

  /** Functions that stay the same objects, and so may be destructured. */
  functionsOf(domain: AnyDomain): ScopeFunctions {
    const translate = (message: MessageParts): string => this.current(domain).translate(message);
    const functions = { ...createFunctions(translate), translate };
    addMainFunctions(functions);
    return functions as ScopeFunctions;
  }

  /** Resolves, to whether all are there, once a domain's catalogs for the locale have arrived or failed. */
  async load(domain: AnyDomain): Promise<boolean> {
    return (await this.#follow(domain).loading) ?? true;
  }

  /**
   * Calls the listener when a text may have changed, and returns the function that ends this. A
   * server does not call it, as its domains would keep the scope of every request alive.
   */
  watch(listener: () => void): () => void {
    this.#listener = listener;
    this.#subscriptions = [...this.#progress.keys()].map((domain) => domain.subscribe(listener));
    return () => {
      this.#listener = undefined;
      for (const unsubscribe of this.#subscriptions) unsubscribe();
    };
  }

  #follow(domain: AnyDomain): Progress {
    const wanted = String(this.#inputs.locale() ?? '');
    const catalogs = this.#inputs.catalogs();
    const before = this.#progress.get(domain);
    if (before?.wanted === wanted && before.catalogs === catalogs) return before;
    if (!before && this.#listener) this.#subscriptions.push(domain.subscribe(this.#listener));

    receiveInPage(domain, catalogs);
    const status = domain.loadStatus(wanted);
    const shown = status === 'pending' && before ? before.shown : wanted;
    const progress: Progress = { wanted, shown, catalogs, loading: undefined };
    this.#progress.set(domain, progress);
    if (status === 'ready') return progress;
    progress.loading = domain.load(wanted).finally(() => {
      progress.shown = wanted;
      this.#listener?.();
    });
    return progress;
  }
}

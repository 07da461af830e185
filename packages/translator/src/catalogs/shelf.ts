import { RIGHT_TO_LEFT_SCRIPTS } from '../locales/cldr.js';
import { firstTagOf, identify, isKin } from '../locales/identify.js';
import { isRefused, negotiate, wantedBeforeMsgids } from '../locales/negotiate.js';
import { parseRequest } from '../locales/request.js';
import { DEFAULT_SETTINGS, type Settings } from '../settings.js';
import { textOf, warn } from '../warn.js';
import { noTexts, type ReaderTexts, TextCache } from './text-cache.js';
import { type CatalogStore, type LoadStatus, type LocaleTable, stores } from './translator.js';

/** What serves one request, as of one revision of the domain. */
export interface Choice {
  revision: number;
  /** What messages without values have come to. */
  shown: ReaderTexts;
  /** The best first. */
  tables: LocaleTable[];
  /** The BCP 47 tag of the best table, or else of the msgids. */
  locale: string;
  direction: 'ltr' | 'rtl';
  /** The tag that modifiers get. */
  formatLocale: string;
  /** Whether `locale` is the reader's first wish, so that no late catalog can take its place. */
  isFirstWish: boolean;
  /** Whether a translator of the program's own threw, and should be asked again. */
  hasFailed: boolean;
}

function fulfils(locale: string, wanted: string | undefined): boolean {
  if (wanted === undefined) return true;
  const reader = identify(wanted);
  const served = identify(locale);
  return isKin(reader, served) && reader!.likelyRegion === served!.likelyRegion;
}

/** A domain's settings and catalogs: which of them serve a reader, and when that changes. */
export class Shelf {
  settings = DEFAULT_SETTINGS;
  /** Goes up whenever a message may come out differently. */
  revision = 0;
  readonly listeners = new Set<() => void>();
  readonly textCache = new TextCache();
  readonly #domain: string;
  #store: CatalogStore | undefined;
  #stamp: number | undefined;

  constructor(domain: string) {
    this.#domain = domain;
  }

  configure(settings: Settings): void {
    this.settings = settings;
    this.#store = settings.translator && stores.get(settings.translator);
    this.#advance();
    this.#notify();
  }

  /** Notices a catalog that the program has added, or that another domain has loaded. */
  poll(): void {
    if (this.#stamp === this.#store?.stamp()) return;
    this.#advance();
    // This may be in the middle of a framework's rendering, which must not be entered again.
    queueMicrotask(() => this.#notify());
  }

  choose(request: string): Choice {
    const store = this.#store;
    const { nativeLanguage = 'en', onDiagnostic, translator } = this.settings;
    const { tables, hasFailed } = store
      ? {
          tables: this.#namesFor(request).flatMap((name) =>
            store.tables(this.#domain, name, onDiagnostic),
          ),
          hasFailed: false,
        }
      : this.#askTranslator(request);
    const names = [...tables.map(([name]) => name), nativeLanguage, 'en'];
    const { tag, script } = names.map(identify).find(Boolean)!;
    const hasCatalogs = store ? store.names(this.#domain).length > 0 : translator !== undefined;
    return {
      revision: this.revision,
      shown: { texts: noTexts() },
      tables,
      locale: tag,
      direction: script && RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr',
      // A domain without catalogs only formats, and has no choice to go by.
      formatLocale: hasCatalogs ? tag : (firstTagOf(request) ?? tag),
      isFirstWish: fulfils(tag, parseRequest(request).wanted[0]),
      hasFailed,
    };
  }

  status(request: string): LoadStatus {
    if (this.choose(request).hasFailed) return 'failed';
    const all = this.#namesFor(request).map((name) => this.#store!.status(this.#domain, name));
    if (all.includes('pending')) return 'pending';
    return all.includes('failed') ? 'failed' : 'ready';
  }

  async load(request: string): Promise<boolean> {
    await this.#fetch(this.#namesFor(request));
    return this.status(request) === 'ready';
  }

  async reload(): Promise<void> {
    const names = this.#store?.forget() ?? [];
    this.#advance();
    const fetching = this.#fetch(names);
    this.#notify();
    await fetching;
  }

  async #fetch(names: string[]): Promise<void> {
    const fetchOne = async (name: string): Promise<void> => {
      await this.#store!.fetch(this.#domain, name, this.settings.onDiagnostic);
      if (this.#stamp === this.#store!.stamp()) return;
      this.#advance();
      this.#notify();
    };
    await Promise.all(names.map(fetchOne));
  }

  #namesFor(request: string): string[] {
    const { nativeLanguage = 'en', onDiagnostic } = this.settings;
    const available = this.#store?.names(this.#domain, onDiagnostic) ?? [];
    return negotiate(parseRequest(request), available, nativeLanguage);
  }

  /** A translator of the program's own does not say what it has, so it is asked for each wish. */
  #askTranslator(request: string): Pick<Choice, 'tables' | 'hasFailed'> {
    const { nativeLanguage = 'en', onDiagnostic, translator } = this.settings;
    const preferences = parseRequest(request);
    const tables: LocaleTable[] = [];
    let hasFailed = false;
    for (const wanted of wantedBeforeMsgids(preferences, nativeLanguage)) {
      const reader = identify(wanted);
      const suits = ([name]: LocaleTable): boolean => {
        const offer = identify(name);
        if (!offer) return true;
        const isOtherScript = offer.language === reader?.language && !isKin(reader, offer);
        return !isOtherScript && !isRefused(preferences, offer);
      };
      try {
        tables.push(...(translator?.load(this.#domain, wanted, onDiagnostic) ?? []).filter(suits));
      } catch (error) {
        hasFailed = true;
        const message = `cannot load ${wanted}: ${textOf(error)}`;
        warn(onDiagnostic, 'translator-load-failed', message);
      }
    }
    return { tables, hasFailed };
  }

  #advance(): void {
    this.#stamp = this.#store?.stamp();
    this.revision++;
  }

  #notify(): void {
    for (const listener of [...this.listeners]) {
      try {
        listener();
      } catch (error) {
        const message = `a listener threw ${textOf(error)}`;
        warn(this.settings.onDiagnostic, 'translator-listener-failed', message);
      }
    }
  }
}

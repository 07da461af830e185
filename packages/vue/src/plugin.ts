import type { LocaleRequest, PageCatalogs } from '@lexipo/translator';
import {
  type AnyDomain,
  createRichFunctions,
  LocaleScope,
  type ScopeFunctions,
  type TemplateRichFunctions,
  type ValueOf,
} from '@lexipo/translator/internal';
import {
  type App,
  type ComputedRef,
  computed,
  getCurrentInstance,
  type InjectionKey,
  inject,
  isRef,
  type MaybeRefOrGetter,
  onServerPrefetch,
  type Ref,
  shallowRef,
  toValue,
  triggerRef,
  type VNode,
} from 'vue';
import { richNode } from './rich.js';

/** What `createTranslations` takes. */
export interface TranslationsOptions {
  /** The domain of `useTranslations()`. */
  domain: AnyDomain;
  /** The reader's locale or locales. A server and its page must pass the same. */
  locale: MaybeRefOrGetter<LocaleRequest>;
  /** What `catalogsFor` has made on the server, so that the browser need not load it. */
  catalogs?: MaybeRefOrGetter<PageCatalogs | undefined>;
  /** In a browser, passes the locale on to `setLocale`, for text outside components. */
  setsPageLocale?: boolean;
}

/** A domain's functions. They follow the application's locale, also when destructured. */
export interface VueTranslations<Value = unknown>
  extends ScopeFunctions<Value>,
    TemplateRichFunctions<VNode, Value, never> {
  /** The BCP 47 tag of the catalog that was chosen, or else of the msgids. */
  locale: ComputedRef<string>;
  /** Which way that locale's script runs, for `<html dir>`. */
  direction: ComputedRef<'ltr' | 'rtl'>;
}

/** The locale of one application, to pass to `app.use`. */
export interface TranslationsPlugin {
  /** What the reader has asked for. Set it to switch language, unless it was given as a getter. */
  locale: Ref<LocaleRequest>;
  /** Loads the catalogs of the application's domain and of these, and resolves to whether all are there. */
  load(...others: AnyDomain[]): Promise<boolean>;
  /** What `useTranslations` gives, for code outside components, such as a router's guard. */
  translations(domain?: AnyDomain): VueTranslations;
  /** Is called by `app.use`. */
  install(app: App): void;
}

const KEY: InjectionKey<TranslationsPlugin> = Symbol('lexipo');

function toLocaleRef(locale: TranslationsOptions['locale']): Ref<LocaleRequest> {
  if (typeof locale === 'function') return computed(locale);
  return isRef(locale) ? locale : shallowRef(locale);
}

/**
 * Makes the plugin that gives one application its locale. A server makes one for each request.
 * @example
 * const i18n = createTranslations({ domain: shop, locale: navigator.languages });
 * await i18n.load();
 * createApp(App).use(i18n).mount('#app');
 */
export function createTranslations(options: TranslationsOptions): TranslationsPlugin {
  const locale = toLocaleRef(options.locale);
  const changes = shallowRef();
  const scope = new LocaleScope({
    locale: () => locale.value,
    catalogs: () => toValue(options.catalogs),
    track: () => changes.value,
    setsPageLocale: options.setsPageLocale,
  });
  const known = new Map<AnyDomain, VueTranslations>();

  const functionsOf = (domain: AnyDomain): VueTranslations => ({
    ...scope.functionsOf(domain),
    ...(createRichFunctions((message) =>
      richNode(message, (whole) => scope.current(domain).translateRich(whole)),
    ) as Pick<VueTranslations, '__r' | '__nr' | '__pr' | '__npr'>),
    locale: computed(() => scope.current(domain).locale),
    direction: computed(() => scope.current(domain).direction),
  });

  const plugin: TranslationsPlugin = {
    locale,
    async load(...others) {
      const loaded = await Promise.all([options.domain, ...others].map((each) => scope.load(each)));
      triggerRef(changes);
      return loaded.every(Boolean);
    },
    translations(domain = options.domain) {
      const translations = known.get(domain) ?? functionsOf(domain);
      known.set(domain, translations);
      return translations;
    },
    install(app) {
      app.provide(KEY, plugin);
      if (!globalThis.document) return;
      const stop = scope.watch(() => triggerRef(changes));
      // Vue has this hook from 3.5 on.
      app.onUnmount?.(stop);
    },
  };
  return plugin;
}

function usePlugin(): TranslationsPlugin {
  const plugin = inject(KEY, undefined);
  if (!plugin) throw new Error('useTranslations and useLocale need app.use(createTranslations(…))');
  return plugin;
}

/**
 * The functions of the application's domain. Given a domain, it takes only the locale from the
 * application, and loads that domain's catalogs. A server waits for them before it renders.
 * @throws An `Error` if the application lacks the plugin of `createTranslations`.
 * @example
 * const { __, __nx, locale } = useTranslations();
 */
export function useTranslations<OwnDomain extends AnyDomain>(
  domain: OwnDomain,
): VueTranslations<ValueOf<OwnDomain>>;
export function useTranslations(): VueTranslations;
export function useTranslations(domain?: AnyDomain): VueTranslations {
  const plugin = usePlugin();
  if (getCurrentInstance()) onServerPrefetch(() => (domain ? plugin.load(domain) : plugin.load()));
  return plugin.translations(domain);
}

/**
 * What the reader has asked for. Set it to switch language: the earlier one stays on the screen until
 * the new catalogs have arrived.
 * @throws An `Error` if the application lacks the plugin of `createTranslations`.
 */
export function useLocale(): Ref<LocaleRequest> {
  return usePlugin().locale;
}

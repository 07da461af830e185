import type { Domain, LocaleRequest, PageCatalogs } from '@lexipo/translator';
import { type AnyDomain, setLocale, type ValueOf } from '@lexipo/translator/internal';
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useId,
  useMemo,
  useState,
  useSyncExternalStore,
  useTransition,
} from 'react';
import { Marks, readMarks } from './marks.js';
import { arrivalOf, loadOnce, type Page, prepare, servedTranslations } from './page.js';
import { type ReactTranslations, translationsOf } from './translations.js';

/** What a `TranslationProvider` takes. */
export interface TranslationProviderProps<OwnDomain = Domain> {
  /** The domain of `useTranslations()`. */
  domain: OwnDomain;
  /** The reader's locale or locales. A server and its page must pass the same. */
  locale: LocaleRequest;
  /** What `catalogsFor` has made on the server, so that the browser need not load it. */
  catalogs?: PageCatalogs;
  /** Suspends until the reader's catalogs are there, instead of showing the msgids meanwhile. */
  suspense?: boolean;
  /** In a browser, passes the locale on to `setLocale`, for text outside components. */
  setsPageLocale?: boolean;
  children?: ReactNode;
}

const PageContext = createContext<Page | undefined>(undefined);

const subscribeToNothing = () => (): void => {};

/** Whether this render makes a server's HTML, or hydrates it. */
function useIsFirstRender(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}

/**
 * Whether a renderer of `react-dom/server` is at work. That may be where there is a document, as in
 * a test; it shows in that such a renderer has one `startTransition` for all calls of the hook.
 */
function useIsOnServer(): boolean {
  const [, first] = useTransition();
  const [, second] = useTransition();
  return !globalThis.document || first === second;
}

/**
 * Gives the components below it a locale, and a domain's functions. It loads the reader's catalogs,
 * and the components render again when the locale changes or a catalog arrives.
 * @example
 * <TranslationProvider domain={shop} locale={navigator.languages}><App /></TranslationProvider>
 */
export function TranslationProvider(
  props: Omit<TranslationProviderProps, 'domain'> & { domain?: AnyDomain },
): ReactElement {
  const { domain, locale, catalogs, suspense, setsPageLocale, children } = props;
  // A list may be a new array at each render.
  const request = String(locale ?? '');
  const isFirstRender = useIsFirstRender();
  const isOnServer = useIsOnServer() && isFirstRender;
  // Two roots on one page may have the same id.
  const prefix = `lexipo${useId()}${domain?.name}:${request}:`;
  const [untranslated] = useState(
    () => new Set(isFirstRender && !isOnServer ? readMarks(prefix) : []),
  );
  const page = useMemo(
    (): Page => ({
      request,
      domain,
      catalogs,
      suspense,
      isOnServer,
      untranslated,
      hasMarks: false,
      domains: new Map(),
    }),
    [request, domain, catalogs, suspense, isOnServer, untranslated],
  );
  useEffect(() => {
    if (page.domain) void loadOnce(page, page.domain);
  }, [page]);
  useEffect(() => {
    if (setsPageLocale) setLocale(request);
  }, [setsPageLocale, request]);

  if (domain) {
    prepare(page, domain);
    // The provider waits for all below it: React 18 would go on to hydrate a waiting hook's siblings.
    if (isFirstRender && !servedTranslations(page, domain)) throw arrivalOf(domain, request);
  }
  const marks = isFirstRender && createElement(Marks, { page, prefix });
  return createElement(PageContext.Provider, { value: page }, children, marks);
}

/**
 * The functions of the nearest `TranslationProvider`, with its `locale` and `direction`. Given a
 * domain, it takes only the locale from the provider, and loads that domain's catalogs.
 * @throws An `Error` if there is no provider above the component.
 * @example
 * const { __r } = useTranslations();
 * return __r('Read the <link>terms</link>', { link: (text) => <a href="/terms">{text}</a> });
 */
export function useTranslations<OwnDomain extends AnyDomain>(
  domain: OwnDomain,
): ReactTranslations<ValueOf<OwnDomain>>;
export function useTranslations(): ReactTranslations;
export function useTranslations(own?: AnyDomain): ReactTranslations {
  const page = useContext(PageContext);
  if (!page) throw new Error('useTranslations needs a TranslationProvider above it');
  const domain = own ?? page.domain;
  if (!domain)
    throw new Error('useTranslations needs a domain, as its TranslationProvider has none');
  prepare(page, domain);
  useEffect(() => {
    void loadOnce(page, domain);
  }, [page, domain]);
  const translations = useSyncExternalStore(
    useCallback((listener) => domain.subscribe(listener), [domain]),
    () => translationsOf(domain, page.request),
    () => servedTranslations(page, domain),
  );
  // React keeps the server's HTML on the screen until the promise resolves.
  if (!translations) throw arrivalOf(domain, page.request);
  return translations;
}

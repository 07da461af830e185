import type { Domain, LocaleRequest } from '@lexipo/translator';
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
  useSyncExternalStore,
} from 'react';
import { forReact, type ReactTranslations } from './translations.js';

/** What a `TranslationProvider` takes. */
export interface TranslationProviderProps {
  domain: Domain;
  /** The reader's locale or locales. A server and its page must pass the same. */
  locale: LocaleRequest;
  /** Suspends until the reader's catalogs are there, instead of showing the msgids meanwhile. */
  suspense?: boolean;
  children?: ReactNode;
}

/** Stands for the domain's revision on the server, and while the server's HTML is hydrated. */
const FIRST_RENDER = -1;
/** The locale that no catalog serves. */
const UNTRANSLATED = 'C';

const TranslationContext = createContext<ReactTranslations | undefined>(undefined);

/** Whether there is text from a server that this render has to agree with. */
function pageHasText(): boolean {
  return Boolean(globalThis.document?.body?.textContent);
}

/**
 * Whether the server's HTML lacks the reader's catalogs. The server leaves a mark with this id when
 * it does, because hydration must give the same text whatever the browser has loaded by then.
 */
function isServedUntranslated(domain: Domain, request: string, markId: string): boolean {
  if (globalThis.document?.getElementById(markId)) return true;
  const status = domain.loadStatus(request);
  if (status === 'ready') return false;
  if (pageHasText()) {
    // React keeps the server's HTML on the screen until the promise resolves.
    if (status === 'pending') throw domain.load(request);
    return false;
  }
  // A server runs no effects, so this is what gets the catalogs there for the next page.
  void domain.load(request);
  return true;
}

/**
 * Gives the components below it a domain's functions. It loads the reader's catalogs, and renders
 * again when the locale changes or a catalog arrives.
 * @example
 * <TranslationProvider domain={shop} locale={navigator.languages}><App /></TranslationProvider>
 */
export function TranslationProvider(props: TranslationProviderProps): ReactElement {
  const { domain, locale, suspense, children } = props;
  // A list may be a new array at each render.
  const request = String(locale ?? '');
  const markId = useId();
  const revision = useSyncExternalStore(
    useCallback((listener) => domain.subscribe(listener), [domain]),
    () => domain.revision,
    () => FIRST_RENDER,
  );
  useEffect(() => {
    void domain.load(request);
  }, [domain, request]);

  if (suspense && domain.loadStatus(request) === 'pending') throw domain.load(request);
  const isMarked = revision === FIRST_RENDER && isServedUntranslated(domain, request, markId);
  // The domain's own revision, so that the end of hydration does not render everything again.
  const value = useMemo(
    () => forReact(domain.forLocale(isMarked ? UNTRANSLATED : request)),
    [domain, request, isMarked, domain.revision],
  );
  const mark = isMarked && createElement('template', { id: markId });
  return createElement(TranslationContext.Provider, { value }, children, mark);
}

/**
 * The functions of the nearest `TranslationProvider`, with its `locale` and `direction`.
 * @throws An `Error` if there is no provider above the component.
 * @example
 * const { __r } = useTranslations();
 * return __r('Read the <link>terms</link>', { link: (text) => <a href="/terms">{text}</a> });
 */
export function useTranslations(): ReactTranslations {
  const translations = useContext(TranslationContext);
  if (!translations) throw new Error('useTranslations needs a TranslationProvider above it');
  return translations;
}

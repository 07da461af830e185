import type { LocaleRequest, MessageParts, PageCatalogs } from '@lexipo/translator';
import {
  type AnyDomain,
  createRichFunctions,
  LocaleScope,
  type ScopeFunctions,
  type TemplateRichFunctions,
  type ValueOf,
} from '@lexipo/translator/internal';
import { getContext, type Snippet, setContext } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';

/** What `provideTranslations` takes. The functions may read state and props, and are followed. */
export interface TranslationsOptions {
  /** The domain of `useTranslations()`. */
  domain: AnyDomain;
  /** The reader's locale or locales. A server and its page must pass the same. */
  locale: LocaleRequest | (() => LocaleRequest);
  /** What `catalogsFor` has made on the server, so that the browser need not load it. */
  catalogs?: PageCatalogs | (() => PageCatalogs | undefined);
  /** In a browser, passes the locale on to `setLocale`, for text outside components. */
  setsPageLocale?: boolean;
}

/** What `Rich.svelte` shows: texts, and tags with the snippets that render them. */
export type RichText = (string | { snippet: Snippet<[Snippet]>; children: RichText })[];

/** A domain's functions. They follow the locale, also when destructured. */
export interface SvelteTranslations<Value = unknown>
  extends ScopeFunctions<Value>,
    TemplateRichFunctions<RichText, Value, Snippet<[Snippet]>> {
  /** The BCP 47 tag of the catalog that was chosen, or else of the msgids. Read it as `t.locale`. */
  readonly locale: string;
  /** Which way that locale's script runs, for `<html dir>`. Read it as `t.direction`. */
  readonly direction: 'ltr' | 'rtl';
}

interface Context {
  scope: LocaleScope;
  domain: AnyDomain;
}

const KEY = Symbol('lexipo');

/** Only Svelte can call a snippet, so it is kept for `Rich.svelte`. */
const renderTag: MessageParts['renderTag'] = (snippet, children) => ({ snippet, children });

/**
 * Gives the components below this one a locale. Call it in the script of the outermost component or
 * layout; on a server, each request then has its own. It returns what `useTranslations()` does.
 * @example
 * const t = provideTranslations({ domain: shop, locale: () => data.locale });
 */
export function provideTranslations(options: TranslationsOptions): SvelteTranslations {
  const { domain, locale, catalogs, setsPageLocale } = options;
  const scope: LocaleScope = new LocaleScope({
    locale: typeof locale === 'function' ? locale : () => locale,
    catalogs: typeof catalogs === 'function' ? catalogs : () => catalogs,
    // Svelte subscribes only while something on the screen depends on it, and never on a server.
    track: createSubscriber((update) => scope.watch(update)),
    setsPageLocale,
  });
  setContext<Context>(KEY, { scope, domain });
  return useTranslations();
}

/**
 * The functions of the provided domain. Given a domain, it takes only the locale from the provider,
 * and loads that domain's catalogs.
 * @throws An `Error` if no component above has called `provideTranslations`.
 * @example
 * const { __, __nx } = useTranslations();
 */
export function useTranslations<OwnDomain extends AnyDomain>(
  domain: OwnDomain,
): SvelteTranslations<ValueOf<OwnDomain>>;
export function useTranslations(): SvelteTranslations;
export function useTranslations(own?: AnyDomain): SvelteTranslations {
  const context = getContext<Context | undefined>(KEY);
  if (!context)
    throw new Error('useTranslations needs provideTranslations in a component above it');
  const { scope } = context;
  const domain = own ?? context.domain;
  const rich = createRichFunctions((message) =>
    scope.current(domain).translateRich({ ...message, renderTag }),
  );
  return {
    ...scope.functionsOf(domain),
    ...(rich as Pick<SvelteTranslations, '__r' | '__nr' | '__pr' | '__npr'>),
    get locale() {
      return scope.current(domain).locale;
    },
    get direction() {
      return scope.current(domain).direction;
    },
  };
}

// What a provider shares with the hooks below it, for one locale.
import type { PageCatalogs } from '@lexipo/translator';
import { type AnyDomain, receiveInPage } from '@lexipo/translator/internal';
import { type ReactTranslations, translationsOf } from './translations.js';

/** Asking for this locale gives the msgids. */
const UNTRANSLATED = 'C';
const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;

export interface Page {
  request: string;
  domain: AnyDomain | undefined;
  catalogs: PageCatalogs | undefined;
  suspense: boolean | undefined;
  isOnServer: boolean;
  /** The names of the domains whose msgids stand in the server's HTML. */
  untranslated: Set<string>;
  /** Whether the server has written the marks, and so can add nothing to `untranslated`. */
  hasMarks: boolean;
  domains: Map<AnyDomain, Progress>;
}

/** The state of one domain's catalogs on a page. */
interface Progress {
  /** Whether its catalogs have arrived or failed. A later attempt does not suspend again. */
  isSettled?: boolean;
  loading?: Promise<unknown>;
  /** What the server's HTML was made with. */
  served?: ReactTranslations;
}

function progressOf(page: Page, domain: AnyDomain): Progress {
  let progress = page.domains.get(domain);
  if (!progress) {
    progress = {};
    page.domains.set(domain, progress);
    receiveInPage(domain, page.catalogs);
  }
  return progress;
}

/** Loads a domain's catalogs, or tries again those that have failed; once for each page. */
export function loadOnce(page: Page, domain: AnyDomain): Promise<unknown> {
  const progress = progressOf(page, domain);
  progress.loading ??= domain.load(page.request).finally(() => {
    progress.isSettled = true;
  });
  return progress.loading;
}

/** Starts to load what has yet to arrive, and suspends meanwhile if the page should. */
export function prepare(page: Page, domain: AnyDomain): void {
  const progress = progressOf(page, domain);
  progress.isSettled ||= domain.loadStatus(page.request) !== 'pending';
  if (progress.isSettled) return;
  const loading = loadOnce(page, domain);
  // What a server renders after the marks is in a Suspense boundary, and so can wait.
  const isLate = page.isOnServer && page.hasMarks && !page.untranslated.has(domain.name);
  if (page.suspense || isLate) throw loading;
}

/**
 * The functions that the server's HTML is made with, and that hydration must use too. Undefined in a
 * browser that lacks the server's catalogs.
 */
export function servedTranslations(page: Page, domain: AnyDomain): ReactTranslations | undefined {
  const progress = progressOf(page, domain);
  if (progress.served) return progress.served;
  if (!page.untranslated.has(domain.name) && domain.loadStatus(page.request) !== 'ready') {
    if (!page.isOnServer) return undefined;
    page.untranslated.add(domain.name);
    // A server runs no effects, so this is what tries a failed catalog again for the next page.
    void loadOnce(page, domain);
  }
  const isUntranslated = page.untranslated.has(domain.name);
  progress.served = translationsOf(domain, isUntranslated ? UNTRANSLATED : page.request);
  return progress.served;
}

/** By domain and request. React drops a page whose first render suspends, so this is kept apart. */
const arrivals = /* @__PURE__ */ new WeakMap<AnyDomain, Map<string, Promise<void>>>();

async function loadUntilThere(domain: AnyDomain, request: string): Promise<void> {
  for (let delay = FIRST_RETRY_MS; !(await domain.load(request)); delay *= 2) {
    await new Promise((resolve) => setTimeout(resolve, Math.min(delay, LAST_RETRY_MS)));
  }
}

/** Resolves once the catalogs are there, however many attempts that takes. */
export function arrivalOf(domain: AnyDomain, request: string): Promise<void> {
  const byRequest = arrivals.get(domain) ?? new Map<string, Promise<void>>();
  arrivals.set(domain, byRequest);
  const arrival =
    byRequest.get(request) ??
    loadUntilThere(domain, request).finally(() => byRequest.delete(request));
  byRequest.set(request, arrival);
  return arrival;
}

// A server hands the browser its catalogs with the page, so that no second request is needed.
import { parseRule } from '@lexipo/core/internal';
import type { MessageTable } from '@lexipo/lexicon/internal';
import type { BaseDomain } from '../kernel/domain.js';
import type { CatalogModule } from '../kernel/table.js';
import { requestKey } from '../locales/current.js';
import type { LocaleRequest } from '../locales/request.js';
import { own } from '../own.js';
import type { Defined } from '../placeholders.js';
import { attempt } from '../warn.js';

/** A domain of either entry. */
export type AnyDomain = BaseDomain<string, string, unknown>;

/** What a domain's functions take as a value: only the main entry's may be `undefined`. */
export type ValueOf<Domain> = 'configure' extends keyof Domain ? unknown : Defined;

/** Catalogs by the name of their domain and by locale. It is plain data, fit for JSON. */
export type PageCatalogs = Readonly<Record<string, Readonly<Record<string, object>>>>;

/** The kernel's table has its `source`, and a `CompactTable` its `header`. */
type Table = MessageTable & { source?: CatalogModule; header?: ReadonlyMap<string, string> };

function moduleOf(table: Table): CatalogModule {
  if (table.source)
    return { ...table.source, ...(table.source.rule && { rule: table.source.rule }) };
  const pluralForms = table.header?.get('plural-forms');
  const rule = pluralForms && attempt(() => parseRule(pluralForms));
  const elements = [...table.translations()].flatMap(([context, messages]) =>
    Object.entries(messages).map(([msgid, msgstr]) => ({
      ...(context !== undefined && { context }),
      msgid,
      ...(typeof msgstr !== 'string' && { msgid_plural: '' }),
      msgstr,
    })),
  );
  return rule ? { meta: { 'Plural-Forms': pluralForms }, rule, elements } : { elements };
}

/** A server hands out the same tables with every page. */
const modules = /* @__PURE__ */ new WeakMap<Table, CatalogModule>();

function catalogsOf(domain: AnyDomain, locale: LocaleRequest): Record<string, CatalogModule> {
  const catalogs: Record<string, CatalogModule> = {};
  for (const [name, table] of domain.choose(requestKey(locale)).tables) {
    const module = modules.get(table) ?? moduleOf(table);
    modules.set(table, module);
    // Several directories may have one locale. Of two entries for a message, the first counts.
    const before = own(catalogs, name) as CatalogModule | undefined;
    catalogs[name] = before
      ? { ...module, ...before, elements: [...before.elements, ...module.elements] }
      : module;
  }
  return catalogs;
}

/**
 * Loads what a reader needs of one or more domains, and gives it as data to send with the page. A
 * catalog that fails goes to its domain's `onDiagnostic`, and is left out.
 * @example
 * const catalogs = await catalogsFor([shop, widgets], locale);
 */
export async function catalogsFor(
  domains: AnyDomain | readonly AnyDomain[],
  locale: LocaleRequest,
): Promise<PageCatalogs> {
  const all = [domains].flat();
  await Promise.all(all.map((domain) => domain.load(locale)));
  return Object.fromEntries(all.map((domain) => [domain.name, catalogsOf(domain, locale)]));
}

/**
 * Gives a domain its part of what `catalogsFor` made, in place of loading it. The packages for
 * React, Vue and Svelte call this for you. It does not throw.
 * @example
 * receiveCatalogs(shop, JSON.parse(document.querySelector('#catalogs').textContent));
 */
export function receiveCatalogs(domain: AnyDomain, catalogs: PageCatalogs | undefined): void {
  const { slots } = domain.store;
  const sent = Object.entries(own(catalogs, domain.name) ?? {});
  if (sent.every(([name, source]) => slots.get(name)?.source === source)) return;
  for (const [name, source] of sent) slots.set(name, { source, isReceived: true });
  domain.revision++;
  // This may be in the middle of a framework's rendering, which must not be entered again.
  queueMicrotask(() => domain.notify());
}

/**
 * `receiveCatalogs` for code that runs on both sides. A server keeps the tables that it has, since
 * it would otherwise build them anew for each request.
 */
export function receiveInPage(domain: AnyDomain, catalogs: PageCatalogs | undefined): void {
  const names = Object.keys(own(catalogs, domain.name) ?? {});
  const isAtHand = (name: string): boolean => domain.store.slots.get(name)?.status === 'ready';
  if (globalThis.document || !names.every(isAtHand)) receiveCatalogs(domain, catalogs);
}

// Mounted in a renderer of plain objects. Chromium has its turn in the conformance run.
import * as main from '@lexipo/translator';
import * as mini from '@lexipo/translator/mini';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createRenderer, createSSRApp, h, nextTick } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { createTranslations, Rich, useLocale, useTranslations } from '../src/index.js';

const TERMS = 'Read <link>the <b>terms</b></link>, {name}';
const saying = (texts) => ({
  elements: Object.entries(texts).map(([msgid, msgstr]) => ({ msgid, msgstr })),
});
const after = (ms, catalog) => () => new Promise((resolve) => setTimeout(resolve, ms, catalog));
const withoutComments = (html) => html.replace(/<!--.*?-->/g, '');

/** Mounts a component whose root has only text, and returns what reads that text. */
function mount(component, plugin) {
  let text = '';
  const ignore = () => {};
  const { createApp } = createRenderer({
    createElement: () => ({}),
    setElementText: (_, given) => {
      text = given;
    },
    insert: ignore,
    remove: ignore,
    patchProp: ignore,
    parentNode: ignore,
    nextSibling: ignore,
  });
  vi.stubGlobal('document', {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const app = createApp(component).use(plugin);
  app.mount({});
  return { app, shown: () => text };
}

describe.each(Object.entries({ main, mini }))('with the %s entry', (_, { createDomain }) => {
  const domains = () => ({
    shop: createDomain('shop', {
      use: [mini.richText],
      catalogs: {
        nl: after(20, saying({ Cart: 'Mandje', [TERMS]: '{name}: <link><b>regels</b>!</link>' })),
        de: after(1, saying({ Cart: 'Korb' })),
      },
    }),
    widgets: createDomain('widgets', { catalogs: { nl: after(5, saying({ Cart: 'Kar' })) } }),
  });
  const page = (widgets) => ({
    setup() {
      const { __, locale } = useTranslations();
      const library = useTranslations(widgets);
      return () => h('p', `${locale.value} ${__('Cart')} ${library.__('Cart')}`);
    },
  });

  it('keeps concurrent requests apart, waits for their catalogs, and does not subscribe', async () => {
    const { shop, widgets } = domains();
    const subscribe = vi.spyOn(shop, 'subscribe');
    const render = (locale) =>
      renderToString(createSSRApp(page(widgets)).use(createTranslations({ domain: shop, locale })));
    expect(await Promise.all(['nl', 'de', 'fr'].map(render))).toEqual([
      '<p>nl Mandje Kar</p>',
      '<p>de Korb Cart</p>',
      '<p>en Cart Cart</p>',
    ]);
    expect(subscribe).not.toHaveBeenCalled();
  });

  it('renders tags by slots and by functions, and never reads a value as markup', async () => {
    const Terms = {
      setup() {
        const { __r } = useTranslations();
        const text = () => __r(TERMS, { name: '<i>', b: (parts) => h('b', parts) });
        return () =>
          h(
            Rich,
            { text: text() },
            { link: ({ children }) => h('a', h(Rich, { text: children })) },
          );
      },
    };
    const plugin = createTranslations({ domain: domains().shop, locale: 'nl' });
    const html = await renderToString(createSSRApp(Terms).use(plugin));
    expect(withoutComments(html)).toBe('&lt;i&gt;: <a><b>regels</b>!</a>');
  });

  it('keeps the earlier language until the next has arrived, and lets the last choice win', async () => {
    const { shop, widgets } = domains();
    const plugin = createTranslations({ domain: shop, locale: 'de', setsPageLocale: true });
    onTestFinished(() => main.setLocale(undefined));
    const { app, shown } = mount(page(widgets), plugin);
    await vi.waitUntil(() => shown() === 'de Korb Cart');
    const locale = app.runWithContext(useLocale);
    locale.value = 'nl';
    await nextTick();
    expect([shown(), `${shop.__('Cart')}`]).toEqual(['de Korb Cart', 'Korb']);
    locale.value = 'en';
    await Promise.all([shop.load('nl'), widgets.load('nl')]);
    await nextTick();
    expect(shown()).toBe('en Cart Cart');
    locale.value = 'nl';
    await nextTick();
    expect([shown(), `${shop.__('Cart')}`]).toEqual(['nl Mandje Kar', 'Mandje']);
  });

  it("takes the server's catalogs in place of loading them", async () => {
    const catalogs = JSON.parse(
      JSON.stringify(await mini.catalogsFor(Object.values(domains()), 'nl')),
    );
    const { shop, widgets } = domains();
    const { shown } = mount(
      page(widgets),
      createTranslations({ domain: shop, locale: 'nl', catalogs }),
    );
    expect(shown()).toBe('nl Mandje Kar');
  });
});

it('says when the plugin is missing', () => {
  expect(() => createSSRApp({}).runWithContext(useTranslations)).toThrow('createTranslations');
});

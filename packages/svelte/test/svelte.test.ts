// Rendered as a server does. What needs a DOM is tested in Chromium by the conformance run.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as main from '@lexipo/translator';
import * as mini from '@lexipo/translator/mini';
import { compile } from 'svelte/compiler';
import { render } from 'svelte/server';
import { afterAll, describe, expect, it, vi } from 'vitest';

// Inside the package, so that the components find Svelte.
const directory = mkdtempSync(join(import.meta.dirname, 'compiled-'));
afterAll(() => rmSync(directory, { recursive: true }));

async function component(name, source) {
  const path = join(directory, `${name}.js`);
  writeFileSync(path, compile(source, { generate: 'server', name }).js.code);
  return (await import(path)).default;
}

await component('Rich', readFileSync(join(import.meta.dirname, '../Rich.svelte'), 'utf8'));
const Child = await component(
  'Child',
  `<script>
    import { useTranslations } from '../../src/index.js';
    const { widgets } = $props();
    const { __ } = useTranslations(widgets);
  </script>{__('Cart')}`,
);
const Page = await component(
  'Page',
  `<script>
    import { provideTranslations } from '../../src/index.js';
    import Child from './Child.js';
    import Rich from './Rich.js';
    const { shop, widgets, locale, catalogs } = $props();
    const t = provideTranslations({ domain: shop, locale: () => locale, catalogs });
  </script>
  {#snippet link(children)}<a>{@render children()}</a>{/snippet}
  {#snippet b(children)}<b>{@render children()}</b>{/snippet}
  <p lang={t.locale}><Rich text={t.__r('<link>The <b>terms</b></link>, {name}', { link, b, name: '<i>' })} />|<Child {widgets} /></p>`,
);

const one = (msgid, msgstr) => async () => ({ elements: [{ msgid, msgstr }] });
const html = (props) => render(Page, { props }).body.replace(/<!--.*?-->/g, '');
const DUTCH = '<p lang="nl">&lt;i>: <a><b>regels</b>!</a>|Kar</p>';

describe.each(Object.entries({ main, mini }))('with the %s entry', (_, { createDomain }) => {
  const domains = () => ({
    shop: createDomain('shop', {
      use: [mini.richText],
      catalogs: {
        nl: one('<link>The <b>terms</b></link>, {name}', '{name}: <link><b>regels</b>!</link>'),
      },
    }),
    widgets: createDomain('widgets', { catalogs: { nl: one('Cart', 'Kar') } }),
  });

  it('gives each request its own locale, and does not subscribe', async () => {
    const both = domains();
    const subscribe = vi.spyOn(both.shop, 'subscribe');
    await mini.catalogsFor(Object.values(both), 'nl');
    expect(['nl', 'en', 'nl'].map((locale) => html({ ...both, locale }))).toEqual([
      DUTCH,
      '<p lang="en"><a>The <b>terms</b></a>, &lt;i>|Cart</p>',
      DUTCH,
    ]);
    expect(subscribe).not.toHaveBeenCalled();
  });

  it('takes the catalogs that were sent with the page', async () => {
    const catalogs = await mini.catalogsFor(Object.values(domains()), 'nl');
    expect(html({ ...domains(), locale: 'nl', catalogs })).toBe(DUTCH);
  });

  it('starts to load what nobody has loaded', async () => {
    const props = { ...domains(), locale: 'nl' };
    expect(html(props)).toContain('lang="en"');
    await vi.waitUntil(() => html(props) === DUTCH);
  });
});

it('says when there is no provider', () => {
  expect(() => render(Child).body).toThrow('provideTranslations');
});

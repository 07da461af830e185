// What needs a DOM, such as hydration, is tested in Chromium by the conformance run.
import { text } from 'node:stream/consumers';
import { catalogTranslator, createDomain } from '@lexipo/translator';
import { createElement as h } from 'react';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { prerenderToNodeStream } from 'react-dom/static';
import { expect, it, onTestFinished, vi } from 'vitest';
import { TranslationProvider, useTranslations } from '../src/index.js';
import { getTranslations } from '../src/server.js';

const MSGID = 'Read <link>the <b>terms</b></link>, {name}';
const ar = { elements: [{ msgid: MSGID, msgstr: '{name}: <link><b>الشروط</b> 1</link>' }] };
const ENGLISH = '<p lang="en" dir="ltr">Read <a>the <b>terms</b></a>, <i>&lt;b&gt;</i></p>';
const ARABIC = '<p lang="ar" dir="rtl"><i>&lt;b&gt;</i>: <a><b>الشروط</b> 1</a></p>';

const lazyDomain = () =>
  createDomain('page', { translator: catalogTranslator({ ar: async () => ar }) });

function paragraph({ __r, locale, direction }) {
  const tag = (name) => (children) => h(name, null, children);
  const values = { link: tag('a'), b: tag('b'), name: h('i', null, '<b>') };
  return h('p', { lang: locale, dir: direction }, __r(MSGID, values));
}
const Terms = () => paragraph(useTranslations());
const page = (domain, props?) =>
  h(TranslationProvider, { domain, locale: ['ar-EG'], ...props }, h(Terms));

it('renders rich text with no warning about keys', async () => {
  const error = vi.spyOn(console, 'error');
  onTestFinished(() => error.mockRestore());
  const domain = lazyDomain();
  await domain.load('ar');
  expect(renderToStaticMarkup(page(domain))).toBe(ARABIC);
  expect(error).not.toHaveBeenCalled();
});

it('marks a page that was rendered before its catalog had arrived', () => {
  const html = renderToStaticMarkup(page(lazyDomain()));
  expect(html.replace(/ id=".*?"/, '')).toBe(`${ENGLISH}<template></template>`);
});

it('waits for the catalog if it may suspend', async () => {
  const { prelude } = await prerenderToNodeStream(page(lazyDomain(), { suspense: true }));
  expect(await text(prelude)).toBe(ARABIC);
});

it('shows the msgids if the catalog that it waits for fails', async () => {
  const onDiagnostic = vi.fn();
  const translator = catalogTranslator({ ar: () => Promise.reject(new Error('offline')) });
  const domain = createDomain('page', { translator, onDiagnostic });
  const { prelude } = await prerenderToNodeStream(page(domain, { suspense: true }));
  expect(await text(prelude)).toContain(ENGLISH);
  expect(onDiagnostic.mock.calls[0][0].code).toBe('translator-load-failed');
});

it('gives a server component the same functions', async () => {
  expect(renderToStaticMarkup(paragraph(await getTranslations(lazyDomain(), 'ar')))).toBe(ARABIC);
});

it('has the other rich functions', async () => {
  const { __nr, __pr, __npr } = await getTranslations(lazyDomain(), 'en');
  const b = (children) => h('b', null, children);
  const nodes = [
    __nr('a', '<b>{_count}</b> a', 2, { b }),
    __pr('c', '<b>{late}</b>', { b, late: () => 'p' }),
    __npr('c', '<b>one</b>', 'many', 1, { b }),
  ];
  expect(nodes.map((node) => renderToStaticMarkup(node))).toEqual([
    '<b>2</b> a',
    '<b>p</b>',
    '<b>one</b>',
  ]);
});

it('says when the provider is missing', () => {
  expect(() => renderToString(h(Terms))).toThrow('TranslationProvider');
});

// What applications ask of a domain, in both entries.
import { parsePo } from '@lexipo/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import * as main from '../src/index.js';
import * as mini from '../src/mini.js';
import { POLISH, po } from './support/domains.js';

const saying = (texts) => ({
  elements: Object.entries(texts).map(([msgid, msgstr]) => ({ msgid, msgstr })),
});
const pause = () => new Promise((resolve) => setTimeout(resolve, 5));

describe.each(Object.entries({ main, mini }))('the %s entry', (_, { createDomain }) => {
  function domainOf(catalogs, config = {}) {
    const warnings = [];
    const onDiagnostic = ({ code }) => warnings.push(code);
    return { domain: createDomain('test', { catalogs, onDiagnostic, ...config }), warnings };
  }

  it('answers from the catalogs that exist, loaded or not', async () => {
    const nl = vi.fn(() => saying({}));
    const { domain } = domainOf({ nl, pt_BR: nl, de: () => saying({}) });
    await domain.load('de');
    const requests = ['fr, nl-BE;q=0.8, de;q=0.5', 'pt', 'en-GB,nl', 'fr'];
    expect(requests.map((each) => domain.negotiate(each))).toEqual(['nl', 'pt_BR', 'en', 'en']);
    expect([domain.locales, nl.mock.calls]).toEqual([['nl', 'pt_BR', 'de'], []]);
    expect(domainOf({}, { nativeLanguage: 'sv' }).domain.negotiate('fr')).toBe('sv');
  });

  it.each([
    ['en-GB', '01/03/2025 45,231.89'],
    ['fr,en-GB;q=0.5', '01/03/2025 45,231.89'],
    ['de-CH,de;q=0.9', "01.03.25 45'231.89"],
    ['de', '01.03.25 45.231,89'],
    ['fr-CH', '3/1/25 45,231.89'],
  ])("formats for the region of %s, where the language is the page's", (request, expected) => {
    const { domain } = domainOf({ de: saying({}) }, { use: [mini.intlFormats], timeZone: 'UTC' });
    const values = { day: Date.UTC(2025, 2, 1), n: 45231.89 };
    const text = domain.forLocale(request).__x('{day LOCALDATE(short)} {n NUMBER}', values);
    expect(text.replace('’', "'")).toBe(expected);
  });

  it('takes a currency from the values', () => {
    const { domain, warnings } = domainOf({}, { use: [mini.intlFormats] });
    const { __x } = domain.forLocale('en');
    const values = { n: 2, _currency: 'GBP', price: { unit: 'JPY' } };
    expect(__x('{n CURRENCY} {n CURRENCY(price.unit)} {n CURRENCY(EUR)}', values)).toBe(
      '£2.00 ¥2 €2.00',
    );
    expect([__x('{n CURRENCY(unit)}', values), warnings]).toEqual(['2', ['format-bad-modifier']]);
  });

  it.each([
    ['zh-TW,zh;q=0.9,en-US;q=0.8,en;q=0.7', 'Hant b'],
    ['zh-HK,zh;q=0.9', 'Hant b'],
    ['sr-Latn,sr;q=0.9', 'Latn b'],
    ['sr-ME,de;q=0.9,sr;q=0.8', 'Latn b'],
    ['sr-RS,sr;q=0.9', 'Cyrl Cyrl'],
    ['zh-TW,zh-CN;q=0.9,zh;q=0.8', 'Hant Hans'],
    ['zh', 'Hans Hans'],
  ])('keeps one script for %s', (header, expected) => {
    const { domain } = domainOf({
      zh_TW: saying({ a: 'Hant' }),
      zh_CN: saying({ a: 'Hans', b: 'Hans' }),
      'sr@latin': saying({ a: 'Latn' }),
      sr: saying({ a: 'Cyrl', b: 'Cyrl' }),
    });
    expect(['a', 'b'].map(domain.forLocale(header).__).join(' ')).toBe(expected);
  });

  it("reads a getter, and no method of the value's class", () => {
    class User {
      #name = 'Ada';
      get name() {
        return this.#name;
      }
      remove() {
        throw new Error('called');
      }
    }
    const user = new (class extends User {})();
    const { __x } = domainOf({}).domain.forLocale('en');
    expect([__x('{name} {remove}', user), __x('{user.name} {user.__proto__}', { user })]).toEqual([
      'Ada undef',
      'Ada undef',
    ]);
  });

  it.each([
    ['./po/nl.po ./po/pt_BR.po', 'nl pt_BR'],
    ['../po/fil.po', 'fil'],
    ['/src/nl/app.po /src/sr@latin/app.po', 'nl sr@latin'],
    ['./nl/LC_MESSAGES/messages.po', 'nl'],
    ['./po/ui.nl.po ./po/ui.zh-Hant.po', 'nl zh-Hant'],
  ])('takes the locales from the paths of a glob: %s', async (paths, locales) => {
    const module = { default: saying({ a: 'served' }) };
    for (const value of [module, async () => module]) {
      const { domain } = domainOf(
        Object.fromEntries(paths.split(' ').map((path) => [path, value])),
      );
      expect(domain.locales.join(' ')).toBe(locales);
      await domain.load(domain.locales[0]);
      expect(domain.forLocale(domain.locales[0]).__('a')).toBe('served');
    }
  });

  it('reports once a lazy catalog that is used and that nobody loads', async () => {
    const lazy = async () => saying({});
    const { domain, warnings } = domainOf({ nl: lazy, de: lazy, fr: lazy });
    domain.forLocale('de').__('a');
    await domain.load('de');
    domain.loadStatus('fr');
    await pause();
    expect(warnings).toEqual([]);
    for (const request of ['nl', 'nl-BE', 'nl']) {
      domain.forLocale(request).__('a');
      await pause();
    }
    expect(warnings).toEqual(['translator-not-loaded']);
  });

  it('takes the catalogs that a server has sent, whichever way it read them', async () => {
    const pl = parsePo(po({ file: ['0', '1', '2'], 'c|a': 'in c' }, POLISH));
    const sent = await main.catalogsFor(
      main.createDomain('test', { catalogs: { pl, de: pl } }),
      'pl',
    );
    expect(Object.keys(sent.test)).toEqual(['pl']);
    const loader = vi.fn();
    for (const catalogs of [{ pl: loader }, {}]) {
      const { domain, warnings } = domainOf(catalogs);
      const { __n, __p } = domain.forLocale('pl');
      main.receiveCatalogs(domain, JSON.parse(JSON.stringify(sent)));
      const texts = [await domain.load('pl'), __n('file', 'files', 5), __p('c', 'a')];
      expect([texts, warnings]).toEqual([[true, '2', 'in c'], []]);
    }
    expect(loader).not.toHaveBeenCalled();
  });

  it('tries a failed catalog again, and tells the listeners each time', async () => {
    const nl = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(saying({}));
    const { domain, warnings } = domainOf({ nl });
    const seen = [];
    onTestFinished(domain.subscribe(() => seen.push(domain.loadStatus('nl'))));
    expect([await domain.load('nl'), await domain.load('nl')]).toEqual([false, true]);
    expect([seen, warnings]).toEqual([['failed', 'ready'], ['translator-load-failed']]);
  });
});

it('notices an added catalog after many messages, at once when the program has paused', async () => {
  const catalogs = { de: saying({ a: 'de' }) };
  const { __ } = main
    .createDomain('d', { translator: main.catalogTranslator(catalogs) })
    .forLocale('nl,fr,de');
  const showMany = () => Array.from({ length: 300 }, () => __('a')).at(-1);
  showMany();
  catalogs.fr = saying({ a: 'fr' });
  expect(showMany()).toBe('fr');
  await Promise.resolve();
  catalogs.nl = saying({ a: 'nl' });
  expect(__('a')).toBe('nl');
});

it('refuses catalogs beside a translator', () => {
  const config = { catalogs: {}, translator: main.catalogTranslator({}) };
  expect(() => main.createDomain('d', config)).toThrow('either');
});

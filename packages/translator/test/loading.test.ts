import { parsePo } from '@lexipo/core';
import { CompactTable } from '@lexipo/lexicon';
import { expect, it, vi } from 'vitest';
import { MAX_CACHED_TEXTS, noTexts, TextCache } from '../src/catalogs/text-cache.js';
import {
  ContextRules,
  catalogTranslator,
  createDomain,
  parseDomainConfig,
  textdomain,
} from '../src/index.js';
import { memoize } from '../src/memoize.js';
import { domainOf, po } from './support/domains.js';

const saying = (text) => ({ elements: [{ msgid: 'a', msgstr: text }] });
const over = (catalogs) => domainOf({}, { translator: catalogTranslator(catalogs) });

it('makes a domain outside the registry, and is named when one is configured twice', () => {
  expect(createDomain('twice', {})).not.toBe(createDomain('twice', {}));
  expect(textdomain('twice').isConfigured).toBe(false);
  textdomain('twice', {});
  expect(() => textdomain('twice', {})).toThrow('createDomain');
});

it('loads what a reader needs, once, and reaches functions obtained before', async () => {
  const nl = vi.fn(async () => ({ default: saying('nl') }));
  const de = vi.fn(() => saying('de'));
  const { domain } = over({ nl, de });
  const t = domain.forLocale('nl-BE');
  const { __ } = t;
  const seen = [];
  const unsubscribe = domain.subscribe(() => seen.push(__('a')));
  expect([__('a'), t.locale, domain.loadStatus('nl')]).toEqual(['a', 'en', 'pending']);
  expect(nl).not.toHaveBeenCalled();

  expect(await Promise.all([domain.load('nl-BE'), domain.load('nl,en,de')])).toEqual([true, true]);
  await domain.load('nl');
  expect([__('a'), t.locale, domain.loadStatus('nl')]).toEqual(['nl', 'nl', 'ready']);
  expect([nl.mock.calls.length, de.mock.calls.length, seen]).toEqual([1, 0, ['nl']]);

  unsubscribe();
  await domain.load('de');
  expect([domain.forLocale('de').__('a'), seen]).toEqual(['de', ['nl']]);
});

it.each([
  [() => Promise.reject(new Error('offline')), 'translator-load-failed'],
  [() => JSON.parse(''), 'translator-load-failed'],
  [async () => ({ default: '/assets/nl.po' }), 'translator-bad-catalog'],
])('reports a failed load, and tries again (%#)', async (failure, code) => {
  const nl = vi.fn().mockImplementationOnce(failure).mockResolvedValue(saying('nl'));
  const { domain, warnings } = over({ nl });
  const { __ } = domain.forLocale('nl');
  expect([await domain.load('nl'), domain.loadStatus('nl'), __('a')]).toEqual([
    false,
    'failed',
    'a',
  ]);
  expect([await domain.load('nl'), __('a'), warnings]).toEqual([true, 'nl', [code]]);
});

it("asks a translator of the program's own again after it threw", () => {
  const load = vi.fn(() => [['nl', new CompactTable(saying('nl'))]]);
  load.mockImplementationOnce(() => JSON.parse(''));
  const { domain, warnings } = domainOf({}, { translator: { load } });
  const { __ } = domain.forLocale('nl');
  expect([__('a'), __('a'), __('a'), warnings]).toEqual([
    'a',
    'nl',
    'nl',
    ['translator-load-failed'],
  ]);
  expect(load).toHaveBeenCalledTimes(2);
});

it('takes up a catalog that is added to the object, and tells the listeners', async () => {
  const catalogs = { de: saying('de') };
  const { domain } = over(catalogs);
  const listener = vi.fn();
  domain.subscribe(listener);
  const { __ } = domain.forLocale('nl,de');
  expect(__('a')).toBe('de');
  catalogs.nl_NL = saying('nl');
  expect(__('a')).toBe('nl');
  await Promise.resolve();
  expect(listener).toHaveBeenCalledOnce();
});

it('reloads objects and used loaders, and lets the newest call win', async () => {
  const slow = [];
  const catalogs = { de: saying('de'), nl: () => new Promise((resolve) => slow.push(resolve)) };
  const { domain } = over(catalogs);
  const shown = () => ['de', 'nl'].map((locale) => domain.forLocale(locale).__('a'));
  const loading = domain.load('nl');
  slow[0](saying('first'));
  await loading;
  expect(shown()).toEqual(['de', 'first']);

  catalogs.de.elements[0].msgstr = 'edited';
  const reloads = [domain.reload(), domain.reload()];
  expect(shown()).toEqual(['edited', 'first']);
  slow[2](saying('third'));
  await reloads[1];
  slow[1](saying('second'));
  await reloads[0];
  expect(shown()).toEqual(['edited', 'third']);
});

it('calls every listener though one throws', async () => {
  const { domain, warnings } = over({});
  const listener = vi.fn();
  domain.subscribe(() => JSON.parse(''));
  domain.subscribe(listener);
  await domain.reload();
  expect([listener.mock.calls.length, warnings]).toEqual([1, ['translator-listener-failed']]);
});

it.each([
  ['/assets/nl.po', '@lexipo/unplugin'],
  [Promise.resolve(saying('nl')), 'pass a function'],
  [{ default: saying('nl') }, 'default export'],
])('names the cause of what is no catalog (%#)', (nl, cause) => {
  const onDiagnostic = vi.fn();
  const domain = createDomain('bad', { translator: catalogTranslator({ nl }), onDiagnostic });
  expect(['nl', 'nl-BE'].map((locale) => domain.forLocale(locale).__('a'))).toEqual(['a', 'a']);
  expect(onDiagnostic.mock.calls.map(([{ message }]) => message)).toEqual([
    expect.stringContaining(cause),
  ]);
});

it('serves the plurals of a catalog without Plural-Forms, with one warning', () => {
  const { domain, warnings } = domainOf({ ja: po({ file: ['個'] }) });
  const texts = [0, 1, 5].map((count) => domain.forLocale('ja').__n('file', 'files', count));
  expect([texts, warnings]).toEqual([['個', '個', '個'], ['plural-missing']]);
});

it('takes context rules in snake case and as an object, and reports an unknown setting', () => {
  const nl = po({ 'g=m|key': 'sleutel' });
  const rules = { g: { default: { unknown: 'm' } } };
  for (const config of [{ context_rules: rules }, { contextRules: new ContextRules(rules) }]) {
    const { domain, warnings } = domainOf({ nl }, config);
    const text = domain.forLocale('nl').__x('key{<g}', { _context: 'g=unknown' });
    expect([text, warnings]).toEqual(['sleutel', []]);
  }
  expect(domainOf({}, { contextRule: rules }).warnings).toEqual(['config-unknown-key']);
  expect(() => domainOf({}, { translator: { nl: parsePo(nl) } })).toThrow('catalogTranslator');
});

it("takes a domain's settings from the project's configuration", () => {
  const text = `{ "sourceLanguage": "de", "minTranslated": 90, // for CI
    "domains": { "a": { "catalogs": "x" }, "b": { "contextRules": { "g": ["m"] } } } }`;
  const onDiagnostic = vi.fn();
  const read = (domain) =>
    parseDomainConfig(text, { filename: 'app/lexipo.config.json', domain, onDiagnostic });
  expect(read('a')).toEqual({ nativeLanguage: 'de' });
  expect(read('b')).toEqual({ nativeLanguage: 'de', contextRules: { g: ['m'] } });
  expect(() => read('c')).toThrow(expect.objectContaining({ code: 'config-no-domain' }));
  expect(onDiagnostic).not.toHaveBeenCalled();
});

it('bounds a cache', () => {
  const compute = vi.fn((key) => key);
  const cached = memoize(2, compute);
  for (const key of 'abacad') cached(key);
  expect(compute.mock.calls.join('')).toBe('abcad');
});

it('forgets what it has shown when a nearer catalog is added', () => {
  const catalogs = { de: saying('de') };
  const { __, __n } = over(catalogs).domain.forLocale('de-AT');
  expect([__('a'), __('a'), __n('a', 'b', 1)]).toEqual(['de', 'de', 'de']);
  catalogs.de_AT = saying('de_AT');
  expect([__('a'), __n('a', 'b', 1)]).toEqual(['de_AT', 'de_AT']);
});

it('does not remember a text that follows the context', () => {
  const elements = ['f', 'm'].map((g) => ({ context: `g=${g}`, msgid: 'a', msgstr: g }));
  const translator = catalogTranslator({ nl: { elements } });
  const domain = createDomain('d', { translator, contextRules: { g: ['f', 'm'] } });
  const { __ } = domain.forLocale('nl');
  for (const g of ['f', 'm']) {
    domain.setContext({ g });
    expect(__('a{<g}')).toBe(g);
  }
});

it('bounds the texts of all readers together', () => {
  const cache = new TextCache();
  const [first, second] = [{ texts: noTexts() }, { texts: noTexts() }];
  for (let n = 0; n < MAX_CACHED_TEXTS; n++) cache.remember(first, `m${n}`, 'text');
  expect(first.texts.m0).toBe('text');
  cache.remember(second, 'a', 'text');
  cache.remember(second, 'long'.repeat(300), 'text');
  expect([Object.keys(first.texts), Object.keys(second.texts)]).toEqual([[], ['a']]);
});

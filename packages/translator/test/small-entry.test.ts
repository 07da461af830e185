// translator/mini: the kernel alone, what it says of missing features, and its agreement with the main entry.
import { parsePo, toJson } from '@lexipo/core';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import * as main from '../src/index.js';
import * as mini from '../src/mini.js';
import { POLISH, po } from './support/domains.js';

const saying = (texts) => ({
  elements: Object.entries(texts).map(([msgid, msgstr]) => ({ msgid, msgstr })),
});

function small(config, { createDomain } = mini) {
  const warnings = [];
  const domain = createDomain('test', { onDiagnostic: (found) => warnings.push(found), ...config });
  return { domain, warnings };
}

it('looks up, chooses plurals, keeps a msgctxt apart and fills in names', async () => {
  const pl = {
    rule: { nplurals: 3, tree: ['?', ['==', 'n', 1], 0, ['?', ['<', 'n', 5], 1, 2]] },
    elements: [
      { msgid: 'Hi {user.name}', msgstr: 'Cześć { user.name }' },
      { msgid: 'Bye {name}', msgstr: 'Pa {imie}' },
      { context: 'menu', msgid: 'Open', msgstr: 'Otwórz' },
      { msgid: 'file', msgid_plural: '', msgstr: ['plik', '{_count} pliki', '{_count} plików'] },
    ],
  };
  const { domain, warnings } = small({ catalogs: { pl: async () => ({ default: pl }) } });
  const { __, __p, __x, __nx } = domain.forLocale(['pl-PL']);
  expect([__p('menu', 'Open'), await domain.load('pl')]).toEqual(['Open', true]);
  expect([__('Open'), __p('menu', 'Open'), __('constructor')]).toEqual([
    'Open',
    'Otwórz',
    'constructor',
  ]);
  expect([1, [1, 2], -5].map((n) => __nx('file', 'files', n))).toEqual([
    'plik',
    '2 pliki',
    '-5 plików',
  ]);
  expect(__x('Hi {user.name}', { user: { name: domain.__p('menu', 'Open') } })).toBe(
    'Cześć Otwórz',
  );
  expect(warnings).toEqual([]);
  expect(__x('Bye {name}', { name: 'Ada' })).toBe('Bye Ada');
  expect(warnings.map(({ code }) => code)).toEqual(['format-missing-value']);
});

const FEATURES = { ...mini };
const VALUES = { n: 1234.5, t: '2024-03-01', list: ['a', 'b'], b: (parts) => `*${parts}*` };

it.each([
  ['richText', '__r', '<b>{n}</b>', ['*1234.5*']],
  ['intlFormats', '__x', '{n NUMBER}', '1,234.5'],
  ['intlFormats', '__x', '{t LOCALDATE(long)}', 'March 1, 2024'],
  ['intlFormats', '__x', '{list OR}', 'a or b'],
  ['isoDates', '__x', '{t YEAR}', '2024'],
  ['printf', '__x', '{n %.2f}', '1234.50'],
  ['printf', '__x', '{n BYTES}', '1.2 kB'],
  ['placeholders', '__x', '{none//guest}', 'guest'],
  ['placeholders', '__x', '{list}', 'a, b'],
  ['contexts', '__x', 'a{<style}', 'a'],
  ['contexts', '__x', '{n<gender}', '1234.5'],
])('names %s for %s of %s, and is served by it', (feature, name, msgid, expected) => {
  const bare = small({});
  bare.domain.forLocale('en')[name](msgid, VALUES);
  expect(bare.warnings[0]).toMatchObject({
    code: 'translator-missing-feature',
    message: expect.stringContaining(`[${feature}]`),
  });
  const { domain, warnings } = small({ use: [FEATURES[feature]] });
  expect([domain.forLocale('en')[name](msgid, VALUES), warnings]).toEqual([expected, []]);
});

it('names the feature that is still missing beside others', () => {
  const { domain, warnings } = small({ use: [mini.richText] });
  expect(domain.forLocale('en').__r('{n NUMBER}', VALUES)).toEqual(['1234.5']);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('[intlFormats]'),
  ]);
});

it.each([
  ['anyCatalog', 'pl', toJson(parsePo(po({ a: ['0', '1', 'served'] }, POLISH)))],
  ['anyCatalog', 'pl', parsePo(po({ a: 'served' }))],
  ['localeMatching', 'ca@valencia', saying({ a: 'served' })],
])('names %s for a catalog (%#)', (feature, locale, catalog) => {
  const show = (use) => {
    const { domain, warnings } = small({ catalogs: { [locale]: catalog }, use });
    return [domain.forLocale(locale).__n('a', 'b', 5), ...warnings.map(({ message }) => message)];
  };
  expect(show([])[1]).toContain(`[${feature}]`);
  expect(show([FEATURES[feature]])).toEqual(['served']);
});

it('reports a setting that only the main entry has', () => {
  expect(small({ html: true }).warnings).toMatchObject([{ code: 'config-unknown-key' }]);
});

it.each([
  ['fr;q=0.1, NL-be', 'fr nl nl_BE', 'nl_BE nl fr'],
  ['de-AT', 'de_DE', 'de_DE'],
  ['pt-BR,pt;q=0.9', 'pt_PT pt_BR', 'pt_BR'],
  ['en-US,de', 'de en_GB', ''],
  ['de;q=0,iw', 'de he', 'he'],
  ['ar', 'ar-XB', ''],
  ['zh-HK', 'zh zh_TW', 'zh_TW'],
])('serves %s, out of %s, with "%s"', (request, available, expected) => {
  const fetched = [];
  const loaders = available
    .split(' ')
    .map((name) => [name, () => fetched.push(name) && saying({})]);
  void small({ catalogs: Object.fromEntries(loaders) }).domain.load(request);
  expect(fetched.join(' ')).toBe(expected);
});

it('follows setLocale outside components', () => {
  onTestFinished(() => mini.setLocale(undefined));
  const message = small({ catalogs: { nl: saying({ a: 'nl' }) } }).domain.__('a');
  mini.setLocale('nl');
  expect([`${message}`, message.toString('en')]).toEqual(['nl', 'a']);
});

it('with every feature gives what the main entry gives', () => {
  const use = Object.values(mini).filter(
    (each) => each.steps && each !== mini.positionalPlaceholders,
  );
  const pieces = [
    'a',
    ' ',
    '{n}',
    '{n NUMBER}',
    '{t DATE}',
    '{n%5d}',
    '{x//y}',
    '{x}',
    '{list AND}',
    '<b>',
    '</b>',
    '{n<g}',
    '{n UP}',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(''));
  const requests = fc.constantFrom('de-CH', 'es-AR,de', 'en-GB', '*,en;q=0');
  const property = fc.property(texts, texts, requests, (msgid, msgstr, request) => {
    const catalogs = { de: saying({ [msgid]: msgstr }), es_419: saying({}) };
    const config = { catalogs, use, contextRules: { g: ['f', 'm'] }, modifiers: { UP: Math.ceil } };
    const [ofMini, ofMain] = [mini, main].map((entry) => {
      const { domain, warnings } = small(config, entry);
      const t = domain.forLocale(request);
      return [t.locale, t.__p('', msgid), t.__x(msgid, VALUES), t.__r(msgid, VALUES), warnings];
    });
    expect(ofMini).toEqual(ofMain);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

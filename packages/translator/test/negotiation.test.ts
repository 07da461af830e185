import { afterEach, expect, it, vi } from 'vitest';
import { catalogTranslator, createDomain } from '../src/index.js';
import { domainOf, po } from './support/domains.js';

afterEach(() => void vi.unstubAllEnvs());

/** Every catalog translates its own name, so the names that come back are those that serve. */
function serving(request, available, config?) {
  const names = available.split(' ');
  const texts = names.map((name) => [name, po({ which: name, [name]: 'served' })]);
  const { __ } = domainOf(Object.fromEntries(texts), config).domain.forLocale(request);
  const others = names.filter((name) => __(name) === 'served' && name !== __('which'));
  return [__('which'), ...others].join(' ').replace('which', 'msgids');
}

it.each([
  ['fr;q=0.1,de;q=0.9', 'fr de', 'de fr'],
  ['fr ; Q=0, de', 'fr de', 'de'],
  ['de-AT,de;q=0', 'de de_DE', 'msgids'],
  ['de-AT,de;q=0', 'de de_AT', 'de_AT'],
  ['de,de-DE;q=0', 'de_DE de_CH', 'de_CH'],
  ['en;q=0.5,de', 'de', 'de'],
  ['en;q=0,de;q=0.5', 'de', 'de'],
  ['*', 'de', 'msgids'],
  ['de;q=0.5,*', 'de', 'msgids'],
  ['*,en;q=0,de;q=0', 'de fr', 'fr'],
  ['de,*;q=0', 'de fr', 'de'],
  ['C:de', 'de', 'msgids'],
  ['de', 'de_AT de_DE', 'de_DE'],
  ['de-AT,fr', 'fr de_DE', 'de_DE fr'],
  ['de-AT,fr,de-CH', 'de_DE de_CH fr', 'de_CH fr'],
  ['de-AT', 'de de_DE', 'de'],
  ['pt', 'pt_PT pt_BR', 'pt_BR'],
  ['pt-BR,pt', 'pt_PT pt_BR', 'pt_BR'],
  ['pt-AO', 'pt_BR pt_PT', 'pt_PT'],
  ['es-AR', 'es es_419 es_ES', 'es_419 es'],
  ['es-AR', 'es_ES es_MX', 'es_MX'],
  ['es-419', 'es_ES es_MX', 'es_MX'],
  ['en-AU,de', 'en_GB de', 'en_GB'],
  ['en,de', 'en_GB en_CA de', 'msgids'],
  ['ar', 'ar_XB', 'msgids'],
  ['ar-XB', 'ar ar_XB', 'ar_XB ar'],
  ['nb_NO.UTF-8', 'no', 'no'],
  ['no', 'nb no', 'no nb'],
  ['iw', 'he_IL', 'he_IL'],
  ['id', 'in', 'in'],
  ['fil', 'tl', 'tl'],
  ['zh-TW', 'zh zh_CN zh_TW', 'zh_TW'],
  ['zh-HK', 'zh zh_CN zh_TW', 'zh_TW'],
  ['zh-MO', 'zh_TW zh_HK', 'zh_HK'],
  ['zh', 'zh_TW', 'msgids'],
  ['zh-Hant', 'zh zh_HK zh_TW', 'zh_TW zh_HK'],
  ['sr-ME', 'sr sr@latin', 'sr@latin'],
  ['sr', 'sr@Latn sr_RS@latin', 'msgids'],
  ['sh', 'sr sr@Latn', 'sr@Latn'],
  ['uz-Cyrl', 'uz uz@cyrillic', 'uz@cyrillic'],
  ['pa-PK', 'pa', 'msgids'],
  ['ca', 'ca@valencia', 'msgids'],
  ['ca-ES-valencia', 'ca ca@valencia', 'ca@valencia ca'],
])('serves %s, out of %s, with %s', (request, available, expected) => {
  expect(serving(request, available)).toBe(expected);
});

it('counts the msgids as a catalog of their region and script', () => {
  expect(serving('zh-TW,en', 'en', { nativeLanguage: 'zh_CN' })).toBe('en');
  expect(serving('nl', 'nl_BE', { nativeLanguage: 'nl_NL' })).toBe('msgids');
  expect(serving('en', 'en_US', { nativeLanguage: 'en_GB' })).toBe('en_US');
});

it.each([
  ['C', 'msgids'],
  ['POSIX', 'msgids'],
  ['fr_FR.UTF-8', 'de'],
])('with LANGUAGE=de and LC_ALL=%s serves %s', (locale, expected) => {
  vi.stubEnv('LANGUAGE', 'de');
  vi.stubEnv('LC_ALL', locale);
  expect(serving(undefined, 'de fr')).toBe(expected);
});

it('does not read half an item of a long header', () => {
  expect(serving(`${'x'.repeat(253)},de;q=0`, 'de')).toBe('msgids');
});

it.each([
  ['nl-BE,nl;q=0.9', 'nl', 'nl', 'ltr'],
  ['pt', 'pt_BR.utf-8', 'pt-BR', 'ltr'],
  ['sr-Latn', 'sr@latin', 'sr-Latn', 'ltr'],
  ['ca@valencia', 'ca@valencia', 'ca-valencia', 'ltr'],
  ['de_DE@euro', 'de_DE@euro', 'de-DE', 'ltr'],
  ['he', 'iw', 'he', 'rtl'],
  ['pa-PK', 'pa_PK', 'pa-PK', 'rtl'],
  ['ar', 'nl', 'en', 'ltr'],
])('says what %s got of %s, also to modifiers', (request, name, locale, direction) => {
  const modifiers = { TAG: (_value, _argument, tag) => tag };
  const t = domainOf({ [name]: po({}) }, { modifiers }).domain.forLocale(request);
  expect([t.locale, t.direction, t.__x('{a TAG}', { a: 1 })]).toEqual([locale, direction, locale]);
});

it('translates a message among the values by the whole request', () => {
  const inner = domainOf({ de: po({ a: 'de' }) }).domain.__('a');
  const { __x } = domainOf({ nl: po({ '{m}': 'nl {m}' }) }).domain.forLocale('nl,de');
  expect(__x('{m}', { m: inner })).toBe('nl de');
});

it("keeps weights and scripts with a translator of the program's own", () => {
  const table = (text) => ({ elements: [{ msgid: 'a', msgstr: text }] });
  const { load } = catalogTranslator({ zh: table('zh'), de: table('de'), fr: table('fr') });
  const { __ } = createDomain('own', { translator: { load } }).forLocale('fr;q=0.1,zh-TW,de');
  expect(__('a')).toBe('de');
});

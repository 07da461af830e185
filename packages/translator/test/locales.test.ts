import { afterEach, expect, it, vi } from 'vitest';
import { setLocale } from '../src/index.js';
import { withLocale } from '../src/node/index.js';
import { domainOf, POLISH, po } from './support/domains.js';

const named = (...locales) =>
  Object.fromEntries(locales.map((locale) => [locale, po({ which: locale })]));
const VARIABLES = ['LANGUAGE', 'LC_ALL', 'LC_MESSAGES', 'LANG'];

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  setLocale(undefined);
});

it('falls back for each message: region, language, next locale, msgid', () => {
  const { domain } = domainOf({
    nl_BE: po({ a: 'BE', b: '' }),
    nl: po({ a: 'nl', b: 'nl' }),
    de: po({ a: 'de', b: 'de', c: 'de' }),
  });
  for (const request of [['nl_BE.utf-8@euro', 'de'], 'nl_BE:de', 'NL-be, fr;q=0.9, de;q=0.8']) {
    expect([...'abcd'].map(domain.forLocale(request).__)).toEqual(['BE', 'nl', 'de', 'd']);
  }
});

it('uses the plural rule of the catalog that has the message', () => {
  const { domain } = domainOf({
    ja: po({ a: ['ja'] }, 'nplurals=1; plural=0;'),
    pl: po({ b: ['0', '1', '2'] }, POLISH),
  });
  const { __n } = domain.forLocale(['ja', 'pl']);
  expect([__n('a', '', 5), __n('b', '', 5)]).toEqual(['ja', '2']);
});

it('stops at the language of the msgids', () => {
  const which = (request, config) =>
    domainOf(named('de', 'en_GB'), config).domain.forLocale(request).__('which');
  expect([which('en-US,de'), which('en-GB,de')]).toEqual(['which', 'en_GB']);
  expect(which('en-US,de', { nativeLanguage: 'nl_NL' })).toBe('en_GB');
  expect(which('nl-BE,de', { nativeLanguage: 'nl_NL' })).toBe('which');
});

it('takes the default from setLocale, the environment or the browser, in that order', () => {
  const message = domainOf(named('de', 'fr', 'nl', 'pl', 'ja', 'sv')).domain.__('which');
  for (const name of VARIABLES) vi.stubEnv(name, '');
  vi.stubGlobal('navigator', { languages: ['xx', 'ja-JP'] });
  expect(`${message}`).toBe('ja');
  for (const [index, language] of ['de', 'fr', 'nl', 'pl'].entries()) {
    vi.stubEnv(VARIABLES.at(-1 - index), `${language}_XX.UTF-8`);
    expect(`${message}`).toBe(language);
  }
  setLocale('sv');
  expect(`${message}`).toBe('sv');
});

it('keeps a bounded number of locales, and reads a bounded part of a header', () => {
  const { domain } = domainOf(named('nl'));
  const first = domain.forLocale('nl');
  expect(domain.forLocale('nl')).toBe(first);
  for (let n = 0; n < 600; n++) domain.forLocale(`unknown${n}`);
  expect(domain.forLocale('nl')).not.toBe(first);
  expect(first.__('which')).toBe('nl');
  expect(domain.forLocale(`${'xx,'.repeat(1e5)}nl`).__('which')).toBe('which');
});

it('keeps locale and context apart between concurrent calls of withLocale', async () => {
  const { domain } = domainOf({ nl: po({ '{_context.n}': 'nl {_context.n}' }) });
  domain.setContext({ n: 'outside' });
  const message = domain.__x('{_context.n}');
  const numbers = [...Array(20).keys()];
  const answers = numbers.map((n) =>
    withLocale(n % 2 ? 'nl' : 'en', async () => {
      domain.updateContext({ n });
      await new Promise((resolve) => setTimeout(resolve, 20 - n));
      return `${message}`;
    }),
  );
  expect(await Promise.all(answers)).toEqual(numbers.map((n) => (n % 2 ? `nl ${n}` : `${n}`)));
  expect(message.toString('en')).toBe('outside');
});

it("starts a nested withLocale from its caller's locale and context", () => {
  const { domain } = domainOf(named('nl'));
  domain.setContext('a=0,z=0');
  const inner = () => [`${domain.__('which')}`, domain.defaultContext()];
  const outer = () => {
    domain.updateContext('b=1');
    expect(withLocale(undefined, inner, 'a=2')).toEqual(['nl', { a: '2', b: '1', z: '0' }]);
    return domain.defaultContext();
  };
  expect(withLocale('nl', outer, 'a=1')).toEqual({ a: '1', b: '1', z: '0' });
});

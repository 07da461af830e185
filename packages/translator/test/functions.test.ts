import { parsePo, toJson } from '@lexipo/core';
import { CompactTable } from '@lexipo/lexicon';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { catalogTranslator, Domain, Message, N__, N__n, N__w, textdomain } from '../src/index.js';
import { domainOf, POLISH, po } from './support/domains.js';

const pl = po(
  {
    Open: 'Otwarte',
    'menu|Open': 'Otwórz',
    'Hi {name}': 'Cześć {name}',
    'mail|Hi {name}': 'Witaj {name}',
    file: ['plik', 'pliki', 'plików'],
    'tool|file': ['pilnik', 'pilniki', 'pilników'],
    '{_count} file': ['{_count} plik', '{_count} pliki', '{_count} plików'],
    'tool|{_count} file of {who}': ['pilnik {who}', '{_count} pilniki {who}', ''],
  },
  POLISH,
);

it('translates with every function, also when destructured', () => {
  const { domain, warnings } = domainOf({ pl });
  const { __, __x, __n, __nx, __xn, __p, __px, __np, __npx } = domain.forLocale('pl');
  expect(__('Open')).toBe('Otwarte');
  expect(__p('menu', 'Open')).toBe('Otwórz');
  expect(__x('Hi {name}', { name: 'Ada' })).toBe('Cześć Ada');
  expect(__px('mail', 'Hi {name}', { name: 'Ada' })).toBe('Witaj Ada');
  expect(__n('file', 'files', 22)).toBe('pliki');
  expect(__np('tool', 'file', 'files', 5)).toBe('pilników');
  expect(__nx('{_count} file', '{_count} files', 12)).toBe('12 plików');
  expect(__xn('{_count} file', '{_count} files', 1)).toBe('1 plik');
  expect(__npx('tool', '{_count} file of {who}', '', 2, { who: 'Ady' })).toBe('2 pilniki Ady');
  expect(warnings).toEqual([]);
});

it('fills in only with the x functions, and keeps a msgctxt apart', () => {
  const { __, __n, __p } = domainOf({ pl }).domain.forLocale('pl');
  expect(__('Hi {name}')).toBe('Cześć {name}');
  expect(__n('{_count} file', '{_count} files', 2)).toBe('{_count} pliki');
  expect([__p('door', 'Open'), __p('', 'Open')]).toEqual(['Open', 'Open']);
});

it('counts lists, big integers and negative numbers', () => {
  const { __nx } = domainOf({ pl }).domain.forLocale('pl');
  const files = [['a', 'b'], 5n, -1, -22, 0].map((n) => __nx('{_count} file', '{_count} files', n));
  expect(files).toEqual(['2 pliki', '5 plików', '-1 plik', '-22 pliki', '0 plików']);
});

it("gives the source by English's rule for a missing message or an empty form", () => {
  const { __n, __npx } = domainOf({ pl }).domain.forLocale('pl');
  expect([1, -1, 0, 1.5].map((n) => __n('a', 'b', n))).toEqual(['a', 'a', 'b', 'b']);
  expect(__npx('tool', '{_count} file of {who}', '{_count} files', 5, { who: '' })).toBe('5 files');
});

it('returns messages that are translated when shown', () => {
  const { domain } = domainOf({ pl });
  const { __x } = domain;
  const message = __x('Hi {name}', { name: domain.__('Open') });
  expect(message).toBeInstanceOf(Message);
  expect([message.toString('pl'), message.toString('en')]).toEqual(['Cześć Otwarte', 'Hi Open']);
  expect(domain.translate(message, 'pl')).toBe('Cześć Otwarte');
  vi.stubEnv('LANGUAGE', 'pl');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect([`${message}`, JSON.stringify(message)]).toEqual(['Cześć Otwarte', '"Cześć Otwarte"']);
});

it('has markers that only return their arguments', () => {
  const { __n } = domainOf({ pl }).domain.forLocale('pl');
  expect(N__('Open')).toBe('Open');
  expect(N__w(' red\n green ')).toEqual(['red', 'green']);
  expect(__n(...N__n('file', 'files'), 5)).toBe('plików');
});

it('has loc for templates, where a count makes the bar a plural', () => {
  const { loc } = domainOf({ pl }).domain.forLocale('pl');
  expect(loc('Hi {name}', { name: 'Ada' })).toBe('Cześć Ada');
  expect(loc('{_count} file|{_count} files', 3)).toBe('3 pliki');
  expect(loc('{_count} file|{_count} files', { _count: 5 })).toBe('5 plików');
  expect(loc('one {a}|many {a}', 0, { a: 'x' })).toBe('many x');
  expect(loc('Home | Shop')).toBe('Home | Shop');
});

it('tries a msgid exactly, then without outer whitespace, which is put back', () => {
  const { __ } = domainOf({ nl: po({ a: '$& x', 'a\n': 'exact' }) }).domain.forLocale('nl');
  expect([__('a\n'), __('\t a \n'), __(''), __(' ')]).toEqual(['exact', '\t $& x \n', '', ' ']);
});

it('serves no empty or obsolete entry, and a fuzzy one only on request', () => {
  const text = `${po({ empty: '' })}\n#, fuzzy\nmsgid "f"\nmsgstr "F"\n\n#~ msgid "o"\n#~ msgstr "O"\n`;
  for (const nl of [parsePo(text), toJson(parsePo(text))]) {
    const served = (useFuzzy) => {
      const translator = catalogTranslator({ nl }, { useFuzzy });
      return ['empty', 'f', 'o'].map(domainOf({}, { translator }).domain.forLocale('nl').__);
    };
    expect(served(false)).toEqual(['empty', 'f', 'o']);
    expect(served(true)).toEqual(['empty', 'F', 'o']);
  }
});

it('takes compact tables and late catalogs, and warns of what is no catalog', () => {
  const catalogs = { pl: new CompactTable(parsePo(pl)), de: { default: {} } };
  const { domain, warnings } = domainOf({}, { translator: catalogTranslator(catalogs) });
  const nl = domain.forLocale('nl');
  catalogs.nl = { elements: [{ msgid: 'Open', msgstr: 'Geopend' }] };
  expect([nl.__('Open'), domain.forLocale('de,pl').__('Open')]).toEqual(['Geopend', 'Otwarte']);
  expect(warnings).toEqual(['translator-bad-catalog']);
});

it.each([
  ['nplurals=2; plural=n %% 2;', 'b', ['plural-syntax']],
  [`nplurals=2; plural=${'('.repeat(500)}n${')'.repeat(500)};`, 'b', ['plural-limit']],
  ['nplurals=INTEGER; plural=EXPRESSION;', 'b', []],
  ['nplurals=2; plural=1/(n-3);', 'a', []],
  ['nplurals=2; plural=n;', 'a', []],
  ['nplurals=4; plural=n;', 'many', []],
])('falls back under faulty plural rule %#', (rule, expected, codes) => {
  const { domain, warnings } = domainOf({ nl: po({ one: ['a', 'b'] }, rule) });
  expect(domain.forLocale('nl').__n('one', 'many', 3)).toBe(expected);
  expect(warnings).toEqual(codes);
});

it('configures a domain once, and reaches functions that were used before', () => {
  const { __ } = textdomain('once').forLocale('pl');
  expect([__('Open'), textdomain('once').isConfigured]).toEqual(['Open', false]);
  const domain = textdomain('once', { translator: catalogTranslator({ pl: parsePo(pl) }) });
  expect(domain).toBe(textdomain('once'));
  expect(__('Open')).toBe('Otwarte');
  expect(() => textdomain('once', {})).toThrow('once is already configured');
});

it('refuses a config file without the /node entry', () => {
  expect(() => new Domain('x').configure({ config: 'x.json' })).toThrow('needs the /node entry');
});

it('warns on the console by default', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(new Domain('x').forLocale('en').__x('Hi {name}', {})).toBe('Hi undef');
  expect(warn.mock.calls[0].at(-1)).toBe('lexipo: no value for name in "Hi {name}"');
});

it.each(['__proto__', 'constructor', 'toString'])('takes %s as an ordinary name', (name) => {
  const absent = domainOf({ pl }).domain.forLocale('pl');
  expect([absent.__(name), absent.__p(name, 'name'), absent.__n(name, 'b', 2)]).toEqual([
    name,
    'name',
    'b',
  ]);
  expect(absent.__x(`{${name}}`, {})).toBe('undef');
  expect(absent.__x(`{${name}}`, { [name]: 'value' })).toBe('value');

  const text = po({ [name]: 'msgid', [`${name}|a`]: 'msgctxt', [`${name}=${name}|b`]: 'tag' });
  const translator = catalogTranslator({ nl: JSON.parse(JSON.stringify(toJson(parsePo(text)))) });
  const domain = textdomain(name, { translator, contextRules: { [name]: [name] } });
  const { __, __p, __x } = domain.forLocale([name, 'nl']);
  expect([domain.name, __(name), __p(name, 'a')]).toEqual([name, 'msgid', 'msgctxt']);
  expect(__x(`b{<${name}}`, { _context: `${name}=${name}` })).toBe('tag');
});

it('gives the same on the fast paths as on the plain one', () => {
  const pl_PL = po({ Open: '', file: ['p', '', 'q'], 'a{<g}': 'tagged', 'g=x|a': 'x' }, POLISH);
  const { domain } = domainOf({ pl, pl_PL }, { contextRules: { g: ['x'] } });
  const { __, __n, translate } = domain.forLocale('pl_PL');
  const msgids = fc.constantFrom('Open', ' Open', 'file', 'file\n', '', 'none', 'a{<g}');
  const property = fc.property(msgids, fc.integer({ min: -30, max: 300 }), (msgid, count) => {
    expect(__(msgid)).toBe(translate({ msgid }));
    expect(__n(msgid, 'many', count)).toBe(translate({ msgid, plural: 'many', count }));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

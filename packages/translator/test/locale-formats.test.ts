import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { sprinti } from '../src/index.js';
import { domainOf, po } from './support/domains.js';

const moment = new Date('2024-03-01T23:30:00Z');

it.each([
  ['{v NUMBER} {v NUMBER(1)}', 1234567.25, '1.234.567,25 1.234.567,3'],
  [
    '{v NUMBER}',
    [2n ** 64n, '12345678901234567890'],
    '18.446.744.073.709.551.616, 12.345.678.901.234.567.890',
  ],
  ['{v PERCENT} {v PERCENT(1)}', 0.256, '26% 25,6%'],
  ['{v CURRENCY(EUR)}', 3.5, '€\u00a03,50'],
  ['{v LOCALDATE(long)} {v LOCALTIME(short)}', moment, '2 maart 2024 08:30'],
  ['{v LOCALDATE(long)} {v DT(ISO)}', '2024-03-01', '1 maart 2024 2024-03-01T00:00:00+0900'],
  ['{v AND}; {v NUMBER OR}', [1, 2, 3000], '1, 2 en 3000; 1, 2 of 3.000'],
  ['{v AND} {w AND//niemand}', 'a', 'a niemand'],
  ['{v YEAR}', ' 2018 ', '2018'],
  ['{v DATE}', '2017.06.23', '2017-06-23'],
  ['{v TIME}', ' 13:33', '13:33:00'],
])('formats %s for a Dutch reader in Tokyo (%#)', (template, v, expected) => {
  const { domain, warnings } = domainOf({ nl: po({}) }, { timeZone: 'Asia/Tokyo' });
  expect(domain.forLocale('nl_BE,en;q=0.5').__x(template, { v })).toBe(expected);
  expect(warnings).toEqual([]);
});

it('lets a call overrule the time zone, and refuses an unknown one', () => {
  const { __x } = domainOf({}, { timeZone: 'Asia/Tokyo' }).domain.forLocale('nl');
  const values = { v: moment, w: '2024-03-10 02:30', _timeZone: 'America/New_York' };
  expect(__x('{v LOCALTIME} {v DATE} {w TIME}', values)).toBe('18:30 2024-03-01 03:30:00');
  expect(() => domainOf({}, { timeZone: 'Mars/Olympus' })).toThrow('timeZone');
});

it("keeps the count plain digits, and lets the program's modifier win", () => {
  const modifiers = { NUMBER: () => 'mine', AND: () => 'too' };
  const { __nx } = domainOf({}, { modifiers }).domain.forLocale('nl');
  expect(__nx('', '{_count} {_count NUMBER} {_count AND}', 1234567)).toBe('1234567 mine too');
});

it.each([
  ['NUMBER', 'many'],
  ['NUMBER', true],
  ['NUMBER(x)', 1],
  ['CURRENCY', 1],
  ['CURRENCY(euro)', 1],
  ['LOCALDATE(tiny)', 1],
  ['LOCALDATE', 'soon'],
  ['DATE', '2023-02-31'],
  ['YEAR', ' '],
  ['YEAR', true],
])('reports %s of %j, and shows the plain value', (modifier, v) => {
  const onDiagnostic = vi.fn();
  expect(sprinti(`{v ${modifier}}`, { v }, { onDiagnostic })).toBe(`${v}`);
  expect(onDiagnostic.mock.calls.map(([{ code }]) => code)).toEqual(['format-bad-modifier']);
});

it('escapes under a key that only holds "html", and not under one that ends in it', () => {
  const values = { html_note: '<', bodyHTML: '<' };
  expect(sprinti('{html_note} {bodyHTML}', values, { html: true })).toBe('&lt; <');
});

it('does not throw, whatever a call is given', () => {
  const { domain } = domainOf({ nl: po({ '{a}': 'nl {a}' }) }, { contextRules: { g: ['x'] } });
  const t = domain.forLocale('nl');
  const odd = fc.oneof(fc.anything({ withNullPrototype: true }), fc.constant(Symbol('s')));
  const msgids = fc.oneof(odd, fc.constantFrom('{a}', '{a<g}', '{a NUMBER}', '<a>{a}</a>'));
  const property = fc.property(msgids, odd, odd, (msgid, count, value) => {
    const values = { a: value, _context: count };
    const texts = [t.__(msgid), t.__nx(msgid, 'b', count, values), t.__n(msgid, 'b', count)];
    expect(texts.map((text) => typeof text)).toEqual(['string', 'string', 'string']);
    expect(t.__r(msgid, values)).toBeInstanceOf(Array);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('fills in the same on the quick path as on the general one', () => {
  // Any list of serializers switches the quick path off.
  const [quick, general] = [{}, { serializers: [] }].map((config) => {
    const { domain } = domainOf({}, config);
    domain.setContext('host=h');
    return domain.forLocale('en');
  });
  const pieces = fc.constantFrom('{a}', '{a.b}', '{_count}', '{host}', '{_context}', '{a%3s}', 'x');
  const keys = fc.constantFrom('a', 'a.b', '_count', 'host');
  const values = fc.dictionary(keys, fc.constantFrom('s', 0, -1.5, null, undefined, ['l']));
  const property = fc.property(fc.array(pieces), values, (parts, given) => {
    const text = parts.join('');
    expect(quick.__nx(text, text, 2, given)).toBe(general.__nx(text, text, 2, given));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  ['YEAR', '2024'],
  ['DATE', '2024-01-05'],
  ['LOCALDATE', 'Jan 5, 2024'],
])('does not take milliseconds for seconds in %s', (name, expected) => {
  const { domain, warnings } = domainOf({}, { timeZone: 'UTC' });
  const text = domain.forLocale('en').__x(`{t ${name}}`, { t: 1704456000000 });
  expect([text, warnings]).toEqual([expected, []]);
});

it('takes a Set for a list', () => {
  const values = { names: new Set(['a', 'b']) };
  expect(sprinti('{names}; {names AND}', values, { locale: 'en' })).toBe('a, b; a and b');
});

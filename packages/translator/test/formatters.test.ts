import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { sprinti, sprintp } from '../src/index.js';
import { domainOf, po } from './support/domains.js';

beforeAll(() => void vi.stubEnv('TZ', 'Europe/Amsterdam'));
afterAll(() => void vi.unstubAllEnvs());

it.each([
  ['{v}', 0, '0'],
  ['{ v }', null, 'undef'],
  ['{v.a.b}', { a: { b: 'deep' } }, 'deep'],
  ['{v}', ['a', ['b', 1]], 'a, b, 1'],
  ['{v}', { b: 1, a: [2] }, 'a => 2, b => 1'],
  ['{v}', new URL('file:///a'), 'file:///a'],
  ['{v.a}', () => ({ a: 'late' }), 'late'],
  ['{} {color: red} {a,b} {', 1, '{} {color: red} {a,b} {'],
  ['{v%5d}|{v%-5d}|{v%05d}|{v%.3d}', -12.9, '  -12|-12  |-0012|-012'],
  ['{v%#x} {v%X} {v%#o} {v%b} {v%+d} {v%c}', 90, '0x5a 5A 0132 1011010 +90 Z'],
  ['{v%d}', 2n ** 64n + 1n, '18446744073709551617'],
  ['{v%d}', 1e21, '1000000000000000000000'],
  ['{v%.2f} {v%e} {v%g}', 1234.5678, '1234.57 1.234568e+03 1234.57'],
  ['{v%.0f}', [0.5, 1.5, 2.5], '0, 2, 2'],
  ['{v%.0e}', [15, 25, 3500], '2e+01, 2e+01, 4e+03'],
  ['{v%4s}|{v%-4s}|{v%.1s}', 'e\u0301a', '  e\u0301a|e\u0301a  |e\u0301'],
  ['{v%6S}|{v%.3S}', '日本', '  日本|日'],
  ['{v BYTES}', [999, 1234, 1023999, 27 * 2 ** 20], '999  B, 1.2 kB, 1.0 MB,  27 MB'],
  ['{v YEAR} {v DATE} {v TIME}', 1498557855, '2017 2017-06-27 12:04:15'],
  ['{v DT}', '2017-06-27 17:34:28.571491-02', '2017-06-27 21:34:28'],
  ['{v DT(ISO)}', new Date(0), '1970-01-01T01:00:00+0100'],
  ['{v DT(ASC)}', '2017-6-1', 'Thu Jun  1 00:00:00 2017'],
  ['{v DT(RFC2822)}', '2017-06-27T10:04:15Z', 'Tue, 27 Jun 2017 12:04:15 +0200'],
  ['{v DATE}', 20170627, '2017-06-27'],
  ['{v TIME}', '9:05', '09:05:00'],
  [`{v//0} {w//"a b"} {v DT//'not yet'} {v//2017 YEAR} {v//5%.1f}`, '', '0 a b not yet 2017 5.0'],
  ['{v//none}', 0, '0'],
])('sprinti fills in %s (%#)', (template, v, expected) => {
  const onDiagnostic = vi.fn();
  expect(sprinti(template, { v }, { onDiagnostic })).toBe(expected);
  expect(onDiagnostic).not.toHaveBeenCalled();
});

it.each([
  ['%s is %3d%%', ['a', 5], 'a is   5%'],
  ['%2$s %1$s %s', ['a', 'b'], 'b a a'],
  ['%*d|%-*.*f|', [4, 1, 6, 2, 0.5], '   1|0.50  |'],
  ['%8{BYTES}s %ld', [2048, 3], '  2.0 kB 3'],
  ['%s {a}', ['%s {a}'], '%s {a} {a}'],
])('sprintp fills in %s', (template, values, expected) => {
  expect(sprintp(template, values)).toBe(expected);
});

it('takes modifiers, serializers and a joiner', () => {
  const modifiers = { '€': (v) => `${v} EUR`, X: (v, times, locale) => v.repeat(times) + locale };
  const serializers = [(v) => (typeof v === 'boolean' ? (v ? 'yes' : 'no') : undefined)];
  const { __x } = domainOf({}, { modifiers, serializers }).domain.forLocale('nl');
  const values = { p: 3, s: 'a', list: [true, 1], _join: '+' };
  expect(__x('{p€%7s} {s X(2)} {list}', values)).toBe('  3 EUR aanl yes+1');
});

it('inserts a value once, and never reads it as a template', () => {
  expect(sprinti('{a} {b}', { a: '{b} $& $1', b: '{a}' })).toBe('{b} $& $1 {a}');
});

it('reaches own data only, and runs no method', () => {
  const remove = vi.fn();
  const user = Object.assign(Object.create({ inherited: 1 }), { remove });
  for (const key of ['inherited', 'constructor.name', '__proto__', 'remove']) {
    expect(sprinti(`{user.${key}}`, { user })).toBe('undef');
  }
  expect(remove).not.toHaveBeenCalled();
});

it('escapes values once in HTML mode, but not the text or a key that ends in html', () => {
  const { domain } = domainOf({}, { html: true });
  const { __x } = domain.forLocale('en');
  const v = `<'&">`;
  const escaped = '&lt;&#39;&amp;&quot;&gt;';
  expect(__x('<b>{v}</b> {v_html}', { v: [v], v_html: v })).toBe(`<b>${escaped}</b> ${v}`);
  expect(__x('{m}', { m: domain.__x('<i>{v}</i>', { v }) })).toBe(`<i>${escaped}</i>`);
  expect(__x('{m}', { m: domainOf({}).domain.__x('{v}', { v }) })).toBe(escaped);
  expect(sprintp('%s', [v], { html: true })).toBe(escaped);
});

it('pads to 999 characters', () => {
  expect(sprinti('{v%999d}', { v: 1 })).toHaveLength(999);
});

it.each(['%1000d', '%999999999s', '%.1000d', '%.99f', '%c', '%y', 'LOUD', 'DT(X)', 'constructor'])(
  'warns of the modifier %s, and inserts the plain value',
  (modifier) => {
    const codes = [];
    const onDiagnostic = ({ code }) => codes.push(code);
    expect(sprinti(`{v ${modifier}}`, { v: -7 }, { onDiagnostic })).toBe('-7');
    expect(codes).toEqual(['format-bad-modifier']);
  },
);

it('limits a width that comes from a value', () => {
  expect(sprintp('%*d', [1e9, 7])).toBe('7');
});

it('shows the source when only the translation is faulty', () => {
  const { domain, warnings } = domainOf({
    nl: po({ 'Hi {name}': 'Dag {naam}', '{a} b': '{a} c' }),
  });
  const { __x } = domain.forLocale('nl');
  expect([__x('Hi {name}', { name: 'Ada' }), __x('{a} b')]).toEqual(['Hi Ada', 'undef c']);
  expect(warnings).toEqual(['format-missing-value', 'format-missing-value']);
});

it('does not throw when a value does', () => {
  const { domain, warnings } = domainOf({});
  const cycle = [];
  cycle.push(cycle);
  expect(domain.forLocale('en').__x('a {cycle}', { cycle })).toBe('a {cycle}');
  expect(warnings).toEqual(['format-failed']);
});

it.each(['printp', { html: true }])('refuses the formatter %j', (formatter) => {
  expect(() => domainOf({}, { formatter })).toThrow('formatter must be');
});

it('formats with PRINTP or a function', () => {
  const nl = po({ '%s of %s': '%2$s: %1$s' });
  const { __x, __nx } = domainOf({ nl }, { formatter: 'PRINTP' }).domain.forLocale('nl');
  expect([__x('%s of %s', ['a', 'b']), __nx('%d file', '%d files', 3)]).toEqual([
    'b: a',
    '3 files',
  ]);
  const formatter = (text, values, { locale }) => `${text}/${values.a}/${locale}`;
  const custom = domainOf({ nl }, { formatter }).domain.__x('%s of %s', { a: 1 });
  expect(custom.toString('nl')).toBe('%2$s: %1$s/1/nl');
});

import { expect, it } from 'vitest';
import { withLocale } from '../src/node/index.js';
import { domainOf, POLISH, po } from './support/domains.js';

const link = (parts) => ({ link: parts });
const b = (parts) => ({ b: parts });
const br = (parts) => ({ br: parts });
const icon = { type: 'img' };

it('calls a function for each tag, and passes elements through', () => {
  const { domain, warnings } = domainOf({});
  const text = '<link>a <b>{n NUMBER}</b></link><br/>{icon} 1 < {name} {word}';
  const values = { link, b, br, icon, n: 1234, name: 2, word: domain.__('w') };
  expect(domain.forLocale('en').__r(text, values)).toEqual([
    { link: ['a ', { b: ['1,234'] }] },
    { br: [] },
    icon,
    ' 1 < 2 w',
  ]);
  expect(warnings).toEqual([]);
});

it('never reads a value as markup', () => {
  const values = { b, v: '</b><b>{v}<' };
  expect(domainOf({}).domain.forLocale('en').__r('<b>{v}</b>', values)).toEqual([
    { b: ['</b><b>{v}<'] },
  ]);
  const { __r } = domainOf({}, { html: true }).domain.forLocale('en');
  expect(__r('<b>{v}</b>', { b: (parts) => `<b>${parts}</b>`, v: '<' })).toEqual(['<b>&lt;</b>']);
});

it('has plurals, a msgctxt and context tags, also on the domain', () => {
  const pl = po(
    {
      '<b>one</b>': ['1', '<b>{_count}</b> few', '5'],
      'c|<b>one</b>': ['c1', 'c2', 'c5'],
      'c|x': '<b>cx</b>',
      'g=f|<b>{who}</b>': '<b>{who}</b> f',
    },
    POLISH,
  );
  const { domain } = domainOf({ pl }, { contextRules: { g: ['m', 'f'] } });
  const { __r, __nr, __pr, __npr } = domain.forLocale('pl');
  expect(__nr('<b>one</b>', 'many', 3, { b })).toEqual([{ b: ['3'] }, ' few']);
  expect(__npr('c', '<b>one</b>', 'many', 5, { b })).toEqual(['c5']);
  expect(__pr('c', 'x', { b })).toEqual([{ b: ['cx'] }]);
  expect(__r('<b>{who<g}</b>', { b, who: 'A', _context: 'g=f' })).toEqual([{ b: ['A'] }, ' f']);
  expect(withLocale('pl', () => domain.__pr('c', 'x', { b }))).toEqual([{ b: ['cx'] }]);
});

it.each(['<b>x', 'x</b>', '<b><link>x</b></link>', '<i>x</i>', '<constructor/>', '<v>x</v>'])(
  'shows the msgid for the translation %s, and reports it',
  (translation) => {
    const { domain, warnings } = domainOf({ nl: po({ '<b>a</b>': translation }) });
    expect(domain.forLocale('nl').__r('<b>a</b>', { b, link, v: 1 })).toEqual([{ b: ['a'] }]);
    expect(warnings).toEqual(['format-bad-tag']);
  },
);

it('still shows the text of a faulty msgid', () => {
  const { domain, warnings } = domainOf({});
  const { __r } = domain.forLocale('en');
  expect([__r('<b>{v}', { b, v: 1 }), __r('<i>a</i>b', {})]).toEqual([['<b>1'], ['ab']]);
  expect(__r('<b>a</b>', { b: () => JSON.parse('') })).toEqual(['<b>a</b>']);
  expect(warnings).toEqual(['format-bad-tag', 'format-bad-tag', 'format-failed']);
});

it('keeps the elements of a list', () => {
  const { __r } = domainOf({}).domain.forLocale('en');
  const list = [icon, 'a', icon];
  expect(__r('{list}', { list })).toEqual([icon, ', a, ', icon]);
  expect(__r('{list OR}', { list })).toEqual([icon, ', a, or ', icon]);
});

it('works with the other formatters', () => {
  const positional = domainOf({}, { formatter: 'PRINTP' }).domain.forLocale('en');
  expect(positional.__r('<b>%02d</b>%s', { 0: 5, 1: icon, b })).toEqual([{ b: ['05'] }, icon]);
  const custom = domainOf({}, { formatter: (text) => text.toUpperCase() }).domain.forLocale('en');
  expect(custom.__r('a<b>c</b>', { b })).toEqual(['A', { b: ['C'] }]);
});

it("reports React's element in a message that is only text", () => {
  const { domain, warnings } = domainOf({});
  expect(domain.forLocale('en').__x('a {e}', { e: { $$typeof: 1 } })).toBe('a {e}');
  expect(warnings).toEqual(['format-failed']);
});

it('shows the msgid for a broken tag, also when a value is missing', () => {
  const { __r } = domainOf({ nl: po({ 'Hi {name}': 'Hoi <b>' }) }).domain.forLocale('nl');
  expect(__r('Hi {name}', {})).toEqual(['Hi undef']);
});

import { expect, it } from 'vitest';
import { ContextRules, splitContextTags } from '../src/index.js';
import { domainOf, po } from './support/domains.js';

const contextRules = {
  gender: {
    default: { female: 'female', male: 'male', unknown: 'male' },
    'nl,de': { unknown: 'x' },
    'ja,zh': 'IGNORE',
  },
  style: ['formal', 'informal'],
};
const rules = new ContextRules(contextRules);
const keys = po({
  'gender=male|{name} key': '{name} his',
  'gender=female|{name} key': '{name} her',
  'gender=x|{name} key': '{name} their',
  '{name} key': '{name} plain',
  'gender=female style=formal|hello': 'Madam',
  'style=formal|hello': 'Dear',
  'gender=female|one key': ['her key', 'her keys'],
});
const setUp = () => domainOf({ nl: keys, fr: keys, ja: keys }, { contextRules });

it.each([
  ['{name<gender} key', '{name} key', ['gender']],
  ['hi{<style}', 'hi', ['style']],
  ['{a<x<y%5s} {<x}', '{a%5s} ', ['x', 'y']],
  ['a<b {} {x//"<i>"}', 'a<b {} {x//"<i>"}', []],
])('splits the tags from %s', (text, msgid, tags) => {
  expect(splitContextTags(text)).toEqual({ msgid, tags });
});

it('expands into the sorted combinations that a language needs', () => {
  const msgctxts = (locale) => rules.expand('{<gender}', locale).msgctxts;
  expect(msgctxts('fr')).toEqual(['gender=female', 'gender=male']);
  expect(msgctxts('de_AT.utf-8')).toEqual(['gender=female', 'gender=male', 'gender=x']);
  expect([msgctxts('ja'), msgctxts('zh-Hant')]).toEqual([[undefined], [undefined]]);
  expect(rules.expand('a{<style}{<gender}')).toEqual({
    msgid: 'a',
    msgctxts: [
      'gender=female style=formal',
      'gender=female style=informal',
      'gender=male style=formal',
      'gender=male style=informal',
    ],
  });
});

it('lets one language heed a tag that is ignored by default', () => {
  const some = new ContextRules({ t: { alternatives: ['a'], default: 'IGNORE', nl: ['a', 'b'] } });
  expect(some.expand('{<t}', 'fr').msgctxts).toEqual([undefined]);
  expect(some.expand('{<t}', 'nl').msgctxts).toEqual(['t=a', 't=b']);
});

it('picks the msgctxt for a context', () => {
  expect(rules.ctxtFor('a{<style}{<gender}', 'nl', 'style=formal,gender=unknown')).toEqual({
    msgid: 'a',
    msgctxt: 'gender=x style=formal',
  });
});

it('refuses an unknown tag and too many combinations', () => {
  expect(() => rules.expand('{<gendr}')).toThrow('did you mean "gender"?');
  const digits = [...'0123456789'];
  const many = new ContextRules({ a: digits, b: digits, c: digits, d: digits });
  expect(many.expand('{<a<b<c}').msgctxts).toHaveLength(1000);
  expect(() => many.expand('{<a<b<c<d}')).toThrow('over 1000 context combinations');
});

it.each([
  [[]],
  [{ 'a b': [] }],
  [{ a: 'x' }],
  [{ a: ['x y'] }],
  [{ a: [{}] }],
  [{ a: { defaults: [] } }],
])('refuses the rules %j', (init) => {
  expect(() => new ContextRules(init)).toThrow(
    expect.objectContaining({ code: 'context-bad-rule' }),
  );
});

it.each([['a=1, gender=female'], [['a=1', 'gender=female']], [{ gender: 'female' }]])(
  'takes the context %j',
  (_context) => {
    const { __x, __n } = setUp().domain.forLocale('nl');
    expect(__x('{name<gender} key', { name: 'A', _context })).toBe('A her');
    expect(__n('one key{<gender}', 'keys', 2, { _context })).toBe('her keys');
  },
);

it('maps an alternative by the language of the catalog', () => {
  const { domain, warnings } = setUp();
  const message = domain.__x('{name<gender} key', { name: 'A', _context: 'gender=unknown' });
  const texts = ['nl_BE', 'fr', 'ja', 'sv,nl', 'sv'].map((locale) => message.toString(locale));
  expect(texts).toEqual(['A their', 'A his', 'A plain', 'A their', 'A key']);
  expect(warnings).toEqual([]);
});

it("overrules the domain's context key by key", () => {
  const { domain } = setUp();
  const { __, __x } = domain.forLocale('nl');
  domain.setContext('gender=male');
  domain.updateContext({ style: 'formal' });
  expect(domain.defaultContext()).toEqual({ gender: 'male', style: 'formal' });
  expect(__('hello{<style}{<gender}')).toBe('Dear');
  expect(__x('hello{<style}{<gender}', { _context: 'gender=female' })).toBe('Madam');
  domain.setContext([]);
  expect(domain.defaultContext()).toEqual({});
});

it('fills in values of the context, unless the message has its own', () => {
  const { domain } = setUp();
  domain.setContext({ host: 'example.org' });
  const { loc } = domain.forLocale('nl');
  expect(loc('{_context.host} {host}')).toBe('example.org example.org');
  expect(loc('{_context.host} {host}', { host: 'own' })).toBe('example.org own');
});

it('reads a comma in a msgctxt as or, and a space as and; the most specific wins', () => {
  const nl = po({ 'age=baby,age=old|nap': 'or', 'age=old sex=m|nap': 'and', nap: 'plain' });
  const { __x } = domainOf({ nl }, { contextRules: {} }).domain.forLocale('nl');
  const contexts = ['age=baby', 'age=old', 'age=old,sex=m', 'sex=m'];
  expect(contexts.map((_context) => __x('nap', { _context }))).toEqual([
    'or',
    'or',
    'and',
    'plain',
  ]);
});

it('warns of a missing value or rule, and still gives a text', () => {
  const { domain, warnings } = setUp();
  const { __x } = domain.forLocale('nl');
  expect(__x('{name<gender} key', { name: 'A' })).toBe('A her');
  expect(__x('{name<mood} key', { name: 'A' })).toBe('A plain');
  expect(warnings).toEqual(['context-no-value', 'context-no-value']);
});

it('ignores contexts when the domain has no rules', () => {
  const { __x } = domainOf({ nl: keys }).domain.forLocale('nl');
  expect(__x('{name<gender} key', { name: 'A', _context: 'gender=male' })).toBe('A plain');
});

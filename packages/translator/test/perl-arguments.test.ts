// The names and shapes of arguments that Log::Report's manuals give.
import { expect, it } from 'vitest';
import { enter, entry, po } from '../../project/test/sample.js';
import { createDomain, parseContext } from '../src/index.js';
import { directoryTranslator } from '../src/node/index.js';

const withCode = (code) => expect.objectContaining({ code });

it.each([
  [['host', 'a=b c', 'gender', 'male']],
  [[['host', 'a=b c', 'gender', 'male']]],
  [['host=a=b c', 'gender=male']],
  [[Object.entries({ host: 'a=b c', gender: 'male' })]],
])('a context is read from the arguments %j', (args) => {
  const expected = { host: 'a=b c', gender: 'male' };
  expect(parseContext(args.length > 1 ? args : args[0])).toEqual(expected);
  const domain = createDomain('shop');
  domain.setContext(...args);
  domain.updateContext('style', 'formal');
  expect(domain.defaultContext()).toEqual({ ...expected, style: 'formal' });
});

it('conf names the file, and a hash describes the translator', () => {
  enter({ 'shop.json': '{ "html": true }', 'lex/shop/nl.po': po('nl', entry('{a}!', '{a}?')) });
  const domain = createDomain('shop', { conf: 'shop.json', translator: { lexicons: 'lex' } });
  expect(domain.forLocale('nl').__x('{a}!', { a: '<' })).toBe('&lt;?');
});

it('a hash describes the formatter', () => {
  const modifiers = { TWICE: (value) => `${value}${value}` };
  const { __x } = createDomain('a', { formatter: { modifiers, encode_for: 'HTML' } }).forLocale(
    'en',
  );
  expect(__x('{a TWICE}', { a: '<' })).toBe('&lt;&lt;');
  expect(createDomain('b', { formatter: { method: 'sprintp' } }).settings.formatter).toBe('PRINTP');
  for (const formatter of [{ class: 'My::Own' }, { modifiers: [/a/, String] }]) {
    expect(() => createDomain('c', { formatter })).toThrow(withCode('config-bad-value'));
  }
});

it.each([undefined, { lexicons: 'lex' }])(
  'directoryTranslator refuses %j for a directory',
  (given) => {
    expect(() => directoryTranslator(given)).toThrow(withCode('translator-no-directory'));
  },
);

it('parseContext takes one argument, so that it can be passed to map', () => {
  expect(['a=1', 'b=2'].map(parseContext)).toEqual([{ a: '1' }, { b: '2' }]);
});

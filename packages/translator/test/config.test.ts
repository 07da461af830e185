import { expect, it } from 'vitest';
import { parseDomainConfig } from '../src/index.js';

const perl = (text) => parseDomainConfig(text, { filename: 'shop.pl' });
const GENDER = { contextRules: { gender: ['male', 'female'] } };
const PLAIN = '{ context_rules =>\n # both\n { gender => [qw/male\nfemale/] } }\n';

it.each([
  PLAIN,
  PLAIN.replaceAll('\n', '\r'),
  Buffer.from(`\ufeff${PLAIN}`),
  Buffer.from(`\ufeff${PLAIN}`, 'utf16le'),
  `use strict;\n\n=pod\n\n}\n\n=cut\nreturn +{ 'context_rules', { "gender" => ["m\\x{61}le", q(female),], }, };\n__END__\nx`,
  '(context_rules => { gender => [(qq{male}), qw(female)] }, html => undef)',
])('reads Perl data (%#)', (text) => {
  expect(perl(text)).toEqual(GENDER);
});

it('reads the same settings from JSON and Perl', () => {
  const expected = { formatter: 'PRINTP', nativeLanguage: 'nl_NL', html: true };
  expect(perl('{ formatter => "PRINTP", native_language => "nl_NL", html => 1 }')).toEqual(
    expected,
  );
  expect(parseDomainConfig(JSON.stringify(expected), { filename: 'A.JSON' })).toEqual(expected);
});

it.each([
  ['{\n html => time() }', 'shop.pl:2:10: unexpected "time"'],
  ['{ formatter => sub { 1 } }', 'never run'],
  ['{ a => "@{[ 1 ]}" }', 'holds a variable'],
  ['{ a => `date` }', 'never run'],
  ['{ a => "b }', 'never closed'],
  ['{ a => [1, 2', 'ends too early'],
  ['', 'ends too early'],
  ['{ a => 1, "b" }', 'a key without a value'],
  ['{ a => 1 b => 2 }', 'expected "," or "}"'],
  ['{ "a": 1 }', 'if this is JSON'],
  ['{ a => “b” }', 'curly quote'],
  ['{\n<<<<<<< HEAD\n}', 'shop.pl:2:1: a git conflict marker'],
  ['['.repeat(1e5), 'nested over 100 levels'],
  ['[]', 'shop.pl: the file must hold settings'],
  ['{ formatter => "printf" }', '"formatter" must be'],
  ['{ native_language => "English!" }', 'must be a locale'],
  ['{ context_rules => { gender => "male" } }', 'shop.pl: the context rule for "gender"'],
])('refuses faulty file %#', (text, message) => {
  expect(() => perl(text)).toThrow(message);
});

it('refuses another extension, and warns of an unknown setting', () => {
  expect(() => parseDomainConfig('{}', { filename: 'a.yml' })).toThrow('.json or .pl');
  const messages = [];
  const onDiagnostic = ({ message }) => messages.push(message);
  parseDomainConfig('{"context_rule": {}}', { filename: 'a.json', onDiagnostic });
  expect(messages).toEqual(['unknown setting "context_rule"; did you mean "context_rules"?']);
});

it('keeps __proto__ as an ordinary key', () => {
  const { contextRules } = perl('{ context_rules => { __proto__ => ["a"] } }');
  expect(Object.entries(contextRules)).toEqual([['__proto__', ['a']]]);
});

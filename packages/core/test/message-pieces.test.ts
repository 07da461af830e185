import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatFlagsFor, splitMessage } from '../src/index.js';

const marked = (text, flags = []) =>
  splitMessage(text, flags)
    .map((piece) => (piece.isProtected ? `«${piece.text}»` : piece.text))
    .join('');

it.each([
  'a «%s» b «%2$5.1f» c «%(name)s» d «%%» e «%1» f «%n»',
  'a «{name}» b «{0}» c «{}» d «{n:.2f}» e «{sum CURRENCY(EUR)}» f «{n<gender}» g «{id:Brand}»',
  'a «%{name}» b «{{ name }}» c «${name}» d «$0» e «$HOME»',
  '«<a href="x y">»terms«</a><0/>» and «&amp;» at «https://example.org/a%20b»',
  '«{n, plural, one {#» file«} other {{who}» has «#» files«}}»',
  '100% sure, $50, {color: red} and 1 < 2',
])('protects the marked parts of %s', (expected) => {
  expect(marked(expected.replace(/[«»]/g, ''))).toBe(expected);
});

it('lets a flag settle what is a directive', () => {
  expect(marked('a % d b %m', ['c-format'])).toBe('a «% d» b «%m»');
});

it('gives pieces that join to the text', () => {
  const unit = fc.constantFrom(..."%{}<>$'#/ as1,", '{n, plural, other {', '😀');
  const joins = (text) => marked(text).replace(/[«»]/g, '') === text;
  fc.assert(fc.property(fc.string({ unit, maxLength: 20 }), joins), { seed: 1, numRuns: 500 });
});

it.each([
  ['Moved %s', 'javascript-format'],
  ['100%% done', 'javascript-format'],
  ['100% sure', ''],
  ['50%', ''],
  ['%1$s %s', ''],
  ['see https://example.org/a%20b', ''],
  ['{a} %s', 'javascript-format perl-brace-format'],
  ['{user.name}', 'perl-brace-format'],
  ['{size%d}', 'perl-brace-format'],
  ['{color: red} {0}', ''],
  ['{role, select, admin {Owner} other {Member}}', ''],
])('flags %s as "%s"', (msgid, flags) => {
  expect(formatFlagsFor({ msgid }, { printfFlag: 'javascript-format' }).join(' ')).toBe(flags);
});

it('flags by the plural, and rich text by its marker', () => {
  const printfFlag = 'perl-format';
  expect(formatFlagsFor({ msgid: 'one', msgidPlural: '%d' }, { printfFlag })).toEqual([printfFlag]);
  expect(formatFlagsFor({ msgid: 'one %', msgidPlural: '%d' }, { printfFlag })).toEqual([]);
  expect(formatFlagsFor({ msgid: '<a>x</a>' }, { isRichText: true })).toEqual([
    'perl-brace-format',
  ]);
});

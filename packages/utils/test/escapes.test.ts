import fc from 'fast-check';
import { expect, it } from 'vitest';
import { escapeChars, escapeHtml, unescapeChars } from '../src/index.js';

it('escapes control characters, quotes and backslashes', () => {
  expect(escapeChars('a\n\t"\\\x1b\x01\x7fé')).toBe('a\\n\\t\\"\\\\\\e\\x01\\x7fé');
});

it('unescapes once, and leaves unknown escapes', () => {
  expect(unescapeChars(String.raw`\\n \n \q \x4`)).toBe('\\n \n \\q \\x4');
});

it('unescapes whatever it escaped', () => {
  const unit = fc.oneof(
    fc.constantFrom('\\', 'x', '0', 'n', '"'),
    fc.string({ unit: 'binary-ascii' }),
  );
  const inverse = (text: string) => unescapeChars(escapeChars(text)) === text;
  fc.assert(fc.property(fc.string({ unit }), inverse), { seed: 1, numRuns: 500 });
});

it('escapes HTML for elements and for both kinds of attribute', () => {
  expect(escapeHtml(`<a b="&amp;" c='é'>`)).toBe('&lt;a b=&quot;&amp;amp;&quot; c=&#39;é&#39;&gt;');
});

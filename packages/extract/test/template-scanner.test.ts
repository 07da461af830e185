import { describe, expect, it } from 'vitest';
import { parseKeyword } from '../src/scanners/keywords.js';
import { scanTemplate } from '../src/scanners/template/index.js';

const raw = String.raw;
const scan = (source: string, options = {}) =>
  scanTemplate(source, { domain: 'shop', filename: 'a.tt', ...options });
const texts = (source: string, options = {}) =>
  scan(source, options).messages.map(({ msgid, msgidPlural }) =>
    msgidPlural ? [msgid, msgidPlural] : msgid,
  );

describe('messages', () => {
  it.each([
    [`[% loc("a", b => 1) %] [%loc('c')%] [% c.loc("d") | html %]`, ['a', 'c', 'd']],
    [
      `[% INCLUDE x\n title = loc('a') b = loc('c', d => loc('e')); f([loc('g')]) %]`,
      ['a', 'c', 'e', 'g'],
    ],
    [`[% loc(n => 1, 'a'); loc('b' n = 1); loc('c' _ "d") %]`, ['a', 'b', 'cd']],
    [
      `[% 'a' | loc %][% "b" FILTER loc(n => 'no') | html %][% x.y = 'c' | loc; GET 'd' | $loc %]`,
      ['a', 'b', 'c', 'd'],
    ],
    [
      `[% | loc(n => loc('a')) %]b[% END %][% FILTER loc('no') %]c[% END | html %]`,
      ['b', 'a', 'c'],
    ],
    [`[% x = FILTER loc %]a[% END; MACRO m(n) FILTER f = loc %]b[% END %]`, ['a', 'b']],
    [`[% WHILE (x = y.next); IF x; | loc %]a[% END; END; 'b' | loc IF x; END %]`, ['a', 'b']],
    [
      `[% loc("a|b", n) %][% |loc(n) %] c | d|e [% END %]`,
      [
        ['a', 'b'],
        ['c', 'd|e'],
      ],
    ],
    [`[%- loc('a') -%][%~ |loc =%]\n b\n c\n[%+ END ~%][%-'d'|loc-%]`, ['a', 'b\nc', 'd']],
    [`[% |loc %]a\n [%- # x -%] \nb [%# y %]c [%= =%] d[% END %]`, ['ab c d']],
    [raw`[% loc('it\'s \n\\') %][% loc("\"a\"\tb \$5 # ;") %]`, ["it's \\n\\", '"a"\tb $5 # ;']],
    [`[%# loc('no')\n loc('no') %][% # it's loc('no')\n loc('a') # loc('no') %]`, ['a']],
    [`loc('no') [% "loc('no')"; block('no'); Loc('no'); loc(x); loc(f('no' _ x)); loc %]`, []],
    [
      `[% x | loc %][% 'no' | html | loc %][% h.item('no') | loc %][% 'no' || loc %][% MACRO loc(x) GET x %]`,
      [],
    ],
    [`[% TAGS <+ +> %][% loc('no') %]<+ loc('a') +><+ TAGS star +>[* loc('b') *]`, ['a', 'b']],
    [`[% if x %][% filter loc %]a[% end %][% END %]`, ['a']],
    [`[% end %][% |loc %]a[% END %][% block = 1 %]`, ['a']],
    [`%% loc('no') %%`, []],
    [`[% TAGS outline %]%% loc('a')\n %% loc('no')\n%%# loc('no')\n%%loc('b')`, ['a', 'b']],
    [`[% TAGS outline -%]\n%% IF x\n%% | loc\n a\n%% END\n[% loc('b'); END %]`, ['a', 'b']],
    [`[% TAGS <* *> >> %]\n>> loc('a')\n<* TAGS <+ +> *>\n>> loc('no')`, ['a']],
    [`[% tags star %][* loc('a') *]`, ['a']],
    [`[% tags = [] %][% tags | html %][% loc('a') %]`, ['a']],
    [`[%# [% IF x %] [%# [% loc('no') %] %] [% END %] %][% loc('a') %]`, ['a']],
    [`[%# write [% for a tag %][% loc('a') %]`, ['a']],
    [`[% # [% x %][% loc('a') %] %]`, ['a']],
    [`[% "\${loc('a')} \${ c.loc(\\"b\\") } \\\${loc('no')}"; '\${loc("no")}' %]`, ['a', 'b']],
    [`[% loc(('a')); ('b' _ 'c') | loc; (x == 'no' ? y : z) | loc %]`, ['a', 'bc']],
    [`[% FILTER f = loc %]a[% END %][% FILTER f %]b[% END %][% 'c' | f %]`, ['a', 'b', 'c']],
  ])('%s', (source, expected) => {
    expect(texts(source)).toEqual(expected);
    expect(scan(source).diagnostics).toEqual([]);
  });

  it.each(['\n', '\r\n', '\r'])('have their lines and comments, with %j', (lineEnd) => {
    const source = `\ufeff[%# TRANSLATORS: x %]\n[%\n|loc %]a\nb[% END %]\n[%# TRANSLATORS: y %]\n<p>[% loc(\n'c') %]\n[% # TRANSLATORS: z\n'd' | loc %]`;
    expect(scan(source.replaceAll('\n', lineEnd)).messages).toEqual([
      { msgid: 'a\nb', domain: 'shop', line: 2, comments: ['TRANSLATORS: x'] },
      { msgid: 'c', domain: 'shop', line: 7, comments: ['TRANSLATORS: y'] },
      { msgid: 'd', domain: 'shop', line: 9, comments: ['TRANSLATORS: z'] },
    ]);
  });
});

describe('blanks', () => {
  const BLOCK = '[% | loc %]a  b\t \n  c\n\n\td\u00a0\u00a0e|f  g[% END %]';
  const squeezed = { msgid: 'a b \nc\n\nd\u00a0\u00a0e', msgidPlural: 'f g' };
  const kept = { msgid: 'a  b\t \n  c\n\n\td\u00a0\u00a0e', msgidPlural: 'f  g' };

  it("are squeezed in a filter's text, and not in a call", () => {
    expect(scan(BLOCK).messages).toMatchObject([{ ...squeezed, otherSpelling: kept }]);
    expect(texts(`[% 'a  b' | loc; loc('c  d') %]`)).toEqual(['a b', 'c  d']);
  });

  it('can be kept', () => {
    const { messages } = scan(BLOCK, { keepBlanks: true });
    expect(messages).toMatchObject([{ ...kept, otherSpelling: squeezed }]);
  });
});

describe('patterns', () => {
  it('TT1 has both kinds of tag', () => {
    const source = `%% L('a') %% [% L('b') %] %%|L%%c%%END%% [% loc('no') %] 100%%`;
    expect(texts(source, { pattern: 'TT1-L' })).toEqual(['a', 'b', 'c']);
  });

  it('keywords add functions', () => {
    const keywords = [parseKeyword('locp:1c,2')];
    expect(scan(`[% locp('c', 'a|b') %]`, { keywords }).messages).toMatchObject([
      { msgctxt: 'c', msgid: 'a|b' },
    ]);
  });

  it('a function finds the messages itself', () => {
    const pattern = (source: string) => [{ msgid: source, line: 1 }];
    expect(scan('a', { pattern })).toEqual({
      messages: [{ msgid: 'a', line: 1, domain: 'shop' }],
      diagnostics: [],
    });
  });

  it.each(['TT3-loc', 'TT2-', 'loc'])('%s is refused', (pattern) => {
    expect(() => scan('', { pattern })).toThrow(
      expect.objectContaining({ code: 'template-pattern' }),
    );
  });
});

it.each([
  [`[% loc('a &amp; b') %]`, 'template-html-entity', ['a &amp; b']],
  [`[% |loc %]&#8364;[% END %]`, 'template-html-entity', ['&#8364;']],
  [`[% loc("Hi $name") %]`, 'template-interpolation', []],
  [`[% |loc %]a[% IF x %]b[% END %][% y %][% END %]`, 'template-interpolation', []],
  [`%% loc('a')\n`, 'template-outline', []],
  [`[% |loc %] [% END %]`, 'message-empty', []],
])('%s is a warning', (source, code, expected) => {
  expect(scan(`\n${source}`).diagnostics).toMatchObject([
    { code, severity: 'warning', file: 'a.tt', line: 2 },
  ]);
  expect(texts(source)).toEqual(expected);
});

it.each([
  ['a block without END', `[% | loc %]a\n`, 'template-no-end'],
  ['a cut-off IF', `[% IF x %][% loc('a') %]`, 'template-no-end'],
  ['a stray END', `[% loc('a'); END %]`, 'template-stray-end'],
  ['a cut-off directive', `[% loc('a')`, 'template-unclosed'],
  ['an open string', `[% loc('a) %]`, 'template-unclosed'],
  ['an open call', `[% loc('a' %]`, 'template-unclosed'],
  ['curly quotes', `[% loc(“a”) %]`, 'template-syntax'],
  ['a conflict', `<<<<<<< HEAD\n[% loc('a') %]\n=======\n>>>>>>> x\n`, 'source-conflict-marker'],
  ['deep brackets', `[% ${'loc('.repeat(1001)} %]`, 'source-too-deep'],
  ['deep blocks', `[% loc; ${'IF x;'.repeat(1001)} %]`, 'source-too-deep'],
])('%s is an error', (_, source, code) => {
  expect(scan(`\n${source}`).diagnostics).toMatchObject([
    { code, severity: 'error', file: 'a.tt', line: 2 },
  ]);
});

it.each([
  `loc(ok ? 'a' : 'b')`,
  `loc((ok ? x : 'b'), n = 1)`,
  `loc(title || 'b')`,
  `loc('a' _ x)`,
  `x _ 'a' | loc`,
  `('a') _ (x) | loc`,
  `(ok ? 'a' : 'b') | loc`,
])('%s is skipped with a warning', (code) => {
  const diagnostics = [{ code: 'template-not-literal', line: 2 }];
  expect(scan(`\n[% ${code} %]`)).toMatchObject({ messages: [], diagnostics });
});

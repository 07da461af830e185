import { LineIndex } from '@lexipo/utils';
import { describe, expect, it } from 'vitest';
import { parseKeyword, type ScanOptions } from '../src/index.js';
import { scanJavaScript } from '../src/node/index.js';
import { parseWithOxc } from '../src/node/oxc.js';
import { loadChildKeys } from '../src/node/web/child-keys.js';
import { findMessages } from '../src/scanners/javascript/find-messages.js';
import { markersFor } from '../src/scanners/javascript/markers.js';
import { findDeepNesting } from '../src/scanners/javascript/nesting.js';
import { treeOfCalls, wholeTree } from '../src/scanners/javascript/tree.js';

const scan = (source: string, options: ScanOptions = {}) =>
  scanJavaScript(source, { filename: 'a.tsx', domain: 'd', ...options });
const msgids = (source: string, options?: ScanOptions) =>
  scan(source, options).messages.map(({ msgid }) => msgid);
const codes = (source: string, options?: ScanOptions) =>
  scan(source, options).diagnostics.map(({ code, line }) => `${code}:${line}`);
const keywords = (...texts: string[]) => ({ keywords: texts.map(parseKeyword) });

const CALLS = [
  "__('x')",
  "i18n.a.__('x')",
  "i18n?.gettext('x')",
  "i18n.gettext?.('x')",
  "i18n['_']('x')",
  'i18n[`_`]("x")',
  "(0, i18n.__)('x')",
  "t.__!('x')",
  "(t.__ as F)('x')",
  "__<string>('x' as const)",
  "__ /* why */ ('x')",
  '__(`x`)',
  "__('' + ('x' + ``))",
  "get(new A(1), f(2)).__('x').trim()",
  "new (__('x').A)(1)",
  "(() => __('x'))()",
  "<p title={__('x')}>It's</p>",
  '`${__("x")}`',
  "Object(r.__)('x')",
  'Object(i18n["__"])("x")',
  "r.__.call(void 0, 'x')",
  "r.__.apply(void 0, ['x'])",
  '__`x`',
  'i18n.gettext `x`',
  "html`${f(1)}`.__('x')",
  "this.$gettext('x')",
  "__r('x', { b })",
  "__(label ?? 'x')",
  "__('no' && 'x')",
  "@decorate(__('x')) class A {}",
];

describe('calls', () => {
  it.each(CALLS)('finds %s', (source) => {
    expect(scan(source)).toMatchObject({ messages: [{ msgid: 'x' }], diagnostics: [] });
  });

  it.each([
    "// __('x')",
    '"__(\'x\')"',
    "/__('x')/",
    "<p>__('x')</p>",
    "my__('x')",
    "__.map('x')",
    "new __('x')",
    '__(name); __(); __(1); __(...list)',
    'function __(x) {}',
  ])('finds nothing in %s', (source) => {
    expect(scan(source)).toMatchObject({ messages: [], diagnostics: [] });
  });

  it('knows the arguments of each marker', () => {
    const source = `__nx('a', 'as', n); __npx('c', 'b', 'bs', n); dnpgettext('e', 'c', 'f', 'fs', n);
      N__w(' g  h '); pgettext('', 'i')`;
    expect(scan(source).messages).toEqual([
      { msgid: 'a', msgidPlural: 'as', domain: 'd', line: 1 },
      { msgid: 'b', msgidPlural: 'bs', msgctxt: 'c', domain: 'd', line: 1 },
      { msgid: 'f', msgidPlural: 'fs', msgctxt: 'c', domain: 'e', line: 1, verbatim: true },
      { msgid: 'g', domain: 'd', line: 2 },
      { msgid: 'h', domain: 'd', line: 2 },
      { msgid: 'i', msgctxt: '', domain: 'd', line: 2, verbatim: true },
    ]);
  });

  it('keeps a msgid exact, with its escapes decoded', () => {
    expect(msgids('__(" a\\n\\u{1F600}\\x41\\\n "); __(`b\r\nc`)')).toEqual([' a\n😀A ', 'b\nc']);
  });

  it('warns of text that it has to skip', () => {
    expect(codes('__(`a ${b}`);\n__("a" + b);\n__p(c, "a");\n__n("a")')).toEqual([
      'js-variable-in-msgid:1',
      'js-variable-in-msgid:2',
      'js-not-literal:3',
      'js-not-literal:4',
    ]);
  });

  it.each(['\n', '\r\n', '\r'])('counts lines that end in %j, after wide characters', (end) => {
    const source = ['// 日本語😀😀😀😀😀😀', '__("é");', '', '__(', '"b");__("c")'].join(end);
    expect(scan(source).messages.map(({ line }) => line)).toEqual([2, 5, 5]);
  });

  it('reads from a tree of calls what it reads from the whole tree', () => {
    const tricky = `__('"arguments":[ } \\\\', __('{"type":"CallExpression"'), /}"/); f('__')('_')`;
    const source = [...CALLS, tricky].join(';\n');
    const { program: json, comments } = parseWithOxc(source, { lang: 'tsx', astType: 'js' });
    const [some, all] = [treeOfCalls(json, markersFor({}).names), wholeTree(json)].map((program) =>
      findMessages({ program, childKeys: loadChildKeys(), comments }, new LineIndex(source), {}),
    );
    expect(all!.messages).toHaveLength(CALLS.length + 2);
    expect(some).toEqual(all);
  });
});

describe('conditions and templates', () => {
  const texts = (source: string) =>
    scan(source).messages.map((found) =>
      [found.msgctxt, found.msgid, found.msgidPlural].filter(Boolean).join('|'),
    );

  it('takes every text of a conditional msgid, each with its line', () => {
    expect(scan("__(a ? 'x'\n: b ? label : c || 'y')")).toMatchObject({
      messages: [
        { msgid: 'x', line: 1 },
        { msgid: 'y', line: 2 },
      ],
      diagnostics: [],
    });
  });

  it.each([
    ["__(title || ''); __(a ? 'x' : '')", ['x']],
    ["__n(a ? 'x' : 'y', a ? 'xs' : 'ys', n)", ['x|xs', 'y|ys']],
    ["__p('c', a ? 'x' : 'y')", ['c|x', 'c|y']],
    ["__p(a ? 'c' : 'd', 'x')", ['c|x', 'd|x']],
    ["__p(a ? 'c' : 'd', a ? 'x' : 'y')", ['c|x', 'd|y']],
    ["__p(a ? 'c' : 'd', b ? 'x' : 'y')", ['c|x', 'd|x', 'c|y', 'd|y']],
    ["__npr('c', 'x', 'xs', n); __nr('y', 'ys', n); __pr('c', 'z')", ['c|x|xs', 'y|ys', 'c|z']],
    ["$npgettext('c', 'x', 'xs', n)", ['c|x|xs']],
  ])('pairs the texts of %s', (source, expected) => {
    expect(texts(source)).toEqual(expected);
  });

  it.each([
    ['__`a ${b}`', 'js-variable-in-msgid'],
    ['__`\\u`', 'js-variable-in-msgid'],
    ["__(a ? 'x' : `y ${b}`)", 'js-variable-in-msgid'],
    ["__(a + (b ? 'x' : 'y'))", 'js-variable-in-msgid'],
    ["__(['a', 'b'].join(' '))", 'js-variable-in-msgid'],
    ["__({ a: 'x', b: 'y' }[key])", 'js-variable-in-msgid'],
    ["__(...['x'])", 'js-variable-in-msgid'],
    ["__.apply(null, ['x'].concat(rest))", 'js-variable-in-msgid'],
    ['__p`a`', 'js-not-literal'],
    ['__n`a`', 'js-not-literal'],
    ["__n(one, 'many', n)", 'js-not-literal'],
    ["__p(a ? 'c' : d, 'x')", 'js-not-literal'],
  ])('warns of what %s loses', (source, code) => {
    expect(codes(source)).toEqual([`${code}:1`]);
  });
});

describe('markers under another name', () => {
  it.each([
    "import { __ as t } from 'a'; t('x')",
    "import { __p as _ } from 'a'; _('c', 'x')",
    "const { __: t } = require('a'); t`x`",
    "const { $gettext: t = f } = useGettext(); t('x')",
    "const t = i18n.__\nt('x')",
    "const t = i18n.gettext.bind(i18n), u = t; u('x')",
    "class A { t = i18n.__; m() { this.t('x') } }",
    "function f() { const t = __; return t('x') } t('no')",
  ])('follows %s', (source) => {
    expect(msgids(source)).toEqual(['x']);
  });

  it('leaves other variables of that name alone', () => {
    const source = `import { __ as t } from 'a'; t('x'); o.t('no'); (t) => t('no'); ({ t }) => t('no');
      { const t = f; t('no') } { function t() {} t('no') } for (const t of list) t('no');
      const d = dgettext.bind(null, 'domain'); d('no', 'no'); var a = b, b = a; a('no')`;
    expect(msgids(source)).toEqual(['x']);
  });
});

describe('keywords', () => {
  it("reads GNU's syntax", () => {
    expect(parseKeyword('A::tr')).toEqual({ name: 'A::tr', msgid: 0 });
    expect(parseKeyword('f:2,3,1c,4d,5t,"a, b"')).toEqual({
      name: 'f',
      msgid: 1,
      msgidPlural: 2,
      msgctxt: 0,
      domain: 3,
      argumentCount: 5,
      comments: ['a, b'],
    });
  });

  it.each(['', 'f:', 'f:0', 'f:1c', 'f:1,1', 'f:1,2,3', 'f:1c,2c,3', 'f:x', 'a b'])(
    'refuses %j',
    (text) => expect(() => parseKeyword(text)).toThrow(/cannot read the keyword/),
  );

  it('adds markers, by name, by object and by number of arguments', () => {
    const options = keywords('$t', 'i18n.t', 'f:1,1t', 'f:2,2t');
    const source = '$t("a"); this.i18n.t("b"); t("no"); x.t("no"); f("c"); f("no", "d"); _("e")';
    expect(msgids(source, options)).toEqual(['a', 'b', 'c', 'd', 'e']);
    expect(msgids(source, { ...keywords('$t'), defaultKeywords: false })).toEqual(['a']);
  });
});

describe('comments', () => {
  const notes = (source: string, commentTags?: string[]) =>
    scan(source, { commentTags }).messages.map(({ comments }) => comments);

  it('gives a comment to the next line of code only', () => {
    const source = '// other\n// Translators: a\n// b\n\nx = __(\n"1");\n__("2")';
    expect(notes(source)).toEqual([['Translators: a', 'b'], undefined]);
  });

  it('gives a comment to one message', () => {
    expect(notes('// TRANSLATORS: a\nf(__("1"), __("2"))')).toEqual([
      ['TRANSLATORS: a'],
      undefined,
    ]);
    expect(notes('// TRANSLATORS: a\n__(b\n? "1" : "2")')).toEqual([['TRANSLATORS: a'], undefined]);
  });

  it('reads block comments, also in JSX and among the arguments', () => {
    expect(notes('/**\n * TRANSLATORS: a\n * b\n */\n__("1")')).toEqual([['TRANSLATORS: a', 'b']]);
    expect(notes('<p>\n{/* translators: a */}\n{__("1")}</p>')).toEqual([['translators: a']]);
    expect(notes('__(\n/* translators: a */\n"1")')).toEqual([['translators: a']]);
  });

  it('takes other tags on request', () => {
    const source = '#!/bin/node\n// NOTE a\n__("1");\n// b\n__("2")';
    expect(notes(source, ['NOTE'])).toEqual([['NOTE a'], undefined]);
    expect(notes(source, [''])).toEqual([['NOTE a'], ['b']]);
  });
});

describe('domains', () => {
  const domains = (source: string) => scan(source).messages.map(({ domain }) => domain);

  it('follows variables to their textdomain', () => {
    const source = `const NAME = 'a'; export const a = textdomain(NAME); const b = textdomain('b');
      const nl = a.forLocale('nl'); const { __ } = a;
      nl.__('1'); b.__('2'); __('3'); textdomain('c').__('4'); dgettext(NAME, '5');
      function f() { const nl = b.forLocale('nl'); nl.__('6'); }
      class C { #t = a; m() { this.#t.__('7'); } }`;
    expect(domains(source)).toEqual(['a', 'b', 'a', 'c', 'a', 'b', 'a']);
  });

  it('sees a variable in its own block only', () => {
    const source = `const t = textdomain('a');
      { const t = textdomain('b'); { const t = textdomain('c'); t.__('1'); } t.__('2'); }
      t.__('3'); { const t = textdomain('e'); t.__('4'); } t.__('5');`;
    expect(domains(source)).toEqual(['c', 'b', 'a', 'e', 'a']);
  });

  it('knows createDomain, and sees through the wrappers of frameworks', () => {
    const source = `import { computed, useMemo } from 'x'; import { useTranslations } from 'y';
      const a = createDomain('a', {}); const b = createDomain('b');
      const t = computed(() => a.forLocale(l)); t.value.__('1');
      const u = $derived(a.forLocale(l)); u.__('2');
      const s = derived(locale, (l) => a.forLocale(l)); $s.__('3');
      const { __r: rich } = useMemo(() => a.forLocale(l), [l]); rich('4');
      const { __ } = useTranslations(a); __('5'); useTranslations().__('6')`;
    expect(domains(source)).toEqual(['a', 'a', 'a', 'a', 'a', 'b']);
  });

  it("keeps WordPress's domains apart", () => {
    const source = "__('1', 'plugin'); _x('2', 'c', 'other'); __('3'); const D = 'e'; __('4', D)";
    const { messages } = scan(source, keywords('__:1,2d', '_x:1,2c,3d'));
    expect(messages.map(({ domain }) => domain)).toEqual(['plugin', 'other', 'd', 'e']);
  });

  it('switches at a textdomain statement', () => {
    expect(domains("_('0'); textdomain('a'); _('1'); textdomain('b'); _('2')")).toEqual([
      'a',
      'a',
      'b',
    ]);
  });

  it('leaves what is imported to the default domain', () => {
    const source = "import { t } from 't'; const b = textdomain('b'); t.__('1'); (p) => p.__('2')";
    expect(domains(source)).toEqual(['d', 'b']);
  });

  it('ends on circular variables', () => {
    expect(domains("textdomain('a'); var x = y, y = x; x.__('1')")).toEqual(['a']);
  });

  it('warns once of a file without a domain', () => {
    expect(codes('\n__("a");\n__("b")', { domain: undefined })).toEqual(['js-no-domain:2']);
  });
});

describe('dialects and faults', () => {
  it.each([
    ['a.js', 'const a = <b>{__("x")}</b>'],
    ['a.js', 'function f(a: string) { __("x") }'],
    ['a.js', 'with (a) { __("x"); 010 } return'],
    ['a.mjs', 'await f(); export default __("x")'],
    ['a.TS', 'const a = <string>__("x")'],
    ['a.ts', '\ufeffenum A { b }; __("x")'],
  ])('reads %s: %s', (filename, source) => {
    expect(scan(source, { filename })).toMatchObject({ messages: [{}], diagnostics: [] });
  });

  it('names the place of a syntax error', () => {
    expect(scan('__("é😀");\nlet a = );').diagnostics).toMatchObject([
      { code: 'js-syntax', severity: 'error', file: 'a.tsx', line: 2, column: 9 },
    ]);
  });

  it('names a merge conflict', () => {
    const source = 'a;\n<<<<<<< HEAD\n__("a")\n=======\n__("b")\n>>>>>>> topic\n';
    expect(codes(source)).toEqual(['source-conflict-marker:2']);
  });

  const DEEP = [
    ['(', ')'],
    ['f({a:', '})'],
    ['[")",', ']'],
    ['[/]/,', ']'],
    ['`${', '}`'],
    ['<a>,', '</a>'],
    ['a=>', ''],
    ['!', ''],
    ['if(a)b;else ', ''],
    ['"a,"+', ''],
  ];
  const nest = (open: string, close: string, depth: number) =>
    `__("x");${open.repeat(depth)}1${close.repeat(depth)}`;

  it.each(DEEP)('suspects a source that repeats %s', (open, close) => {
    expect(findDeepNesting(nest(open, close, 3000))).toBeGreaterThan(0);
  });

  it('refuses what would overflow the stack, and reads what only looks deep', () => {
    expect(codes(nest('(', ')', 100_000))).toEqual(['js-too-deep:1']);
    expect(msgids(`__(${'"a" + '.repeat(3000)}"")`)).toEqual(['a'.repeat(3000)]);
  });

  it('does not suspect a source that is only long', () => {
    const source = 'f("(", `(${a}`, /[(]/, <a>b</a>, <c />); // (\n'.repeat(5000);
    expect(findDeepNesting(source)).toBeUndefined();
  });
});

it('a string of 8 MB does not overflow the stack of a pattern', () => {
  const text = 'a '.repeat(4e6);
  expect(scanJavaScript(`__("${text}")`).messages[0].msgid).toHaveLength(text.length);
});

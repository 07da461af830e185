import { describe, expect, it } from 'vitest';
import { parseKeyword, scanTemplate } from '../src/index.js';
import { scanJavaScript } from '../src/node/index.js';
import { markersFor } from '../src/scanners/javascript/markers.js';

const scan = (source: string, filename = 'a.ts') =>
  scanJavaScript(source, { filename, domain: 'app' }).messages;

const PLACES = [
  'class A { constructor(@Label(CALL) private a) {} }',
  'class A { m(a,\n // why\n @Label(CALL) b) {} }',
  'class A { m(/* why */ @Label(CALL) { b }) {} }',
  'class A { constructor(@Label() private a = CALL) {} }',
  '@Label(CALL) class A {}',
  'class A { accessor a = CALL }',
  'class A { static { CALL } }',
  'enum A { a = CALL }',
  'namespace A { export const a = CALL }',
  "import('a', CALL)",
  'try {} catch ({ a = CALL }) {}',
  'export = CALL',
];

describe.each(['', "textdomain('app');"])('every place in the tree, after %j', (start) => {
  it.each(PLACES)('%s', (place) => {
    expect(scan(start + place.replace('CALL', "__('x')"))).toMatchObject([{ msgid: 'x' }]);
  });
});

describe('other names of markers', () => {
  it.each([
    'const _ = x.gettext;',
    "const _ = Gettext.domain('a').gettext",
    'const ngettext = x.ngettext.bind(x);',
    "import { gettext as _, ngettext } from 'a';",
    'const { gettext: _ } = x;',
    'const f = (_: Event) => ({ _: 1 });',
  ])('need no whole tree in %s', (source) => {
    expect(markersFor({}).mayBeRenamedIn(source)).toBe(false);
  });

  it.each([
    ["const _ = x.pgettext; _('a', 'b')", { msgctxt: 'a', msgid: 'b' }],
    ["import { __n as _ } from 'a'; _('a', 'b', 2)", { msgid: 'a', msgidPlural: 'b' }],
    ["const _ = x.gettext; const t = _; t('a')", { msgid: 'a' }],
    ["import { gettext as _ } from 'a'; $_('a')", { msgid: 'a' }],
    ["const { gettext: /* short */ t } = x; t('a')", { msgid: 'a' }],
  ])('are followed in %s', (source, message) => {
    expect(scan(source)).toMatchObject([message]);
  });
});

describe('domains', () => {
  it.each(['@lexipo', 'lexipo'])('are found with the imports of %s', (scope) => {
    const source = `import { createDomain } from '${scope}/translator/mini';
      import { useTranslations } from '${scope}/react';
      const widgets = createDomain('widgets');
      const shop = createDomain('shop');
      export function Button() {
        const { __, __p: p } = useTranslations(widgets);
        return <b title={p('verb', 'Close')}>{__('OK')}{shop.forLocale('nl').__('Pay')}</b>;
      }`;
    expect(scan(source, 'a.tsx').map(({ domain }) => domain)).toEqual([
      'widgets',
      'widgets',
      'shop',
    ]);
  });

  it("come from the last argument of WordPress's markers", () => {
    const keywords = ['__:1,2d', '_x:1,2c,3d', '_nx:1,2,4c,5d'].map(parseKeyword);
    const source =
      "const D = 'b'; __('a', 'a'); wp.i18n._x('a', 'c', D); _nx('a', 'b', n, 'c', 'c')";
    const { messages } = scanJavaScript(source, { keywords, domain: 'app' });
    expect(messages.map(({ domain }) => domain)).toEqual(['a', 'b', 'c']);
  });
});

it('gives a call without its domain argument the domain for that', () => {
  const options = { keywords: [parseKeyword('__:1,2d')], domain: 'app', omittedDomain: 'default' };
  const { messages } = scanJavaScript("__('a'); __('b', DOMAIN)", options);
  expect(messages.map(({ domain }) => domain)).toEqual(['default', 'app']);
});

it('takes flags from a comment, in scripts and in Template Toolkit', () => {
  const source = "// xgettext:no-javascript-format\n__('10% off');\n__('5% off')";
  expect(scan(source).map(({ flags }) => flags)).toEqual([['no-javascript-format'], undefined]);
  const template = "[%# xgettext:no-perl-brace-format %]\n[% loc('a {b}') %]";
  expect(scanTemplate(template).messages).toMatchObject([{ flags: ['no-perl-brace-format'] }]);
});

it("names the marker only where lexipo's translator fills the message in", () => {
  const markers = (source: string) => scan(source).map(({ marker }) => marker);
  expect(markers("__('{a}'); __('b'); _('{c}'); __('{d}').replace(e)")).toEqual([
    '__',
    undefined,
    undefined,
    undefined,
  ]);
  expect(markers("import { __ } from '@wordpress/i18n'; __('{a}')")).toEqual([undefined]);
});

it('refuses a script above the limit by name, and keeps its old messages', () => {
  expect(scanJavaScript(`__('a');${' '.repeat(2 ** 23)}`, { filename: 'big.js' })).toMatchObject({
    isIncomplete: true,
    diagnostics: [{ code: 'source-too-large', severity: 'warning', file: 'big.js' }],
  });
});

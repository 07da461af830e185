import { describe, expect, it } from 'vitest';
import { parseKeyword } from '../src/index.js';
import { LANGUAGES, languageNamed, languageOfFile } from '../src/internal.js';

const scan = (name: string, source: string, filename = 'file', options = {}) =>
  languageNamed(name).scan(source, { filename, domain: 'app', ...options });
const msgids = (name: string, source: string) =>
  scan(name, source).messages.map(({ msgid }) => msgid);

it.each([
  ['a.ui.in', 'gtkbuilder'],
  ['org.a.gschema.xml', 'gsettings'],
  ['a.appdata.xml.in.in', 'metainfo'],
  ['a.desktop.in', 'desktop'],
  ['src/a/block.json', 'wordpress'],
  ['theme/styles/blocks/dark.json', 'wordpress'],
  ['a.blade.php', 'blade'],
  ['a.html.twig', 'twig'],
  ['package.json', undefined],
])('takes %s for %s', (path, name) => {
  expect(languageOfFile(path, LANGUAGES)?.name).toBe(name);
});

describe('GtkBuilder', () => {
  const ui = (body: string) => scan('gtkbuilder', `<interface>\n${body}</interface>`);

  it('keeps white space, and reads contexts and comments', () => {
    const { messages } = ui(`<!-- a verb --><property
      translatable="yes"> A &amp;\r\n b</property><property name="icon">c</property>
      <!-- unused --><item translatable="True" context="d" comments="e"><![CDATA[<f>]]></item>`);
    expect(messages).toMatchObject([
      { msgid: ' A &\n b', line: 3, comments: ['a verb'], domain: 'app', flags: [] },
      { msgid: '<f>', msgctxt: 'd', line: 5, comments: ['e'] },
    ]);
  });

  it('expands and fetches no entity', () => {
    const source = `<!DOCTYPE interface [<!ENTITY a "x"><!ENTITY b SYSTEM "secret.txt">]>
      <interface><p>&a;</p><p translatable="yes">&b;</p><p translatable="yes">&#233;</p></interface>`;
    expect(scan('gtkbuilder', source)).toMatchObject({
      messages: [{ msgid: 'é' }],
      diagnostics: [{ code: 'source-not-literal', line: 2 }],
    });
  });

  it.each([
    ['<p translatable="yes">a</b>', 'source-syntax'],
    ['<p translatable="yes>a</p>', 'source-syntax'],
    ['<a>'.repeat(5000), 'source-too-deep'],
    ['<<<<<<< ours\n=======\n>>>>>>> theirs\n', 'source-conflict-marker'],
  ])('keeps the old messages after %.30s', (body, code) => {
    expect(ui(body)).toMatchObject({
      messages: [],
      isIncomplete: true,
      diagnostics: [{ code, severity: 'warning', line: 2 }],
    });
  });

  it("passes over Qt's files", () => {
    expect(scan('gtkbuilder', '<ui version="4.0"/>')).toEqual({ messages: [], diagnostics: [] });
  });
});

it('reads a GSettings schema', () => {
  const source = `<schemalist><key><default l10n="messages" context="c"> 'a  b' </default>
    <default>'x'</default><_summary> c\n d </_summary><description/></key></schemalist>`;
  expect(scan('gsettings', source).messages).toMatchObject([
    { msgid: "'a  b'", msgctxt: 'c' },
    { msgid: 'c d', line: 2 },
  ]);
});

it('reads metainfo', () => {
  const source = `<component><id>x</id><name translate="no">x</name><summary>a</summary>
    <summary xml:lang="de">x</summary><developer><name>b</name></developer>
    <description><p>c <em>d</em>\n &amp; e</p><ul><li>f</li></ul></description><releases>
    <release><description translatable="no"><p>x</p></description></release>
    <release><description><p>g</p></description></release></releases></component>`;
  expect(msgids('metainfo', source)).toEqual(['a', 'b', 'c <em>d</em> & e', 'f', 'g']);
});

describe('a desktop entry', () => {
  it('gives its translated keys', () => {
    const source = String.raw`[Desktop Entry]
# Translators: a name
Name = A\sb\\
Name[de]=x
Icon=x
@EXTRA@
Comment=
Keywords=c\;d;e;
_X-Old=f
X-New=g`;
    const keywords = [parseKeyword('X-New')];
    expect(scan('desktop', source, 'a', { keywords }).messages).toMatchObject([
      { msgid: 'A b\\', line: 3, comments: ['Translators: a name'] },
      { msgid: 'c\\;d;e;' },
      { msgid: 'f' },
      { msgid: 'g' },
    ]);
  });

  it('keeps the old messages after a broken line', () => {
    expect(scan('desktop', 'Name=a\nComment b')).toMatchObject({
      isIncomplete: true,
      diagnostics: [{ code: 'source-syntax', line: 2 }],
    });
  });
});

describe('WordPress', () => {
  const found = (file: string, source: string) =>
    scan('wordpress', source, file).messages.map(({ domain, msgctxt, comments, msgid }) =>
      [domain, msgctxt ?? comments, msgid].join(': '),
    );

  it('reads the headers of a plugin, a theme, a template and a pattern', () => {
    const plugin =
      '<?php\r\n/**\r\n * Plugin Name: A\r\n * Version: 1\r\n * Text Domain: a\r\n * Author: B */';
    expect(found('a.php', plugin)).toEqual([
      'a: Plugin Name of the plugin: A',
      'a: Author of the plugin: B',
    ]);
    expect(found('style.css', '/*\nTheme Name: A\n*/')).toEqual([
      'app: Theme Name of the theme: A',
    ]);
    expect(found('b.php', '<?php /* Template Name: B */ ?>')).toEqual([
      'app: Template Name of the theme: B',
    ]);
    const pattern = '<?php\n/**\n * Title: C\n * Slug: a/c\n */';
    expect(found('patterns/c.php', pattern)).toEqual(['app: Pattern title: C']);
    expect(found('d.php', '<?php\n// Description: none\n// Title: none')).toEqual([]);
  });

  it('reads block.json and theme.json', () => {
    const block = { textdomain: 'b', name: 'x', title: 'A', variations: [{ keywords: ['B', 1] }] };
    expect(found('a/block.json', JSON.stringify(block))).toEqual([
      'b: block title: A',
      'b: block variation keyword: B',
    ]);
    const settings = { blocks: { 'core/p': { color: { palette: [{ slug: 'x', name: 'C' }] } } } };
    expect(found('styles/a.json', JSON.stringify({ settings }))).toEqual(['app: Color name: C']);
  });

  it('keeps the old messages of broken JSON', () => {
    expect(scan('wordpress', '{\n"title": }', 'block.json')).toMatchObject({
      isIncomplete: true,
      diagnostics: [{ severity: 'warning', file: 'block.json', line: 2 }],
    });
  });
});

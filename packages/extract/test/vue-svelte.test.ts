// The real compilers are not installed here. The conformance rows `component-*` run them.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { scanSvelte, scanVue } from '../src/node/index.js';
import { loadCompiler } from '../src/node/web/compiler.js';
import { type Code, markupComments, scanComponent } from '../src/node/web/component.js';
import { offsetsOf } from '../src/node/web/excerpt.js';
import { findBlocks } from '../src/node/web/svelte.js';
import { messageOf } from '../src/node/web/vue/translate.js';
import type { VueElement, VueNode } from '../src/node/web/vue/tree.js';

describe('finding a compiler', () => {
  const root = mkdtempSync(join(tmpdir(), 'lexipo-'));
  afterAll(() => rmSync(root, { recursive: true }));
  const framework = { title: 'Loom', packages: 'loom 2', modules: ['loom/compiler'] };
  const install = (project: string, code: string) => {
    mkdirSync(join(root, project, 'node_modules/loom'), { recursive: true });
    writeFileSync(join(root, project, 'node_modules/loom/compiler.js'), code);
    return join(root, project, 'src/parts/A.loom');
  };

  it("takes that of each file's own project", () => {
    const files = [install('a', 'exports.version = 1'), install('b', 'exports.version = 2')];
    expect(files.map((file) => loadCompiler(framework, file))).toEqual([
      { version: 1 },
      { version: 2 },
    ]);
  });

  it('says what to install, and finds it afterwards', () => {
    const file = join(root, 'c/src/A.loom');
    expect(() => loadCompiler(framework, file)).toThrow(/A\.loom: .*install loom 2/);
    install('c', 'exports.version = 3');
    expect(loadCompiler(framework, file)).toEqual({ version: 3 });
  });

  it('names the fault of one that is broken', () => {
    expect(() => loadCompiler(framework, install('d', 'throw Error("torn")'))).toThrow(/torn/);
  });
});

describe.each([scanVue, scanSvelte])('%o before its compiler is needed', (scan) => {
  it('passes over a component without a marker', () => {
    expect(scan('<p>Hello</b>')).toEqual({ messages: [], diagnostics: [] });
  });

  it('refuses a huge file and a conflict', () => {
    expect(scan(`__('a')${' '.repeat(2 ** 22)}`).diagnostics).toMatchObject([
      { code: 'component-too-large' },
    ]);
    expect(scan("<p>\n<<<<<<< a\n__('a')\n=======\n>>>>>>> b\n").diagnostics).toMatchObject([
      { code: 'source-conflict-marker', line: 2 },
    ]);
  });
});

describe('the code of a component', () => {
  /** In this markup, code stands between «kind and », and a comment between ‹ and ›. */
  function scan(source: string) {
    const spans = Array.from(source.matchAll(/«(\w+) ([^»]*)»|‹([^›]*)›/g), (match) => {
      const [whole, kind, text = '', comment] = match;
      const end = match.index + whole.length - 1;
      const start = kind ? end - text.length : match.index;
      return { kind, text, comment, start, end, isText: false };
    });
    const code = spans.filter(({ kind }) => kind) as Code[];
    const read = () => ({ code, comments: markupComments(spans), messages: [], warnings: [] });
    return scanComponent({ read }, source, { domain: 'd' });
  }

  it('sees the names and domains of a script, even one below it', () => {
    const source = `«expression { a: tr('1') }»\n«handler f(); b.__('2')»\n«parameters { c = __('3') }»
      «script const a = createDomain('a'), b = createDomain('b'); const { __: tr } = b»`;
    expect(scan(source).messages).toEqual([
      { msgid: '1', line: 1, domain: 'b' },
      { msgid: '2', line: 2, domain: 'b' },
      { msgid: '3', line: 3, domain: 'a' },
    ]);
  });

  it('gives a comment to the first message of what follows, and no further', () => {
    const source = `‹TRANSLATORS: a›\n«expression [\n\n__('1'), __('2')]»
      ‹TRANSLATORS: b›\n«expression 0»\n«expression __('3')»`;
    expect(scan(source).messages.map(({ comments }) => comments)).toEqual([
      ['TRANSLATORS: a'],
      undefined,
      undefined,
    ]);
  });

  it('places a syntax error in the file', () => {
    expect(scan("\n«expression __('a') + ;»").diagnostics).toMatchObject([
      { code: 'js-syntax', line: 2, column: 23 },
    ]);
  });

  it('keeps lines right behind entities', () => {
    const file = 'x="a &amp;&amp;&#10;b\nc"';
    const inFile = offsetsOf({ text: 'a &&\nb\nc', start: 3, end: file.length - 1 }, file);
    expect([0, 5, 7].map((offset) => file[inFile(offset)])).toEqual(['a', 'b', 'c']);
  });
});

it.each([
  '<p title="a <script> b" id=\'c <style>\'>',
  '{"a <style> b"}',
  '{"<!--"}',
  '{@html `<style>${a}</style>`}',
  '<!-- <script> -->',
  "<p>It's {'{'} a='b</p>",
])('the blocks of a Svelte component are found behind %s', (markup) => {
  const blocks = findBlocks(`${markup}\n<script lang="ts">{ a }</script><style>b {}</style>`);
  expect([...blocks.values()]).toMatchObject([{ lang: 'ts', text: '{ a }' }, { text: 'b {}' }]);
});

describe("vue-gettext's elements", () => {
  const span = { start: 0, end: 0 };
  const text = (value: string): VueNode => ({ kind: 'text', text: value, ...span });
  const element = (
    tag: string,
    values: Record<string, string>,
    ...children: VueNode[]
  ): VueElement => {
    const attributes = Object.entries(values).map(([name, value]) => ({
      name,
      start: 0,
      value: { text: value, ...span },
      isDirective: name.startsWith(':'),
    }));
    return { kind: 'element', tag, attributes, children, ...span };
  };

  it('have the msgid that a browser writes', () => {
    const settings = {
      'translate-context': 'c',
      ':translatePlural': "'p'",
      'translate-comment': 'n',
    };
    const link = element('a', { href: '?a&"' }, text('b'));
    expect(messageOf(element('p', settings, text(' 1 < 2'), element('br', {}), link), 3)).toEqual({
      texts: {
        msgid: '1 &lt; 2<br><a href="?a&amp;&quot;">b</a>',
        msgctxt: 'c',
        msgidPlural: 'p',
        start: 0,
      },
      comments: ['n'],
    });
    expect(messageOf(element('translate', {}, text('a & b')), 2)).toMatchObject({
      texts: { msgid: 'a & b' },
    });
  });

  it.each([
    [element('translate', {}), /no text/],
    [element('translate', { ':translate-context': 'place' }, text('a')), /translate-context/],
    [element('p', {}, element('a', { ':href': 'url' })), /a directive/],
    [element('p', {}, element('b', {}, element('RouterLink', {}))), /a component/],
  ])('give the reason why they have none (%#)', (node, reason) => {
    expect(messageOf(node, 3)).toMatch(reason);
  });
});

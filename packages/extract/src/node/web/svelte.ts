import { fail, type LineIndex } from '@lexipo/utils';
import type { Comment } from 'oxc-parser';
import type { ScanOptions, ScanResult } from '../../scanners/scanner.js';
import { type Framework, firstLine, loadCompiler } from './compiler.js';
import { type Code, type ComponentParts, markupComments, scanComponent } from './component.js';
import { addSvelteMarkup } from './svelte-markup.js';

/** What the trees of Svelte 4 and 5 have in common, for markup and for JavaScript. */
interface SvelteNode {
  type?: string;
  start: number;
  end: number;
  name?: string;
  data?: string;
  leadingComments?: Comment[];
}

interface SvelteRoot {
  instance?: SvelteNode | null;
  module?: SvelteNode | null;
  /** The markup, in Svelte 5 and in Svelte 4. */
  fragment?: SvelteNode;
  html?: SvelteNode;
}

interface SvelteCompiler {
  parse(source: string, options: { modern: boolean }): SvelteRoot;
}

const SVELTE: Framework = {
  title: 'Svelte',
  packages: 'svelte 4 or 5',
  modules: ['svelte/compiler'],
  package: { name: 'svelte', tooOld: /^[0-3]\./ },
};

const JAVASCRIPT_NODE = /Expression$|Literal$/;
/** The tag of a script in the markup that a browser does not run, such as one with JSON. */
const DATA_SCRIPT = /\stype=(?!["']?(?:module|text\/javascript))/;

// A tag right behind a quote is in a string, as in {@html `<style>…</style>`}.
const BLOCK_TAG = /(?<!['"`])<(script|style)(\s(?:[^<>"']|"[^"]*"|'[^']*'){0,2000})?>/;
/** An expression or an attribute's value, in which a tag is mere text. */
const NO_MARKUP = /\{[^{}]*\}|="[^"\n]*"|='[^'\n]*'/;

/** The contents of each `<script>` and `<style>`, by the offset of its tag. */
export function findBlocks(source: string): Map<number, Code> {
  const opening = new RegExp(`<!--|${BLOCK_TAG.source}|${NO_MARKUP.source}`, 'g');
  const blocks = new Map<number, Code>();
  for (let match = opening.exec(source); match; match = opening.exec(source)) {
    const [whole, tag, attributes = ''] = match;
    if (!whole.startsWith('<') || attributes.endsWith('/')) continue;
    const start = opening.lastIndex;
    const end = source.indexOf(tag ? `</${tag}` : '-->', start);
    if (end < 0) break;
    opening.lastIndex = end;
    const lang = /\s(?:lang=["']?|type=["']?text\/)(\w+)/.exec(attributes)?.[1];
    const text = source.slice(start, end);
    if (tag) blocks.set(match.index, { kind: 'script', lang, text, start, end });
  }
  return blocks;
}

/** The compiler reads no Sass, and before version 5 no TypeScript, so it is shown only markup. */
function withoutBlocks(source: string, blocks: Iterable<Code>): string {
  let markup = '';
  for (const { start, text } of blocks) {
    markup += source.slice(markup.length, start) + ' '.repeat(text.length);
  }
  return markup + source.slice(markup.length);
}

function parseMarkup(markup: string, lines: LineIndex): SvelteRoot {
  const compiler = loadCompiler<SvelteCompiler>(SVELTE, lines.file);
  try {
    return compiler.parse(markup, { modern: true });
  } catch (error) {
    const { start } = error as Error & { start?: { character: number } };
    if (error instanceof RangeError) throw error;
    const place = start ? lines.locate(start.character) : { file: lines.file };
    return fail('component-syntax', firstLine(error), place);
  }
}

const isObject = (value: unknown): value is SvelteNode =>
  typeof value === 'object' && value !== null;

function readSvelte(lines: LineIndex, mayHoldMessages: (text: string) => boolean): ComponentParts {
  const source = lines.text;
  const blocks = findBlocks(source);
  const root = parseMarkup(withoutBlocks(source, blocks.values()), lines);
  const parts: ComponentParts = { code: [], comments: [], messages: [], warnings: [] };
  for (const script of [root.module, root.instance]) {
    const code = script && blocks.get(script.start);
    if (code) parts.code.push(code);
    else if (script) fail('component-syntax', 'cannot read this tag', lines.locate(script.start));
  }

  const markupRoot = root.fragment ?? root.html;
  if (!markupRoot) return parts;
  parts.addMarkup = (markup) => addSvelteMarkup(markupRoot, source, markup);

  // Taking the outermost expressions wherever they are serves every block, tag and directive.
  const pending = new Set([markupRoot]);
  for (const node of pending) {
    if (JAVASCRIPT_NODE.test(node.type ?? '')) {
      const { start, end, leadingComments = [] } = node;
      parts.code.push({ kind: 'expression', text: source.slice(start, end), start, end });
      for (const comment of leadingComments) parts.comments.push(comment);
      continue;
    }
    const inline = node.name === 'script' ? blocks.get(node.start) : undefined;
    const isCode = inline && !DATA_SCRIPT.test(source.slice(node.start, inline.start));
    if (isCode && mayHoldMessages(inline.text)) parts.code.push(inline);
    const children = Object.values(node).filter(isObject);
    for (const child of children) pending.add(child);
    if (!Array.isArray(node)) continue;
    const siblings = children.map(({ type, start, end, data }) => {
      return {
        start,
        end,
        comment: type === 'Comment' ? data : undefined,
        isText: type === 'Text',
      };
    });
    for (const comment of markupComments(siblings)) parts.comments.push(comment);
  }
  return parts;
}

/**
 * Finds the messages in the scripts and the markup of a Svelte 4 or 5 component. The compiler is
 * that of the project around `filename`. Its absence, like a fault in the source, is a diagnostic
 * in the result, and is not thrown.
 *
 * @example
 * scanSvelte("<h1>{__('Welcome')}</h1>", { filename: 'src/App.svelte', domain: 'shop' }).messages;
 * // [{ msgid: 'Welcome', line: 1, domain: 'shop' }]
 */
export function scanSvelte(source: string, options: ScanOptions = {}): ScanResult {
  return scanComponent({ read: readSvelte }, source, options);
}

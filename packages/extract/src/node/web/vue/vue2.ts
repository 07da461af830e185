import { fail, type LineIndex } from '@lexipo/utils';
import { type Excerpt, offsetsOf } from '../excerpt.js';
import {
  isHtml,
  type Span,
  type VueAttribute,
  type VueBlock,
  type VueComponent,
  type VueElement,
  type VueNode,
} from './tree.js';

interface Attribute extends Span {
  name: string;
  value: string;
}

interface Text extends Span {
  text: string;
  isComment?: boolean;
  /** Present if the text has interpolations. */
  expression?: string;
}

interface Element extends Partial<Span> {
  tag: string;
  parent?: Element;
  pre?: boolean;
  rawAttrsMap: Record<string, Attribute>;
  attrsList: Attribute[];
  children: (Element | Text)[];
}

type Block = Omit<VueBlock, 'text'>;

/** The part of Vue 2.7's `compiler-sfc` that we use. */
export interface Vue2Compiler {
  parseComponent(
    source: string,
  ): Record<'template' | 'script' | 'scriptSetup', Block | null> &
    Record<'styles' | 'customBlocks', Block[]>;
  compileTemplate(options: object): { errors: { msg: string; start?: number }[] };
}

const DIRECTIVE = /^(?:v-|[:@#.]|slot-scope$)/;

/** The compiler records offsets only outside production. */
function inDevelopment<Result>(action: () => Result): Result {
  const { NODE_ENV } = process.env;
  if (NODE_ENV !== 'production') return action();
  process.env.NODE_ENV = 'development';
  try {
    return action();
  } finally {
    process.env.NODE_ENV = NODE_ENV;
  }
}

function attributeOf(attribute: Attribute, template: Excerpt, isPre: boolean): VueAttribute {
  const { name, value: text, start, end } = attribute;
  const written = template.text.slice(start, end);
  const [opening = written, quote = ''] = /^[^=]*=\s*(["']?)/.exec(written) ?? [];
  const from = template.start + start + opening.length;
  const value = { text, start: from, end: template.start + end - quote.length };
  return {
    name,
    start: template.start + start,
    value,
    isDirective: !isPre && DIRECTIVE.test(name),
  };
}

/** A text and its interpolations. Its whitespace is condensed, as Vue CLI has the compiler do. */
function textNodes(node: Text, offset: number, source: string): VueNode[] {
  const excerpt = { text: node.text, start: offset + node.start, end: offset + node.end };
  if (node.isComment) return [{ kind: 'comment', ...excerpt }];
  if (node.expression === undefined) {
    const isGap = node.text === ' ' && source.slice(excerpt.start, excerpt.end).includes('\n');
    const text = node.text.replace(/[ \t\r\n\f]+/g, ' ');
    return isGap ? [] : [{ kind: 'text', ...excerpt, text }];
  }
  const inFile = offsetsOf(excerpt, source);
  return Array.from(node.text.matchAll(/\{\{(.+?)\}\}/gs), ({ 1: text = '', index }) => {
    const from = index + '{{'.length;
    return { kind: 'interpolation', text, start: inFile(from), end: inFile(from + text.length) };
  });
}

/** The compiler gives no offsets for the text of a <textarea>, and drops its first line end. */
function spanOfTextarea(template: string, afterAttributes: number): Span {
  const content = /[^>]*>\n?(.*?)(?=<\/textarea|$)/isy;
  content.lastIndex = afterAttributes;
  const text = content.exec(template)?.[1] ?? '';
  return { start: content.lastIndex - text.length, end: content.lastIndex };
}

/** Sorts siblings, and puts back the comments before a `v-else` or the root, which Vue drops. */
function inOrder(siblings: VueNode[], source: string, from?: number): VueNode[] {
  const nodes: VueNode[] = [];
  for (const node of siblings.sort((a, b) => a.start - b.start)) {
    const gap = nodes.at(-1)?.end ?? from ?? node.start;
    for (const match of source.slice(gap, node.start).matchAll(/<!--(.*?)-->/gs)) {
      const start = gap + match.index;
      nodes.push({ kind: 'comment', text: match[1] ?? '', start, end: start + match[0].length });
    }
    nodes.push(node);
  }
  return nodes;
}

/** The finished tree has branches and slots moved away, so the elements are noted as they open. */
function elementsOf(compiler: Vue2Compiler, template: Excerpt, lines: LineIndex): Element[] {
  const elements: Element[] = [];
  const modules = [{ preTransformNode: (element: Element) => void elements.push(element) }];
  const compilerOptions = { outputSourceRange: true, comments: true, modules };
  const options = { source: template.text, isTS: true, prettify: false, compilerOptions };
  const { errors } = inDevelopment(() => compiler.compileTemplate(options));
  // Its other errors are about style, or about expressions, which our own parser reads.
  const error = errors.find(({ msg }) => msg.includes('no matching end tag'));
  if (error) fail('component-syntax', error.msg, lines.locate(template.start + (error.start ?? 0)));
  return elements;
}

function nodesOf(compiler: Vue2Compiler, block: VueBlock, lines: LineIndex): VueNode[] {
  // The compiler counts from the first character that is no whitespace.
  const text = block.text.trimStart();
  const template = { text, start: block.end - text.length, end: block.end };
  const roots: VueNode[] = [];
  const converted = new Map<Element | undefined, VueElement>();
  const verbatim = new Set<Element | undefined>();
  for (const element of elementsOf(compiler, template, lines)) {
    if (element.pre || verbatim.has(element.parent)) verbatim.add(element);
    // An <input> with v-model and a bound type is a copy, which has only its list of attributes.
    const written =
      element.start === undefined ? element.attrsList : Object.values(element.rawAttrsMap);
    const { start = written[0]?.start ?? 0, end = start } = element;
    const afterAttributes = Math.max(start, ...written.map((attribute) => attribute.end ?? 0));
    const placed = (child: Text): Text =>
      child.start === undefined ? { ...child, ...spanOfTextarea(text, afterAttributes) } : child;
    const node: VueElement = {
      kind: 'element',
      tag: element.tag,
      start: template.start + start,
      end: template.start + end,
      attributes: written
        .filter((attribute) => attribute.start !== undefined)
        .map((attribute) => attributeOf(attribute, template, verbatim.has(element))),
      children: element.children.flatMap((child) =>
        'tag' in child ? [] : textNodes(placed(child), template.start, lines.text),
      ),
    };
    converted.set(element, node);
    (converted.get(element.parent)?.children ?? roots).push(node);
  }
  for (const node of converted.values()) node.children = inOrder(node.children, lines.text);
  return inOrder(roots, lines.text, block.start);
}

/** @throws LexipoError `component-syntax` for a tag that is not closed. */
export function parseVue2(compiler: Vue2Compiler, lines: LineIndex): VueComponent {
  const blocks = compiler.parseComponent(lines.text);
  // A block that is not closed swallows the rest of the file. One like <script src /> ends at 0.
  const { script, scriptSetup, styles, customBlocks } = blocks;
  for (const block of [blocks.template, script, scriptSetup, ...styles, ...customBlocks]) {
    if (!block || block.end === 0 || lines.text.startsWith('</', block.end)) continue;
    fail('component-syntax', 'this block is not closed', lines.locate(block.start));
  }
  const blockOf = ({ start, end: lastOffset, lang, src }: Block): VueBlock => {
    const end = Math.max(start, lastOffset);
    return { text: lines.text.slice(start, end), start, end, lang, src };
  };
  const template = blocks.template ? blockOf(blocks.template) : undefined;
  return {
    version: 2,
    scripts: [script, scriptSetup].filter((block) => block !== null).map(blockOf),
    template,
    nodes: template && isHtml(template) ? nodesOf(compiler, template, lines) : [],
  };
}

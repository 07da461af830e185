import { fail, type LineIndex } from '@lexipo/utils';
import type { Excerpt } from '../excerpt.js';
import {
  isHtml,
  type VueAttribute,
  type VueBlock,
  type VueComponent,
  type VueNode,
} from './tree.js';

interface Located {
  loc: { start: { offset: number }; end: { offset: number }; source: string };
}

interface Content extends Located {
  content: string;
}

const ELEMENT = 1;
const TEXT = 2;
const COMMENT = 3;
const INTERPOLATION = 5;
const DIRECTIVE = 7;

interface Property extends Located {
  type: number;
  value?: Content;
  exp?: Content;
}

type Node =
  | (Located & { type: typeof ELEMENT; tag: string; props: Property[]; children: Node[] })
  | (Content & { type: typeof TEXT | typeof COMMENT })
  | (Located & { type: typeof INTERPOLATION; content: Content });

interface Block extends Content {
  lang?: string;
  src?: string;
  ast?: { children: Node[] };
}

/** The part of Vue 3's `compiler-sfc` that we use. */
export interface Vue3Compiler {
  parse(
    source: string,
    options: object,
  ): {
    descriptor: Record<'template' | 'script' | 'scriptSetup', Block | null>;
    errors: (Error & Partial<Located>)[];
  };
}

const PARSE_OPTIONS = {
  sourceMap: false,
  // The expressions are for our own parser. Comments would be dropped under NODE_ENV=production.
  templateParseOptions: { prefixIdentifiers: false, comments: true },
};

const spanOf = ({ loc }: Located) => ({ start: loc.start.offset, end: loc.end.offset });
const excerptOf = (node: Content): Excerpt => ({ text: node.content, ...spanOf(node) });
const blockOf = (block: Block): VueBlock => ({
  ...excerptOf(block),
  lang: block.lang,
  src: block.src,
});

function attributeOf({ type, loc, value, exp = value }: Property): VueAttribute {
  const name = loc.source.replace(/[\s=].*/s, '');
  const start = loc.start.offset;
  return { name, start, value: exp && excerptOf(exp), isDirective: type === DIRECTIVE };
}

function convert(node: Node): VueNode {
  if (node.type === INTERPOLATION) return { kind: 'interpolation', ...excerptOf(node.content) };
  if (node.type !== ELEMENT) {
    return { kind: node.type === TEXT ? 'text' : 'comment', ...excerptOf(node) };
  }
  const attributes = node.props.map(attributeOf);
  const children = node.children.map(convert);
  return { kind: 'element', tag: node.tag, attributes, children, ...spanOf(node) };
}

/** @throws LexipoError `component-syntax` for the first error that the compiler finds. */
export function parseVue3(compiler: Vue3Compiler, lines: LineIndex): VueComponent {
  const { descriptor, errors } = compiler.parse(lines.text, PARSE_OPTIONS);
  const [error] = errors;
  if (error) {
    const place = error.loc ? lines.locate(error.loc.start.offset) : { file: lines.file };
    fail('component-syntax', error.message, place);
  }
  const { template, script, scriptSetup } = descriptor;
  return {
    version: 3,
    scripts: [script, scriptSetup].filter((block) => block !== null).map(blockOf),
    template: template ? blockOf(template) : undefined,
    nodes: template?.ast && isHtml(template) ? template.ast.children.map(convert) : [],
  };
}

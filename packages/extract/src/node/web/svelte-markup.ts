import type { MarkupElement, Position } from '../../unmarked/markup.js';
import type { ComponentMarkup } from './component-markup.js';

/** What the trees of Svelte 4 and 5 have in common in their markup. */
interface MarkupNode {
  type?: string;
  start: number;
  end: number;
  name?: string;
  data?: string;
  expression?: { start: number; end: number };
  attributes?: MarkupNode[];
  value?: boolean | MarkupNode | MarkupNode[];
}

/** `{value}` and `{@html value}`, in both versions. */
const SHOWN_EXPRESSION = /^(?:ExpressionTag|HtmlTag|MustacheTag|RawMustacheTag)$/;

const partsOf = ({ value }: MarkupNode): MarkupNode[] =>
  typeof value === 'object' ? [value].flat() : [];

function plainValue(attribute: MarkupNode): string | undefined {
  const parts = partsOf(attribute);
  return parts.length === 1 ? parts[0]?.data : undefined;
}

/** Adds the nodes under a component's root to its markup. */
export function addSvelteMarkup(root: MarkupNode, source: string, markup: ComponentMarkup): void {
  const addShown = (
    { type = '', data, start, expression }: MarkupNode,
    position: Position,
  ): void => {
    if (type === 'Text') markup.texts.push({ ...position, text: data ?? '', start });
    else if (expression && SHOWN_EXPRESSION.test(type)) {
      const text = source.slice(expression.start, expression.end);
      markup.expressions.push({ ...position, text, start: expression.start, end: expression.end });
    }
  };
  const addElement = ({ name: tag = '', start, end, attributes: all = [] }: MarkupNode): void => {
    const attributes = all.filter(({ type }) => type === 'Attribute');
    const values = new Map(attributes.map((each) => [each.name ?? '', plainValue(each)]));
    const element: MarkupElement = { tag, start, end, attributes: values };
    markup.elements.push(element);
    for (const attribute of attributes) {
      const position = { attribute: { name: attribute.name ?? '', element } };
      for (const part of partsOf(attribute)) addShown(part, position);
    }
  };

  const pending = new Set([root]);
  for (const node of pending) {
    if (node.attributes) addElement(node);
    else addShown(node, {});
    for (const [key, child] of Object.entries(node)) {
      const isMarkup = key !== 'attributes' && key !== 'expression';
      if (isMarkup && typeof child === 'object' && child !== null) pending.add(child);
    }
  }
}

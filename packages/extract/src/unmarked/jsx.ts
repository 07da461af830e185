import type { JSXAttribute, JSXElement, JSXFragment } from 'oxc-parser';
import { literalText, type Tree, walk } from '../scanners/javascript/syntax.js';
import type { Markup, MarkupElement } from './markup.js';
import { stringsOf } from './strings.js';

function addChildren({ children }: JSXElement | JSXFragment, { texts }: Markup): void {
  for (const child of children) {
    if (child.type === 'JSXText') texts.push({ text: child.value, start: child.start });
    else for (const text of stringsOf(child, {})) texts.push(text);
  }
}

function addElement(node: JSXElement, source: string, markup: Markup): void {
  const written = ({ start, end }: { start: number; end: number }): string =>
    source.slice(start, end);
  const plainValue = ({ value }: JSXAttribute): string | undefined =>
    literalText(value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined));
  const attributes = node.openingElement.attributes.filter((item) => item.type === 'JSXAttribute');
  const element: MarkupElement = {
    tag: written(node.openingElement.name),
    start: node.start,
    end: node.end,
    attributes: new Map(attributes.map((item) => [written(item.name), plainValue(item)])),
  };
  markup.elements.push(element);
  for (const { name, value } of attributes) {
    const position = { attribute: { name: written(name), element } };
    for (const text of value ? stringsOf(value, position) : []) markup.texts.push(text);
  }
}

/** Adds the JSX in a tree to the markup of its file. */
export function addJsx(tree: Tree, source: string, markup: Markup): void {
  walk(tree, (node) => {
    if (node.type === 'JSXElement') addElement(node, source, markup);
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') addChildren(node, markup);
  });
}

/** False if a script cannot hold an element. */
export function mayHoldJsx(source: string, filename: string): boolean {
  return !/\.[cm]?ts$/i.test(filename) && /<\/|\/>/.test(source);
}

import type { MarkupElement } from '../../../unmarked/markup.js';
import type { ComponentMarkup } from '../component-markup.js';
import type { VueElement, VueNode } from './tree.js';

function addElement({ tag, start, end, attributes }: VueElement, markup: ComponentMarkup): void {
  const values = attributes.map(({ name, value, isDirective }): [string, string | undefined] => [
    name,
    isDirective ? undefined : value?.text,
  ]);
  const element: MarkupElement = { tag, start, end, attributes: new Map(values) };
  markup.elements.push(element);
  for (const { name: written, value, isDirective } of attributes) {
    if (!value) continue;
    const name = isDirective ? /^(?::|v-bind:|v-(?=tooltip))([\w-]+)/.exec(written)?.[1] : written;
    const attribute = name === undefined ? undefined : { name, element };
    if (!isDirective) markup.texts.push({ text: value.text, start: value.start, attribute });
    else if (attribute || /^v-(?:text|html)$/.test(written))
      markup.expressions.push({ ...value, attribute });
  }
}

/** Adds the nodes of a template to the markup of its component. */
export function addVueMarkup(roots: readonly VueNode[], markup: ComponentMarkup): void {
  const pending = new Set(roots);
  for (const node of pending) {
    if (node.kind === 'text') markup.texts.push({ text: node.text, start: node.start });
    else if (node.kind === 'interpolation') markup.expressions.push(node);
    else if (node.kind === 'element') {
      addElement(node, markup);
      for (const child of node.children) pending.add(child);
    }
  }
}

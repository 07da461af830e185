import type { Node } from 'oxc-parser';
import { lastName, literalText, unwrap } from '../scanners/javascript/syntax.js';
import type { MarkupText, Position } from './markup.js';

/** Functions that fill their first argument in, and translate nothing. */
const FORMATTERS = /^\$?(?:sprintf|interpolate|gettextInterpolate|createInterpolateElement)$/;
/** Stands for a value inside a text. */
const VALUE = '{…}';

/** The text of a template or of a sum, with `{…}` for each value. */
function textWithValues(expression: Node, values: Node[]): string {
  let text = '';
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    if (node.type === 'BinaryExpression' && node.operator === '+') {
      pending.push(node.right, node.left);
    } else if (node.type === 'TemplateLiteral') {
      text += node.quasis.map(({ value }) => value.cooked ?? '').join(VALUE);
      for (const value of node.expressions) values.push(value);
    } else {
      const literal = literalText(node);
      if (literal === undefined) values.push(node);
      text += literal ?? VALUE;
    }
  }
  return text;
}

const valueIn = (property: Node): Node =>
  property.type === 'Property' ? property.value : property;

/** The expressions whose value may become that of this one. What a call gives is not known. */
function sourcesOf(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case 'ExpressionStatement':
    case 'JSXExpressionContainer':
      return [node.expression];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    case 'ArrowFunctionExpression':
      return [node.body];
    case 'MemberExpression':
      // A table of texts, as in `{ a: 'Open', b: 'Shut' }[state]`.
      return node.object.type === 'ObjectExpression' ? node.object.properties.map(valueIn) : [];
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties;
    case 'CallExpression':
      return FORMATTERS.test(lastName(node.callee) ?? '') ? [node.arguments[0]] : [];
    default:
      return [];
  }
}

/** The strings that an expression in markup may give, as `ok ? 'Yes' : 'No'` gives two. */
export function stringsOf(expression: Node, position: Position): MarkupText[] {
  const texts: MarkupText[] = [];
  const pending: { written: Node; key?: string }[] = [{ written: expression }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { key } = next;
    const node = unwrap(next.written);
    const sources = sourcesOf(node);
    const isSum = node.type === 'BinaryExpression' && node.operator === '+';
    if (node.type === 'Property') {
      pending.push({ written: node.value, key: lastName(node.key) ?? literalText(node.key) ?? '' });
    } else if (isSum || node.type === 'TemplateLiteral' || literalText(node) !== undefined) {
      const values: Node[] = [];
      texts.push({ ...position, text: textWithValues(node, values), start: node.start, key });
      for (const written of values) pending.push({ written, key });
    }
    for (const written of sources) if (written) pending.push({ written, key });
  }
  return texts;
}

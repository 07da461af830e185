// Reading oxc's syntax tree. Nothing here recurses: a chain of `+` or `.` can be very long.
import type { Node, Program } from 'oxc-parser';

/** The expression inside parentheses, type assertions, `!`, `await`, `(0, f)` and `Object(f)`. */
export function unwrap(wrapped: Node): Node {
  for (let node = wrapped; ; ) {
    switch (node.type) {
      case 'ParenthesizedExpression':
      case 'ChainExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
      case 'TSInstantiationExpression':
        node = node.expression;
        break;
      case 'AwaitExpression':
        node = node.argument;
        break;
      case 'SequenceExpression': {
        const last = node.expressions.at(-1);
        if (!last) return node;
        node = last;
        break;
      }
      case 'CallExpression': {
        // webpack 4 calls an imported function as `Object(module.f)(…)`.
        const isObject = node.callee.type === 'Identifier' && node.callee.name === 'Object';
        const argument = node.arguments[0];
        if (!isObject || !argument || node.arguments.length > 1) return node;
        node = argument;
        break;
      }
      default:
        return node;
    }
  }
}

/** The text of a string, of a template without substitutions, or of a sum of those. */
export function literalText(expression: Node | undefined): string | undefined {
  if (!expression) return undefined;
  let text = '';
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    if (node.type === 'Literal' && typeof node.value === 'string') text += node.value;
    else if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
      // Only a tagged template may hold an invalid escape, and then it has no text.
      const cooked = node.quasis[0]?.value.cooked;
      if (typeof cooked !== 'string') return undefined;
      text += cooked;
    } else if (node.type === 'BinaryExpression' && node.operator === '+') {
      pending.push(node.right, node.left);
    } else return undefined;
  }
  return text;
}

/** Whether text is part of a computation, as in `Hi ${name}`, 'Hi ' + name and 'Hi'.trim(). */
export function holdsText(expression: Node): boolean {
  const pending: (Node | null)[] = [expression];
  while (pending.length > 0) {
    const next = pending.pop();
    if (!next) continue;
    const node = unwrap(next);
    if (node.type === 'TemplateLiteral' || node.type === 'TaggedTemplateExpression') return true;
    if (node.type === 'Literal' && typeof node.value === 'string') return true;
    if (node.type === 'BinaryExpression' && node.operator === '+') {
      pending.push(node.left, node.right);
    } else if (node.type === 'ConditionalExpression') pending.push(node.consequent, node.alternate);
    else if (node.type === 'LogicalExpression') pending.push(node.right);
    else if (node.type === 'CallExpression') pending.push(node.callee);
    else if (node.type === 'MemberExpression') pending.push(node.object);
    else if (node.type === 'SpreadElement') pending.push(node.argument);
    else if (node.type === 'Property') pending.push(node.value);
    else if (node.type === 'ObjectExpression')
      for (const item of node.properties) pending.push(item);
    else if (node.type === 'ArrayExpression') for (const item of node.elements) pending.push(item);
  }
  return false;
}

/** `f` for `f`, `a.f`, `a['f']` and `this.#f`. */
export function lastName(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression') return undefined;
  return node.computed ? literalText(node.property) : node.property.name;
}

/** The names that a callee answers to, the longest first: `a.b.f`, `b.f` and `f`. */
export function calleeNames(callee: Node, maxParts: number): string[] {
  const names: string[] = [];
  let node = unwrap(callee);
  for (let part = lastName(node); part !== undefined; part = lastName(node)) {
    names.unshift(names[0] === undefined ? part : `${part}.${names[0]}`);
    if (node.type !== 'MemberExpression' || names.length === maxParts) break;
    node = unwrap(node.object);
  }
  return names;
}

/** For each kind of node, the fields that hold its children. */
export type ChildKeys = Readonly<Record<string, readonly string[]>>;

/** A program, with the parser's table that tells how to walk it. */
export interface Tree {
  program: Program;
  childKeys: ChildKeys;
}

/** Calls `visit` for every node, in no particular order. */
export function walk(
  { program, childKeys }: Tree,
  visit: (node: Node, parent: Node) => void,
): void {
  const pending: Node[] = [program];
  const enter = (child: Node | null | undefined, parent: Node): void => {
    if (!child) return;
    visit(child, parent);
    pending.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const key of childKeys[node.type] ?? []) {
      const value: unknown = node[key as keyof Node];
      if (Array.isArray(value)) for (const child of value) enter(child, node);
      else enter(value as Node | null, node);
    }
  }
}

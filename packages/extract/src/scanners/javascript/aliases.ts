import type { Node } from 'oxc-parser';
import { Bindings, MAX_STEPS } from './bindings.js';
import type { Markers } from './markers.js';
import { calleeNames, lastName, unwrap } from './syntax.js';

/** `f` for `f.bind(that)`. A bound argument would move the others, so that is left alone. */
function unbound(expression: Node): Node {
  const node = unwrap(expression);
  if (node.type !== 'CallExpression' || node.arguments.length > 1) return node;
  const { callee } = node;
  return callee.type === 'MemberExpression' && lastName(callee) === 'bind' ? callee.object : node;
}

/** Knows the other names that a file gives to markers, as in `import { __ as t }`. */
export class Aliases {
  readonly #markers: Markers;
  readonly #bindings = new Bindings();

  constructor(markers: Markers) {
    this.#markers = markers;
  }

  /** Takes every node of the file, before any question is asked. */
  see(node: Node, parent: Node): void {
    this.#bindings.see(node, parent);
    // An alias is a short name such as `t`, which a parameter or a local function often has too.
    if (node.type === 'FunctionDeclaration' && node.id) this.#bindings.hide(node.id, parent);
    if (node.type === 'CatchClause' && node.param) this.#bindings.hide(node.param, node);
    if (node.type === 'VariableDeclaration' && /^For(?:Of|In)/.test(parent.type)) {
      for (const { id } of node.declarations) this.#bindings.hide(id, parent);
    }
    if ('params' in node) for (const param of node.params) this.#bindings.hide(param, node);
  }

  /** The name of the marker that a variable or field stands for. */
  markerOf(callee: Node): string | undefined {
    const { table, maxParts } = this.#markers;
    let node = unwrap(callee);
    for (let step = 0; step < MAX_STEPS; step++) {
      const { key, value } = this.#bindings.find(node) ?? {};
      if (key !== undefined) return table.has(key) ? key : undefined;
      if (!value) return undefined;
      node = unbound(value);
      const name = calleeNames(node, maxParts).find((candidate) => table.has(candidate));
      if (name !== undefined) return name;
    }
    return undefined;
  }
}

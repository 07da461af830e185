import type { Node, Span } from 'oxc-parser';
import { lastWhere } from '../last-where.js';
import { lastName, literalText } from './syntax.js';

/** Where a variable's value comes from. */
export interface Origin {
  /** Absent for an import. */
  value?: Node;
  /** The property or export that was taken: `a` in `{ a: b }` and in `{ a as b }`. */
  key?: string;
}

interface Binding extends Origin {
  scope: Span;
  /** The binding of the same name that this one hides. */
  outer?: Binding;
}

const WHOLE_FILE: Span = { start: 0, end: Number.MAX_SAFE_INTEGER };

/** Real code reaches a value in a few steps; the bound ends circular definitions. */
export const MAX_STEPS = 64;

function variableName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  const isField = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isField ? `this.${lastName(node)}` : undefined;
}

const keyName = (key: Node): string | undefined =>
  key.type === 'Identifier' ? key.name : literalText(key);

function enclosing(innermost: Binding | undefined, { end }: Span): Binding | undefined {
  let binding = innermost;
  while (binding && binding.scope.end < end) binding = binding.outer;
  return binding;
}

/** Sorts the bindings of one name, keeps the first of each scope, and links it to the one around. */
function nest(bindings: Binding[]): Binding[] {
  const nested: Binding[] = [];
  bindings.sort((a, b) => a.scope.start - b.scope.start || b.scope.end - a.scope.end);
  for (const binding of bindings) {
    const outer = enclosing(nested.at(-1), binding.scope);
    if (outer?.scope !== binding.scope) nested.push({ ...binding, outer });
  }
  return nested;
}

/** What the variables and fields of a file were given. */
export class Bindings {
  readonly #seen = new Map<string, Binding[]>();
  readonly #nested = new Map<string, Binding[]>();

  /** Takes every node of the file, before any question is asked. */
  see(node: Node, parent: Node): void {
    if (node.type === 'VariableDeclaration') {
      const scope = parent.type === 'ExportNamedDeclaration' ? WHOLE_FILE : parent;
      for (const { id, init } of node.declarations) if (init) this.#bind(id, scope, init);
    } else if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        const key = specifier.type === 'ImportSpecifier' ? keyName(specifier.imported) : undefined;
        this.#add(specifier.local.name, { scope: WHOLE_FILE, key });
      }
    } else if (node.type === 'PropertyDefinition' && node.value) {
      this.#add(`this.${'name' in node.key ? node.key.name : ''}`, {
        scope: parent,
        value: node.value,
      });
    } else if (node.type === 'AssignmentExpression') {
      this.#add(variableName(node.left), { scope: WHOLE_FILE, value: node.right });
    }
  }

  /** Hides the outer variables that have the names in a pattern, such as a parameter. */
  hide(pattern: Node, scope: Span): void {
    const pending: (Node | null)[] = [pattern];
    while (pending.length > 0) {
      const node = pending.pop();
      if (node?.type === 'Identifier') this.#add(node.name, { scope });
      else if (node?.type === 'AssignmentPattern') pending.push(node.left);
      else if (node?.type === 'TSParameterProperty') pending.push(node.parameter);
      else if (node?.type === 'RestElement') pending.push(node.argument);
      else if (node?.type === 'ArrayPattern') for (const item of node.elements) pending.push(item);
      else if (node?.type === 'ObjectPattern') this.#bind(node, scope);
    }
  }

  /** The innermost binding that is visible from a variable's use. */
  find(use: Node): Origin | undefined {
    let name = variableName(use);
    if (name === undefined) return undefined;
    // In Svelte, `$t` is the value of the store `t`.
    if (name.startsWith('$') && !this.#seen.has(name)) name = name.slice(1);
    const nested = this.#nested.get(name) ?? nest(this.#seen.get(name) ?? []);
    this.#nested.set(name, nested);
    const nearest = lastWhere(nested, ({ scope }) => scope.start <= use.start);
    return enclosing(nearest, use);
  }

  #bind(pattern: Node, scope: Span, value?: Node): void {
    if (pattern.type !== 'ObjectPattern') {
      this.#add(variableName(pattern), { scope, value });
      return;
    }
    for (const property of pattern.properties) {
      if (property.type !== 'Property') continue;
      const target =
        property.value.type === 'AssignmentPattern' ? property.value.left : property.value;
      const key = property.computed ? literalText(property.key) : keyName(property.key);
      this.#add(variableName(target), { scope, value, key });
    }
  }

  #add(name: string | undefined, binding: Binding): void {
    if (name === undefined) return;
    const bindings = this.#seen.get(name);
    if (bindings) bindings.push(binding);
    else this.#seen.set(name, [binding]);
  }
}

import type { Node, Span } from 'oxc-parser';
import { lastWhere } from '../last-where.js';
import { lastName } from './syntax.js';

interface Binding {
  scope: Span;
  /** Absent for an import. */
  value?: Node;
  /** The binding of the same name that this one hides. */
  outer?: Binding;
}

const WHOLE_FILE: Span = { start: 0, end: Number.MAX_SAFE_INTEGER };

function variableName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  const isField = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isField ? `this.${lastName(node)}` : undefined;
}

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
      for (const { local } of node.specifiers) this.#bind(local, WHOLE_FILE);
    } else if (node.type === 'PropertyDefinition' && node.value) {
      this.#add(`this.${'name' in node.key ? node.key.name : ''}`, parent, node.value);
    } else if (node.type === 'AssignmentExpression') {
      this.#add(variableName(node.left), WHOLE_FILE, node.right);
    }
  }

  /** The innermost binding that is visible from a variable's use. */
  find(use: Node): { value?: Node } | undefined {
    const name = variableName(use);
    if (name === undefined) return undefined;
    const nested = this.#nested.get(name) ?? nest(this.#seen.get(name) ?? []);
    this.#nested.set(name, nested);
    const nearest = lastWhere(nested, ({ scope }) => scope.start <= use.start);
    return enclosing(nearest, use);
  }

  #bind(pattern: Node, scope: Span, value?: Node): void {
    if (pattern.type !== 'ObjectPattern') this.#add(variableName(pattern), scope, value);
    else {
      for (const property of pattern.properties) {
        if (property.type === 'Property') this.#add(variableName(property.value), scope, value);
      }
    }
  }

  #add(name: string | undefined, scope: Span, value?: Node): void {
    if (name === undefined) return;
    const bindings = this.#seen.get(name);
    if (bindings) bindings.push({ scope, value });
    else this.#seen.set(name, [{ scope, value }]);
  }
}

import type { CallExpression, Node, Span } from 'oxc-parser';
import { lastName, literalText, unwrap } from './syntax.js';

interface Binding {
  scope: Span;
  /** Absent for an import. */
  value?: Node;
}

interface DomainCall {
  call: CallExpression;
  /** `textdomain('x');` on its own switches the domain, as in C. */
  isStatement: boolean;
}

// Real code reaches its domain in a few steps; the bound ends circular definitions.
const MAX_STEPS = 64;
const WHOLE_FILE: Span = { start: 0, end: Number.POSITIVE_INFINITY };

const isDomainCall = (call: CallExpression): boolean => lastName(call.callee) === 'textdomain';

/** Works out which `textdomain('x')` of a file a call belongs to. */
export class DomainFinder {
  readonly #fallback: string | undefined;
  readonly #bindings = new Map<string, Binding[]>();
  readonly #calls: DomainCall[] = [];
  #named: (DomainCall & { domain: string })[] | undefined;

  constructor(fallback: string | undefined) {
    this.#fallback = fallback;
  }

  /** Takes every node of the file, before any question is asked. */
  see(node: Node, parent: Node): void {
    if (node.type === 'CallExpression' && isDomainCall(node)) {
      this.#calls.push({ call: node, isStatement: parent.type === 'ExpressionStatement' });
    } else if (node.type === 'VariableDeclaration') {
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

  /** The domains that the file names, in order. */
  get domains(): string[] {
    return [...new Set(this.#namedCalls().map(({ domain }) => domain))];
  }

  /** A literal, or a variable that holds one. */
  textOf(expression: Node | undefined): string | undefined {
    return expression && (literalText(expression) ?? literalText(this.#find(expression)?.value));
  }

  /**
   * Follows `nl.__()` back through `nl = shop.forLocale()` to `shop = textdomain('shop')`. Where
   * that leads nowhere, the nearest `textdomain` above the call decides, or else the file's first.
   */
  domainOf(call: CallExpression): string | undefined {
    const named = this.#namedCalls();
    if (named.length === 0) return this.#fallback;
    let isImported = false;
    let node: Node | undefined = call.callee;
    for (let step = 0; node && step < MAX_STEPS; step++) {
      node = unwrap(node);
      if (node.type === 'CallExpression' && isDomainCall(node)) {
        return this.textOf(node.arguments[0]) ?? this.#fallback;
      }
      const binding = this.#find(node);
      isImported = binding !== undefined && !binding.value;
      if (binding) node = binding.value;
      else if (node.type === 'CallExpression') node = node.callee;
      else node = node.type === 'MemberExpression' ? node.object : undefined;
    }
    const nearest = named.findLast((other) => other.call.start < call.start) ?? named[0]!;
    // What another file made is not the domain that this file keeps in a variable.
    const isForeign = isImported && !nearest.isStatement;
    return (isForeign ? this.#fallback : undefined) ?? nearest.domain;
  }

  #namedCalls(): (DomainCall & { domain: string })[] {
    this.#named ??= this.#calls
      .sort((a, b) => a.call.start - b.call.start)
      .flatMap((found) => {
        const domain = this.textOf(found.call.arguments[0]);
        return domain ? [{ ...found, domain }] : [];
      });
    return this.#named;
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
    const bindings = this.#bindings.get(name);
    if (bindings) bindings.push({ scope, value });
    else this.#bindings.set(name, [{ scope, value }]);
  }

  /** The innermost binding that is visible from a variable's use. */
  #find(use: Node): Binding | undefined {
    let found: Binding | undefined;
    for (const binding of this.#bindings.get(variableName(use) ?? '') ?? []) {
      const { start, end } = binding.scope;
      if (start > use.start || end < use.end) continue;
      if (!found || start > found.scope.start || end < found.scope.end) found = binding;
    }
    return found;
  }
}

function variableName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  const isField = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isField ? `this.${lastName(node)}` : undefined;
}

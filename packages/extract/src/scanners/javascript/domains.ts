import type { CallExpression, Node } from 'oxc-parser';
import { lastWhere } from '../last-where.js';
import { Bindings, MAX_STEPS } from './bindings.js';
import { calleeNames, lastName, literalText, unwrap } from './syntax.js';

interface DomainCall {
  call: CallExpression;
  /** `textdomain('x');` on its own switches the domain, as in C. */
  isStatement: boolean;
}

const DOMAIN_MAKERS = new Set<string | undefined>(['textdomain', 'createDomain']);

/** Frameworks' functions that give what their callback returns, or else their first argument. */
const WRAPPERS = new Set(
  (
    'useTranslations getTranslations useMemo computed ref shallowRef reactive markRaw ' +
    '$derived $derived.by $state $state.raw derived readable writable'
  ).split(' '),
);

const isDomainCall = (call: CallExpression): boolean => DOMAIN_MAKERS.has(lastName(call.callee));

/** One step from an expression towards the domain that it was made from. */
function madeFrom(node: Node): Node | undefined {
  if (node.type === 'MemberExpression') return node.object;
  if (node.type === 'ArrowFunctionExpression') return node.body;
  if (node.type !== 'CallExpression') return undefined;
  if (!calleeNames(node.callee, 2).some((name) => WRAPPERS.has(name))) return node.callee;
  return node.arguments.find(({ type }) => type === 'ArrowFunctionExpression') ?? node.arguments[0];
}

/** Works out which `textdomain('x')` or `createDomain('x')` of a file a call belongs to. */
export class DomainFinder {
  readonly #fallback: string | undefined;
  readonly #bindings = new Bindings();
  readonly #calls: DomainCall[] = [];
  #named: (DomainCall & { domain: string })[] | undefined;

  constructor(fallback: string | undefined) {
    this.#fallback = fallback;
  }

  /** Takes every node of the file, before any question is asked. */
  see(node: Node, parent: Node): void {
    if (node.type === 'CallExpression' && isDomainCall(node)) {
      this.#calls.push({ call: node, isStatement: parent.type === 'ExpressionStatement' });
    } else this.#bindings.see(node, parent);
  }

  /** The domains that the file names, in order. */
  get domains(): string[] {
    return [...new Set(this.#namedCalls().map(({ domain }) => domain))];
  }

  /** A literal, or a variable that holds one. */
  textOf(expression: Node | undefined): string | undefined {
    return (
      expression && (literalText(expression) ?? literalText(this.#bindings.find(expression)?.value))
    );
  }

  /**
   * Follows `nl.__()` back through `nl = shop.forLocale()` to `shop = textdomain('shop')`. Where
   * that leads nowhere, the nearest `textdomain` above the call decides, or else the file's first.
   */
  domainOf(start: number, callee?: Node): string | undefined {
    const named = this.#namedCalls();
    const [first] = named;
    if (!first) return this.#fallback;
    let isImported = false;
    let node = callee;
    for (let step = 0; node && step < MAX_STEPS; step++) {
      node = unwrap(node);
      if (node.type === 'CallExpression' && isDomainCall(node)) {
        return this.textOf(node.arguments[0]) ?? this.#fallback;
      }
      const binding = this.#bindings.find(node);
      isImported = binding !== undefined && !binding.value;
      node = binding ? binding.value : madeFrom(node);
    }
    const nearest = lastWhere(named, (other) => other.call.start < start) ?? first;
    // An imported function does not belong to a domain that this file only keeps in a variable.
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
}

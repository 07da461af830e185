/** A part of a rule, as a function of the count. NaN stands for a division by zero. */
export type Term = (n: number) => number;

/**
 * A parsed plural rule, as plain data: a constant, `'n'`, an operator with two operands, or `'?'`
 * with three. Bundled catalogs store it, so its shape must stay readable.
 */
export type RuleTree =
  number | 'n' | readonly [operator: string, first: RuleTree, second: RuleTree, third?: RuleTree];

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  // C computes without a sign: a difference below zero is a huge number.
  '-': (a, b) => (a < b ? 2 ** 64 + (a - b) : a - b),
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0 ? Number.NaN : Math.trunc(a / b)),
  '%': (a, b) => a % b,
};

/** Turns a parsed rule into a function, which gives NaN where C would divide by zero. */
export function compileTree(tree: RuleTree): Term {
  if (typeof tree !== 'object') return (n) => (tree === 'n' ? n : tree);
  const operation = OPERATIONS[tree[0]];
  const first = compileTree(tree[1]);
  const second = compileTree(tree[2]);
  const third = compileTree(tree[3] ?? 0);
  return (n) => {
    const a = first(n);
    if (Number.isNaN(a)) return a;
    // What is left is `a ? second : third`, which computes only the branch that it takes.
    if (!operation) return a === 0 ? third(n) : second(n);
    const b = second(n);
    return Number.isNaN(b) ? b : Number(operation(a, b));
  };
}

/** The form that a count takes, whatever its sign. Form 0 where the rule fails, as in GNU gettext. */
export function formOf(count: number, evaluate: Term, nplurals: number): number {
  const form = evaluate(Math.abs(count));
  return form < nplurals ? Math.trunc(form) : 0;
}

import { fail } from '@lexipo/utils';

type Term = (n: number) => number;
/** The right operand is asked for, so that `&&` and `||` can skip a division by zero. */
type Operation = (left: number, right: Term, n: number) => number | boolean;

const MAX_LENGTH = 2000;
const MAX_DEPTH = 100;

/** C computes without a sign: a difference below zero is a huge number. */
const subtract = (a: number, b: number): number => (a < b ? 2 ** 64 : 0) + (a - b);

/** Turns a C expression in `n` into a function, which gives NaN where C would divide by zero. */
export function compileExpression(expression: string): Term {
  const tokens = expression.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let position = 0;
  let fault = 0;
  const divisor = (value: number): number => {
    if (!value) fault = NaN;
    return value;
  };
  /** From the loosest operators to the tightest. */
  const levels: Record<string, Operation>[] = [
    { '||': (a, b, n) => !!(a || b(n)) },
    { '&&': (a, b, n) => !!(a && b(n)) },
    { '==': (a, b, n) => a === b(n), '!=': (a, b, n) => a !== b(n) },
    {
      '<': (a, b, n) => a < b(n),
      '>': (a, b, n) => a > b(n),
      '<=': (a, b, n) => a <= b(n),
      '>=': (a, b, n) => a >= b(n),
    },
    { '+': (a, b, n) => a + b(n), '-': (a, b, n) => subtract(a, b(n)) },
    {
      '*': (a, b, n) => a * b(n),
      '/': (a, b, n) => Math.trunc(a / divisor(b(n))),
      '%': (a, b, n) => a % divisor(b(n)),
    },
  ];

  const take = (token?: string): unknown => tokens[position] === token && ++position;
  const expect = (token?: string): unknown =>
    take(token) ||
    fail('plural-syntax', `unexpected ${tokens[position] ?? 'end'} in the plural rule`);

  const operand = (depth: number): Term => {
    if (depth > MAX_DEPTH || expression.length > MAX_LENGTH) {
      fail('plural-limit', 'the plural rule is too long or too deep');
    }
    const constant = +tokens[position]!;
    if (constant >= 0 && ++position) return () => constant;
    if (take('n')) return (n) => n;
    if (take('!')) {
      const term = operand(depth + 1);
      return (n) => +!term(n);
    }
    expect('(');
    return conditional(depth + 1, ')');
  };

  const binary = (depth: number, level: number): Term => {
    if (!levels[level]) return operand(depth);
    for (let term = binary(depth, level + 1); ; ) {
      const operation = levels[level][tokens[position]!];
      if (!operation) return term;
      position++;
      const left = term;
      const right = binary(depth, level + 1);
      term = (n) => +operation(left(n), right, n);
    }
  };

  /** Reads up to and including `closer`, or to the end. */
  const conditional = (depth: number, closer?: string): Term => {
    const test = binary(depth, 0);
    if (!take('?') && expect(closer)) return test;
    const yes = conditional(depth + 1, ':');
    const no = conditional(depth + 1, closer);
    return (n) => (test(n) ? yes(n) : no(n));
  };

  const term = conditional(0);
  return (n) => {
    fault = 0;
    return term(n) + fault;
  };
}

import { fail } from '@lexipo/utils';

/** NaN stands for a division by zero, and spreads to every result that depends on it. */
type Term = (n: number) => number;
type Operation = (a: number, b: number) => number | boolean;

const MAX_LENGTH = 2000;
const MAX_DEPTH = 100;

/** From the loosest operators to the tightest. */
const LEVELS: Record<string, Operation>[] = [
  { '||': (a, b) => (a === 0 ? b : a) && 1 },
  { '&&': (a, b) => a && b && 1 },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  // C computes without a sign: a difference below zero is a huge number.
  { '+': (a, b) => a + b, '-': (a, b) => a - b + (a < b ? 2 ** 64 : 0) },
  { '*': (a, b) => a * b, '/': (a, b) => (a - (a % b)) / b, '%': (a, b) => a % b },
];

const combine =
  (operation: Operation, left: Term, right: Term): Term =>
  (n) => {
    const a = left(n);
    const b = right(n);
    const result = operation(a, b);
    // A comparison would hide a NaN among its operands.
    return typeof result === 'number' ? result : +result + 0 * (a + b);
  };

/** Turns a C expression in `n` into a function, which gives NaN where C would divide by zero. */
export function compileExpression(expression: string): Term {
  const tokens = expression.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let position = 0;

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
    if (take('!')) return combine(LEVELS[2]!['==']!, operand(depth + 1), () => 0);
    expect('(');
    return conditional(depth + 1, ')');
  };

  const binary = (depth: number, level: number): Term => {
    if (!LEVELS[level]) return operand(depth);
    for (let term = binary(depth, level + 1); ; ) {
      const operation = LEVELS[level][tokens[position]!];
      if (!operation) return term;
      position++;
      term = combine(operation, term, binary(depth, level + 1));
    }
  };

  /** Reads up to and including `closer`, or to the end. */
  const conditional = (depth: number, closer?: string): Term => {
    const test = binary(depth, 0);
    if (!take('?') && expect(closer)) return test;
    const yes = conditional(depth + 1, ':');
    const no = conditional(depth + 1, closer);
    return (n) => {
      const condition = test(n);
      return condition ? yes(n) : condition + no(n);
    };
  };

  return conditional(0);
}

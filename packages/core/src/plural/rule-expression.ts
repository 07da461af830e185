import { fail } from '@lexipo/utils';

type Term = (n: number) => number;
type Operation = (left: number, right: number) => number | boolean;

const MAX_LENGTH = 2000;
const MAX_DEPTH = 100;
const TOKEN = /\d+|[<>=!]=|&&|\|\||\S/g;
/** The binary operators, from the loosest to the tightest. */
const LEVELS = ['||', '&&', '== !=', '< > <= >=', '+ -', '* / %'];

/** C computes without a sign: a difference below zero compares and divides as a huge number. */
const unsigned = (value: number): number => (value < 0 ? value + 2 ** 64 : value);

const OPERATIONS: Readonly<Record<string, Operation>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => unsigned(a) < unsigned(b),
  '>': (a, b) => unsigned(a) > unsigned(b),
  '<=': (a, b) => unsigned(a) <= unsigned(b),
  '>=': (a, b) => unsigned(a) >= unsigned(b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(unsigned(a) / unsigned(b)),
  // In two parts, because a double cannot hold 2 ** 64 + a exactly.
  '%': (a, b) => (a < 0 ? (2 ** 64 % b) + (a % b) + b : a) % unsigned(b),
};

/** Turns a C expression in `n` into a function, which gives NaN where C would divide by zero. */
export function compileExpression(expression: string): Term {
  const checkLimit = (size: number, limit: number, unit: string): void => {
    if (size > limit) fail('plural-limit', `the plural rule has over ${limit} ${unit}`);
  };
  checkLimit(expression.length, MAX_LENGTH, 'characters');
  const tokens = expression.match(TOKEN) ?? [];
  let position = 0;
  let dividedByZero = false;

  const take = (token: string): boolean => tokens[position] === token && ++position > 0;
  const unexpected = (): never =>
    fail('plural-syntax', `unexpected ${tokens[position] ?? 'end'} in the plural rule`);

  const operand = (depth: number): Term => {
    checkLimit(depth, MAX_DEPTH, 'levels');
    if (take('n')) return (n) => n;
    if (take('!')) {
      const term = operand(depth + 1);
      return (n) => +!term(n);
    }
    if (take('(')) {
      const term = conditional(depth + 1);
      return take(')') ? term : unexpected();
    }
    const constant = Number(tokens[position]);
    if (!(constant >= 0)) unexpected();
    position++;
    return () => constant;
  };

  const combine = (operator: string, left: Term, right: Term): Term => {
    if (operator === '||') return (n) => +!!(left(n) || right(n));
    if (operator === '&&') return (n) => +!!(left(n) && right(n));
    const operation = OPERATIONS[operator]!;
    const divides = '/%'.includes(operator);
    return (n) => {
      const second = right(n);
      if (divides && !second) dividedByZero = true;
      return +operation(left(n), second);
    };
  };

  const binary = (depth: number, level: number): Term => {
    const operators = LEVELS[level]?.split(' ');
    if (!operators) return operand(depth);
    let term = binary(depth, level + 1);
    while (operators.includes(tokens[position]!)) {
      term = combine(tokens[position++]!, term, binary(depth, level + 1));
    }
    return term;
  };

  const conditional = (depth: number): Term => {
    const test = binary(depth, 0);
    if (!take('?')) return test;
    const yes = conditional(depth + 1);
    const no = take(':') ? conditional(depth + 1) : unexpected();
    return (n) => (test(n) ? yes(n) : no(n));
  };

  const term = conditional(0);
  if (tokens[position]) unexpected();
  return (n) => {
    dividedByZero = false;
    const value = term(n);
    return dividedByZero ? NaN : value;
  };
}

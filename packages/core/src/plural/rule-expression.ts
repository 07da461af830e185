import { fail } from '@lexipo/utils';

/** A part of a rule, as a function of the count. NaN stands for a division by zero. */
type Term = (n: number) => number;
type Operator = (left: Term, right: Term) => Term;

const MAX_LENGTH = 2000;
const MAX_DEPTH = 100;

const zero: Term = () => 0;

/** An operator that needs both its operands. If either has divided by zero, so has the result. */
function strict(operation: (a: number, b: number) => number | boolean): Operator {
  return (left, right) => (n) => {
    const a = left(n);
    const b = right(n);
    return Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : Number(operation(a, b));
  };
}

/** `test ? yes : no`, which computes only the branch that it takes. */
function choice(test: Term, yes: Term, no: Term): Term {
  return (n) => {
    const condition = test(n);
    if (Number.isNaN(condition)) return condition;
    return condition === 0 ? no(n) : yes(n);
  };
}

const equals = /* @__PURE__ */ strict((a, b) => a === b);
const differs = /* @__PURE__ */ strict((a, b) => a !== b);

/** From the loosest operators to the tightest. */
const LEVELS: Record<string, Operator>[] = [
  { '||': (left, right) => choice(left, () => 1, differs(right, zero)) },
  { '&&': (left, right) => choice(left, differs(right, zero), zero) },
  { '==': equals, '!=': differs },
  {
    '<': /* @__PURE__ */ strict((a, b) => a < b),
    '>': /* @__PURE__ */ strict((a, b) => a > b),
    '<=': /* @__PURE__ */ strict((a, b) => a <= b),
    '>=': /* @__PURE__ */ strict((a, b) => a >= b),
  },
  {
    '+': /* @__PURE__ */ strict((a, b) => a + b),
    // C computes without a sign: a difference below zero is a huge number.
    '-': /* @__PURE__ */ strict((a, b) => (a < b ? 2 ** 64 + (a - b) : a - b)),
  },
  {
    '*': /* @__PURE__ */ strict((a, b) => a * b),
    '/': /* @__PURE__ */ strict((a, b) => (b === 0 ? Number.NaN : Math.trunc(a / b))),
    '%': /* @__PURE__ */ strict((a, b) => a % b),
  },
];

function tooLarge(): never {
  return fail('plural-limit', 'the plural rule is too long or too deep');
}

/** Turns a C expression in `n` into a function, which gives NaN where C would divide by zero. */
export function compileExpression(expression: string): Term {
  if (expression.length > MAX_LENGTH) tooLarge();
  const tokens = expression.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  let position = 0;

  /** Passes the next token if it is this one. */
  const take = (token: string | undefined): boolean => {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  };

  /** `undefined` stands for the end. */
  const expect = (token: string | undefined): void => {
    if (take(token)) return;
    fail('plural-syntax', `unexpected ${tokens[position] ?? 'end'} in the plural rule`);
  };

  const readOperand = (depth: number): Term => {
    if (depth > MAX_DEPTH) tooLarge();
    if (take('n')) return (n) => n;
    if (take('!')) return equals(readOperand(depth + 1), zero);
    const constant = Number(tokens[position]);
    if (!Number.isNaN(constant)) {
      position++;
      return () => constant;
    }
    expect('(');
    const inner = readConditional(depth + 1);
    expect(')');
    return inner;
  };

  /** Reads operands that are joined by the operators of one level, or by tighter ones. */
  const readBinary = (depth: number, level: number): Term => {
    const operators = LEVELS[level];
    if (!operators) return readOperand(depth);
    let term = readBinary(depth, level + 1);
    while (Object.hasOwn(operators, tokens[position] ?? '')) {
      const operator = operators[tokens[position]!]!;
      position++;
      term = operator(term, readBinary(depth, level + 1));
    }
    return term;
  };

  const readConditional = (depth: number): Term => {
    const test = readBinary(depth, 0);
    if (!take('?')) return test;
    const yes = readConditional(depth + 1);
    expect(':');
    return choice(test, yes, readConditional(depth + 1));
  };

  const rule = readConditional(0);
  expect(undefined);
  return rule;
}

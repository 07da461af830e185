import { fail } from '@lexipo/utils';
import type { RuleTree } from './rule-tree.js';

const MAX_LENGTH = 2000;
const MAX_DEPTH = 100;

/** From the loosest operators to the tightest. */
const LEVELS: readonly (readonly (string | undefined)[])[] = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];

/** `||` and `&&` may leave their right side uncomputed, so they become conditions. */
function joined(operator: string, left: RuleTree, right: RuleTree): RuleTree {
  if (operator === '||') return ['?', left, 1, ['!=', right, 0]];
  if (operator === '&&') return ['?', left, ['!=', right, 0], 0];
  return [operator, left, right];
}

function tooLarge(): never {
  return fail('plural-limit', 'the plural rule is too long or too deep');
}

/** Parses a C expression in `n`. */
export function parseExpression(expression: string): RuleTree {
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

  const readOperand = (depth: number): RuleTree => {
    if (depth > MAX_DEPTH) tooLarge();
    if (take('n')) return 'n';
    if (take('!')) return ['==', readOperand(depth + 1), 0];
    const constant = Number(tokens[position]);
    if (!Number.isNaN(constant)) {
      position++;
      return constant;
    }
    expect('(');
    const inner = readConditional(depth + 1);
    expect(')');
    return inner;
  };

  /** Reads operands that are joined by the operators of one level, or by tighter ones. */
  const readBinary = (depth: number, level: number): RuleTree => {
    const operators = LEVELS[level];
    if (!operators) return readOperand(depth);
    let term = readBinary(depth, level + 1);
    while (operators.includes(tokens[position])) {
      const operator = String(tokens[position]);
      position++;
      term = joined(operator, term, readBinary(depth, level + 1));
    }
    return term;
  };

  const readConditional = (depth: number): RuleTree => {
    const test = readBinary(depth, 0);
    if (!take('?')) return test;
    const yes = readConditional(depth + 1);
    expect(':');
    return ['?', test, yes, readConditional(depth + 1)];
  };

  const rule = readConditional(0);
  expect(undefined);
  return rule;
}

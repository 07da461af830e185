// Works out which texts an argument can have, without running any code.
import type { CallSyntax, StringFault, Token } from './syntax.js';

/** More than any real call has. It bounds the combinations of a call's arguments. */
export const MAX_BRANCHES = 32;

/** One value that an argument can have. */
export interface Branch {
  /** Undefined unless it consists of literals only. */
  text?: string | undefined;
  /** Where its first string starts. Undefined if it has none, as a variable or a call. */
  start?: number | undefined;
  fault?: StringFault;
}

export interface Branches {
  branches: Branch[];
  /** The tokens of the conditions. Arguments with the same ones choose their branches together. */
  conditions: string;
}

/** The operands between these operators, without those that `endsCondition` follows. */
function operandsOf(
  terms: Token[],
  operators: readonly string[],
  endsCondition: string,
  result: Branches,
): Token[][] {
  const operands: Token[][] = [];
  let operand: Token[] = [];
  for (const term of terms) {
    if (!operators.includes(term.text)) {
      operand.push(term);
      continue;
    }
    if (term.text === endsCondition) result.conditions += spell(operand);
    else operands.push(operand);
    operand = [];
  }
  return [...operands, operand];
}

function spell(terms: readonly Token[]): string {
  return terms.map(({ text, inner }) => (inner ? spell(inner) : text)).join(' ');
}

function joinStrings(terms: readonly Token[], syntax: CallSyntax): Branch {
  let text = '';
  let start: number | undefined;
  let isLiteral = true;
  let wantsString = true;
  for (const term of terms) {
    if (term.text === syntax.concatenation && !wantsString) {
      wantsString = true;
      continue;
    }
    const piece = pieceOf(term, syntax);
    if (piece.fault) return piece;
    start ??= piece.start;
    if (piece.text !== undefined && (wantsString || syntax.joinsAdjacentStrings))
      text += piece.text;
    else isLiteral = false;
    wantsString = false;
  }
  return { text: isLiteral && !wantsString ? text : undefined, start };
}

function pieceOf({ read, inner, start }: Token, syntax: CallSyntax): Branch {
  if (inner) return joinStrings(inner, syntax);
  const value = read?.();
  if (value === undefined) return {};
  return typeof value === 'string' ? { text: value, start } : { fault: value, start };
}

function collect(terms: Token[], syntax: CallSyntax, result: Branches): void {
  const values =
    syntax.conditional === 'if-else'
      ? operandsOf(terms, ['if', 'else'], 'else', result)
      : operandsOf(terms, ['?', ':'], '?', result);
  for (const value of values) {
    for (const operand of operandsOf(value, syntax.alternatives ?? [], 'and', result)) {
      const inner = operand.length === 1 ? operand[0]?.inner : undefined;
      if (inner) collect(inner, syntax, result);
      else result.branches.push(joinStrings(operand, syntax));
    }
  }
}

/** The values of an argument: one, or one for each branch of its conditions. */
export function branchesOf(terms: Token[], syntax: CallSyntax): Branches {
  const result = evaluate(terms, syntax);
  if (syntax.endsStringsAtNul) {
    for (const branch of result.branches) branch.text = branch.text?.split('\0', 1)[0];
  }
  return result;
}

function evaluate(terms: Token[], syntax: CallSyntax): Branches {
  const [first] = terms;
  if (first?.read && terms.length === 1) {
    return { branches: [pieceOf(first, syntax)], conditions: '' };
  }
  const result: Branches = { branches: [], conditions: '' };
  const variants = syntax.preprocess ? syntax.preprocess(terms) : [terms];
  for (const variant of variants ?? []) collect(variant, syntax, result);
  const isBounded = variants && result.branches.length <= MAX_BRANCHES;
  return isBounded ? result : { branches: [{ start: first?.start }], conditions: '' };
}

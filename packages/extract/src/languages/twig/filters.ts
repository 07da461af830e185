import type { Token } from '../../scanners/matcher/syntax.js';

/** After one of these words, a parenthesis groups, and holds no arguments. */
const WORD_OPERATOR = /^(?:and|or|not|in|is|if|elseif|else|with|include|extends|embed)$/;

/** The index at which the operand that ends at `last` starts, if it is a string or in parentheses. */
function startOfOperand(
  tokens: readonly Token[],
  last: number,
  opening: number,
): number | undefined {
  if (tokens[last]?.kind === 'string') return last;
  if (tokens[last]?.text !== ')') return undefined;
  const before = tokens[opening - 1];
  return before?.kind === 'name' && !WORD_OPERATOR.test(before.text) ? undefined : opening;
}

/** Writes `'Open'|trans('shop')` as the call that it is, `trans('Open', 'shop')`, for the matcher. */
export function filtersAsCalls(
  tokens: readonly Token[],
  isKeyword: (name: string) => boolean,
): Token[] {
  const written = tokens.map((token) => [token]);
  const open: number[] = [];
  let lastClosed = 0;
  for (const [at, token] of tokens.entries()) {
    if (token.kind === 'open') open.push(at);
    else if (token.kind === 'close') lastClosed = open.pop() ?? 0;
    const name = tokens[at + 1];
    if (token.text !== '|' || !name || !isKeyword(name.text)) continue;
    // Whatever its operand is, the first argument in the filter's parentheses is no msgid.
    written[at + 1] = [];
    const operand = startOfOperand(tokens, at - 1, lastClosed);
    if (operand === undefined) continue;
    const { start } = token;
    written[operand]?.unshift(name, { kind: 'open', text: '(', start });
    const hasArguments = tokens[at + 2]?.text === '(';
    written[at] = [
      hasArguments ? { kind: 'comma', text: '', start } : { kind: 'close', text: ')', start },
    ];
    if (hasArguments) written[at + 2] = [];
  }
  return written.flat();
}

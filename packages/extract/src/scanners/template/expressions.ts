import { fail, type LineIndex } from '@lexipo/utils';
import { MAX_NESTING } from '../findings.js';
import type { Statement, Token } from './tokens.js';

/** The strings that `_` joins into one literal, or `undefined` for any other expression. */
export type Literal = Token[] | undefined;

export interface Argument {
  pieces: Literal;
  /** Whether a string may be its value or a part of that, as in `ok ? 'a' : b` or `'a' _ b`. */
  hasText: boolean;
}

export interface Call {
  name: Token;
  /** Named arguments are left out: Template Toolkit passes them last, wherever they stand. */
  args: Argument[];
}

interface Frame {
  opener: Token;
  call: Call | undefined;
  /** The index of the first token of the current argument. */
  from: number;
  isNamed: boolean;
}

/** The literal that is exactly `tokens[from]` to `tokens[to - 1]`. */
function literalIn(tokens: Token[], from: number, to: number): Literal {
  if (tokens[from]?.text === '(' && tokens[to - 1]?.text === ')') {
    return to - from > 2 && tokens[from + 1]?.kind === 'string'
      ? literalIn(tokens, from + 1, to - 1)
      : undefined;
  }
  const pieces: Token[] = [];
  for (let at = from; at < to; at += 2) {
    const piece = tokens[at];
    if (piece?.kind !== 'string') break;
    pieces.push(piece);
    if (at + 1 === to) return pieces;
    if (tokens[at + 1]?.text !== '_') break;
  }
  return undefined;
}

const BEFORE_VALUE = /^(?:[?:_(]|\|\||or|OR)$/;

/** Strings in the brackets of a call, a list or a hash are not the expression's own. */
function hasTextIn(tokens: Token[], from: number, to: number): boolean {
  let depth = 0;
  for (let at = from; at < to; at++) {
    const { kind, text = '' } = tokens[at] ?? {};
    const startsValue = at === from || BEFORE_VALUE.test(tokens[at - 1]?.text ?? '');
    if (kind === 'string') {
      if (depth === 0 && startsValue) return true;
    } else if (/^[([{]$/.test(text)) {
      if (depth > 0 || text !== '(' || !startsValue) depth++;
    } else if (depth > 0 && /^[)\]}]$/.test(text)) depth--;
  }
  return false;
}

/** The expression that is exactly `tokens[from]` to `tokens[to - 1]`. */
export function argumentIn(tokens: Token[], from: number, to: number): Argument {
  return { pieces: literalIn(tokens, from, to), hasText: hasTextIn(tokens, from, to) };
}

/** If `tokens[at]` applies a filter, the index of the filter's name: `| loc`, `FILTER alias = $loc`. */
export function filterNameAfter(tokens: Token[], at: number): number | undefined {
  if (!/^(?:\||FILTER|filter)$/.test(tokens[at]?.text ?? '')) return undefined;
  const name = tokens[at + 2]?.text === '=' ? at + 3 : at + 1;
  return tokens[name]?.text === '$' ? name + 1 : name;
}

function endsOperand({ kind, text }: Token): boolean {
  return kind === 'word' ? !isWordOperator(text) : kind === 'string' || ')]}'.includes(text);
}

function isWordOperator(text: string): boolean {
  return /^(?:_|and|or|not|div|mod)$/i.test(text);
}

/** Commas are optional: an operand right after another starts the next argument. */
function startsArgument(token: Token, previous: Token | undefined): boolean {
  if (!previous) return false;
  return token.kind !== 'symbol' && !isWordOperator(token.text) && endsOperand(previous);
}

/** The calls of markers in a statement. A filter's arguments are values, so it is not a call. */
export function callsIn(
  tokens: Statement,
  markers: { has(name: string): boolean },
  lines: LineIndex,
): Call[] {
  const calls: Call[] = [];
  const frames: Frame[] = [];
  const isMacro = tokens[0].text === 'MACRO';
  let notCalled = isMacro ? 1 : undefined;
  const endArgument = (frame: Frame, to: number, next: number): void => {
    if (to > frame.from && !frame.isNamed)
      frame.call?.args.push(argumentIn(tokens, frame.from, to));
    frame.from = next;
    frame.isNamed = false;
  };

  for (const [at, token] of tokens.entries()) {
    const frame = frames.at(-1);
    const { text } = token;
    notCalled = (frame ? undefined : filterNameAfter(tokens, at)) ?? notCalled;
    if (text === '(' || text === '[' || text === '{') {
      if (frames.length === MAX_NESTING) {
        fail(
          'source-too-deep',
          `brackets are nested more than ${MAX_NESTING} deep`,
          lines.locate(token.start),
        );
      }
      const name = text === '(' && at - 1 !== notCalled ? tokens[at - 1] : undefined;
      const call = name && markers.has(name.text) ? { name, args: [] } : undefined;
      if (call) calls.push(call);
      frames.push({ opener: token, call, from: at + 1, isNamed: false });
    } else if (frame) {
      if (text === ')' || text === ']' || text === '}') {
        frames.pop();
        endArgument(frame, at, at);
      } else if (text === ',') endArgument(frame, at, at + 1);
      else if (text === '=' || text === '=>') frame.isNamed = true;
      else if (startsArgument(token, tokens[at - 1])) endArgument(frame, at, at);
    }
  }

  const unclosed = frames.at(-1)?.opener;
  if (!unclosed) return calls;
  const message = `this "${unclosed.text}" does not close in its directive`;
  return fail('template-unclosed', message, lines.locate(unclosed.start));
}

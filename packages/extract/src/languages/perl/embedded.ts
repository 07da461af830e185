import { fail, LexipoError, LineIndex } from '@lexipo/utils';
import { hashKeywordAt } from './calls.js';
import { PerlLexer } from './lexer.js';
import type { Body, Token } from './token.js';

const MAX_DEPTH = 10;

export interface EmbeddedCodeOptions {
  lines: LineIndex;
  markers: { has(name: string): boolean };
  /** Matches the text of any marker. */
  mention: RegExp;
  /** Gives the receiver of the tokens of one piece of code. */
  createReceiver(): (token: Token) => void;
}

/** A picture line of a format, and the line of its values or a `{…}` with several. */
const FORMAT_VALUES = /\n(?!#)[^\n@^]*[@^].*\n([ \t]*\{[^{}]*\}|.*)/dg;

/** Lexes the code inside `"@{[ … ]}"`, `"${\ … }"`, `"$__{…}"`, the replacement of `s///e` and a format. */
export function lexEmbeddedCode(body: Body, options: EmbeddedCodeOptions, depth = 1): void {
  if (body.style === 'raw' || body.style === 'single') return;
  const text = options.lines.text.slice(body.from, body.to);
  if (!options.mention.test(text)) return;
  if (depth > MAX_DEPTH) {
    const message = `code in strings is nested more than ${MAX_DEPTH} deep`;
    fail('source-too-deep', message, options.lines.locate(body.from));
  }

  if (body.style === 'format') {
    for (const { indices } of text.matchAll(FORMAT_VALUES)) {
      const [from, to] = indices?.[1] ?? [0, 0];
      const values = { from: body.from + from, to: body.from + to };
      lexEmbeddedCode({ ...body, ...values, style: 'code' }, options, depth + 1);
    }
    return;
  }

  /** Returns how much of the text from `start` on it has read. */
  const lex = (start: number): number => {
    const lexer = new PerlLexer(new LineIndex(text.slice(start)), options);
    const receive = options.createReceiver();
    for (;;) {
      const token = nextOrNothing(lexer);
      if (!token) return text.length;
      const length = token.end;
      receive(shift(token, body.from + start));
      if (token.body) lexEmbeddedCode(token.body, options, depth + 1);
      const isClosed =
        body.style === 'double' && token.kind === 'close' && lexer.brackets.depth === 0;
      if (isClosed || token.kind === 'end') return length;
    }
  };

  if (body.style === 'code') {
    lex(0);
    return;
  }
  const special = /\\.|[$@]\{|\$\w+(?:->)?\{/gs;
  for (let match = special.exec(text); match; match = special.exec(text)) {
    const { index } = match;
    if (match[0] === '${' || match[0] === '@{') special.lastIndex = index + 1 + lex(index + 1);
    else if (options.markers.has(hashKeywordAt(text, index) ?? '')) {
      special.lastIndex = index + lex(index);
    }
  }
}

/** The quote around the code is known to end, so a fault inside it cannot hide the rest of the file. */
function nextOrNothing(lexer: PerlLexer): Token | undefined {
  try {
    return lexer.next();
  } catch (error) {
    if (error instanceof LexipoError) return undefined;
    throw error;
  }
}

function shift(token: Token, by: number): Token {
  if (token.body) {
    token.body.from += by;
    token.body.to += by;
  }
  // The lexer still looks at its last token, so that one keeps its offsets.
  return { ...token, start: token.start + by, end: token.end + by };
}

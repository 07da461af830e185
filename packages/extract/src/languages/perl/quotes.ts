import { isSpace } from './chars.js';
import type { Reader } from './reader.js';
import type { Body, TokenKind } from './token.js';

const FLAGS = /[a-z]*/y;
const HEREDOC = /<<(~?)(?:(\\?)([A-Za-z_]\w*)|[ \t]*(?:"([^"\n]*)"|'([^'\n]*)'|`([^`\n]*)`))/y;
const HEREDOC_IN_CODE = /<<~?(?:["']\w+["']|[A-Z_]{2,}\b)/g;

export function kindOfQuote(operator: string): TokenKind {
  if (operator === 'q' || operator === 'qq') return 'string';
  return operator === 'qw' ? 'words' : 'pattern';
}

/** Right after the operator a `#` is the delimiter; after a space it starts a comment. */
function skipToDelimiter(reader: Reader): void {
  if (isSpace(reader.text.charCodeAt(reader.position))) reader.skipTrivia(true);
}

/** In `s/x/<<END/e` on one line, the body follows that line as any other does. */
function readHeredocsIn(reader: Reader, { from, to }: Body): void {
  const code = reader.text.slice(from, to);
  if (!code.includes('<<') || code.includes('\n')) return;
  for (const { index } of code.matchAll(HEREDOC_IN_CODE)) heredocAt(reader, from + index);
}

function heredocAt(reader: Reader, start: number): Body | undefined {
  HEREDOC.lastIndex = start;
  const match = HEREDOC.exec(reader.text);
  if (!match) return undefined;
  const [, tilde, backslash, bare, double, single, command] = match;
  const style = backslash || single !== undefined ? 'raw' : 'double';
  reader.position = Math.max(reader.position, HEREDOC.lastIndex);
  return reader.heredoc(bare ?? double ?? single ?? command ?? '', style, tilde === '~', start);
}

/** Reads `<<END` in any spelling, if that is what stands at the position. */
export function readHeredoc(reader: Reader): Body | undefined {
  return heredocAt(reader, reader.position);
}

/** Reads what follows `q`, `m`, `s` and their kin. Of two parts, the second is returned. */
export function readQuote(reader: Reader, operator: string, start: number): Body {
  skipToDelimiter(reader);
  if (kindOfQuote(operator) !== 'pattern') {
    return reader.delimited(operator === 'qq' ? 'double' : 'single', 'this string', start);
  }
  const part = (): Body => {
    const interpolates = reader.text[reader.position] !== "'" && !/^(?:tr|y)$/.test(operator);
    const what = operator === 'qx' ? 'this command' : 'this pattern';
    return reader.delimited(interpolates ? 'double' : 'raw', what, start);
  };

  let body = part();
  if (operator === 's' || operator === 'tr' || operator === 'y') {
    if (body.delimiters[0] === body.delimiters[1]) reader.position--;
    else skipToDelimiter(reader);
    body = part();
  }
  const flags = operator === 'qx' ? '' : (reader.take(FLAGS)?.[0] ?? '');
  if (operator === 's' && flags.includes('e')) {
    body.style = 'code';
    readHeredocsIn(reader, body);
  }
  return body;
}

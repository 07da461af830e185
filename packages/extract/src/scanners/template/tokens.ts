import { fail, type LineIndex } from '@lexipo/utils';

export interface Token {
  kind: 'word' | 'string' | 'symbol';
  /** A string has its quotes. */
  text: string;
  start: number;
}

/** The tokens between two semicolons. */
export type Statement = [Token, ...Token[]];

function endOfString(code: string, start: number): number {
  for (let at = start + 1; at < code.length; at++) {
    if (code[at] === code[start]) return at + 1;
    if (code[at] === '\\') at++;
  }
  return -1;
}

/** Template code, and its offset in the source. */
export interface Code {
  code: string;
  from: number;
}

/** The statements of a directive, each as its tokens. */
export function statementsOf(
  lines: LineIndex,
  { code, from }: Code,
  onComment: (text: string, start: number, end: number) => void,
): Statement[] {
  const statements: Token[][] = [];
  let tokens: Token[] = [];
  const pattern = /(\w+)|#[^\n]*|\|\||[=!<>]=|=>|\S/g;
  for (let match = pattern.exec(code); match; match = pattern.exec(code)) {
    const [text, word] = match;
    const start = from + match.index;
    if (text === ';') {
      statements.push(tokens);
      tokens = [];
    } else if (text[0] === '#') onComment(text.replace(/^#+/, ''), start, start + text.length);
    else if (text === '"' || text === "'") {
      const end = endOfString(code, match.index);
      if (end < 0)
        fail('template-unclosed', 'this string does not end in its directive', lines.locate(start));
      tokens.push({ kind: 'string', text: code.slice(match.index, end), start });
      pattern.lastIndex = end;
    } else if (/[\u2018-\u201f]/.test(text)) {
      fail(
        'template-syntax',
        'a curly quote cannot delimit a string: use " or \'',
        lines.locate(start),
      );
    } else tokens.push({ kind: word ? 'word' : 'symbol', text, start });
  }
  return [...statements, tokens].filter((each): each is Statement => each.length > 0);
}

const LETTER_ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Template Toolkit unescapes in rounds, so its "\\n" is a line feed too. `\$` is left for last. */
function decodeEscapes(body: string): string {
  return body
    .replace(/\\([^$nrt])/g, '$1')
    .replace(/\\([nrt])/g, (_, letter: string) => LETTER_ESCAPES[letter] ?? letter);
}

/** The value of a string token, or `undefined` if it holds a variable. A lone `$` counts as one. */
export function decodeString({ text }: Token): string | undefined {
  const body = text.slice(1, -1);
  if (text[0] === "'") return body.replace(/\\([\\'])/g, '$1');
  const value = decodeEscapes(body);
  return /(?<!\\)\$/.test(value) ? undefined : value.replaceAll('\\$', () => '$');
}

/** The code in each `${…}` of a double-quoted string. It ends at the first `}`, even in a string. */
export function codeIn({ text, start }: Token): Code[] {
  if (text[0] !== '"') return [];
  const closed = text.slice(0, text.lastIndexOf('}') + 1);
  return Array.from(closed.matchAll(/(?<!\\)\$\{([^}]*)\}/g), (match) => ({
    code: decodeEscapes(match[1] ?? ''),
    from: start + match.index + 2,
  }));
}

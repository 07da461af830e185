import { type DiagnosticCode, fail, LineIndex, quoted } from '@lexipo/utils';

export type Token = { offset: number } & (
  | { kind: '{' | '}' | '[' | ']' | '(' | ')' | ',' | ';' | '+' | 'end' }
  | { kind: 'word'; text: string }
  | { kind: 'values'; values: (string | number)[] }
);

const BLANK = /\s+|#[^\r\n]*/y;
const POD = /(?<=^|[\r\n])=[a-z][\s\S]*?(?:[\r\n]=cut\b[^\r\n]*|$)/y;
const PRAGMA = /(?:use|no)[ \t]+(?:strict|warnings|utf8|v?5[\d.]*)[ \t]*;/y;
const END = /__(?:END|DATA)__\b|$/y;
const KEY = /-?[A-Za-z_]\w*(?=\s*=>)/y;
const NUMBER = /-?(?:0|[1-9][\d_]*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])/y;
const WORD = /[A-Za-z_]\w*/y;
const PUNCTUATION = /=>|[{}[\](),;+]/y;
const ESCAPE =
  /\\(?:x\{([\da-f]{1,6})\}|N\{U\+([\da-f]{1,6})\}|x([\da-f]{1,2})|([\s\S]))|[$@][\w{$]/gi;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const CONTROLS: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  f: '\f',
  e: '\x1b',
  a: '\x07',
  b: '\b',
};
const LIKELY_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(?:<{7}|={7}|>{7})/, 'a git conflict marker: finish the merge first'],
  [/^[“”„‘’]/, 'a curly quote where a straight one belongs'],
  [/^:/, 'Perl has "=>" after a key; if this is JSON, name the file .json'],
  [/^<[!?a-z]/i, 'this is HTML or XML'],
];

export const NEVER_RUN = 'the file is read as data and never run';

/** Splits Perl data into tokens. */
export class PerlTokens {
  readonly #text: string;
  readonly #filename: string | undefined;
  #offset = 0;

  constructor(text: string, filename: string | undefined) {
    this.#text = text;
    this.#filename = filename;
  }

  fail(offset: number, message: string, code: DiagnosticCode = 'config-syntax'): never {
    return fail(code, message, new LineIndex(this.#text, this.#filename).locate(offset));
  }

  next(): Token {
    while (this.#take(BLANK) ?? this.#take(POD) ?? this.#take(PRAGMA));
    const offset = this.#offset;
    if (this.#take(END) !== undefined) return { kind: 'end', offset };
    const key = this.#take(KEY);
    if (key) return { kind: 'values', values: [key], offset };
    const number = this.#take(NUMBER);
    if (number) return { kind: 'values', values: [Number(number.replaceAll('_', ''))], offset };
    const mark = this.#take(PUNCTUATION);
    if (mark) return { kind: mark === '=>' ? ',' : (mark as ','), offset };
    const word = this.#take(WORD);
    if (word && !/^q[qw]?$/.test(word)) return { kind: 'word', text: word, offset };
    const operator = word ?? { "'": 'q', '"': 'qq' }[this.#text[offset]!];
    if (operator) return { kind: 'values', values: this.#quote(operator, offset), offset };
    const ahead = this.#text.slice(offset, offset + 7);
    const cause = LIKELY_CAUSES.find(([pattern]) => pattern.test(ahead))?.[1];
    return this.fail(offset, cause ?? `unexpected ${quoted([...ahead][0] ?? '')}: ${NEVER_RUN}`);
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.#text)?.[0];
    if (match) this.#offset += match.length;
    return match;
  }

  #quote(operator: string, start: number): string[] {
    this.#take(/\s*/y);
    const opener = this.#text[this.#offset++] ?? '';
    const closer = CLOSERS[opener] ?? opener;
    const from = this.#offset;
    for (let depth = 1; depth > 0; ) {
      const char = this.#text[this.#offset++];
      if (char === undefined) this.fail(start, 'this string is never closed');
      if (char === '\\') this.#offset++;
      else if (char === closer) depth--;
      else if (char === opener) depth++;
    }
    const body = this.#text.slice(from, this.#offset - 1).replace(/\r\n?/g, '\n');
    if (operator === 'qq') return [this.#unescape(body, start)];
    const text = body.replace(/\\([\s\S])/g, (pair, char) =>
      ['\\', opener, closer].includes(char) ? char : pair,
    );
    return operator === 'q' ? [text] : (text.match(/\S+/g) ?? []);
  }

  #unescape(body: string, start: number): string {
    return body.replace(ESCAPE, (match, long, named, short, char?: string) => {
      if (match[0] !== '\\') this.fail(start, `this string holds a variable: ${NEVER_RUN}`);
      const code = Number.parseInt(long ?? named ?? short, 16);
      if (code <= 0x10ffff) return String.fromCodePoint(code);
      if (char && !/[a-z\d]/i.test(char)) return char;
      const control = char === undefined ? undefined : CONTROLS[char];
      return control ?? this.fail(start, `the escape ${quoted(match)} is not supported`);
    });
  }
}

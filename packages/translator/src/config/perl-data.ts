import { quoted } from '@lexipo/utils';
import { NEVER_RUN, PerlTokens, type Token } from './perl-tokens.js';

const MAX_DEPTH = 100;
const CUT_OFF = 'the file ends too early: it is empty or was cut off, or a bracket is not closed';

class PerlDataParser {
  readonly #tokens: PerlTokens;
  #token: Token;

  constructor(text: string, filename: string | undefined) {
    this.#tokens = new PerlTokens(text, filename);
    this.#token = this.#tokens.next();
  }

  file(): unknown {
    if (this.#token.kind === 'word' && this.#token.text === 'return') this.#advance();
    const { offset } = this.#token;
    const values: unknown[] = [];
    this.#term(values, 0);
    while (this.#take(';'));
    if (this.#token.kind !== 'end') this.#unexpected('the end of the file');
    return values.length === 1 ? values[0] : this.#hash(values, offset);
  }

  #advance(): Token {
    const token = this.#token;
    this.#token = this.#tokens.next();
    return token;
  }

  #take(kind: Token['kind']): boolean {
    if (this.#token.kind !== kind) return false;
    this.#advance();
    return true;
  }

  #unexpected(expected: string): never {
    const token = this.#token;
    let message = `expected ${expected}`;
    if (token.kind === 'end') message = CUT_OFF;
    if (token.kind === 'word') message = `unexpected ${quoted(token.text)}: ${NEVER_RUN}`;
    return this.#tokens.fail(token.offset, message);
  }

  /** Appends one term's values: Perl flattens `qw` and parentheses into the list around them. */
  #term(values: unknown[], depth: number): void {
    this.#take('+');
    const token = this.#token;
    if (depth > MAX_DEPTH) {
      this.#tokens.fail(token.offset, `nested over ${MAX_DEPTH} levels deep`, 'config-limit');
    }
    if (this.#take('{')) values.push(this.#hash(this.#list([], '}', depth), token.offset));
    else if (this.#take('[')) values.push(this.#list([], ']', depth));
    else if (this.#take('(')) this.#list(values, ')', depth);
    else {
      if (token.kind === 'values') for (const value of token.values) values.push(value);
      else if (token.kind === 'word' && token.text === 'undef') values.push(null);
      else this.#unexpected('a value');
      this.#advance();
    }
  }

  #list(values: unknown[], closer: '}' | ']' | ')', depth: number): unknown[] {
    while (!this.#take(closer)) {
      if (this.#take(',')) continue;
      this.#term(values, depth + 1);
      const { kind } = this.#token;
      if (kind !== ',' && kind !== closer) this.#unexpected(`"," or "${closer}"`);
    }
    return values;
  }

  #hash(values: unknown[], offset: number): Record<string, unknown> {
    if (values.length % 2 === 1) this.#tokens.fail(offset, 'this hash has a key without a value');
    const pairs: [string, unknown][] = [];
    for (let index = 0; index < values.length; index += 2) {
      const key = values[index];
      if (typeof key === 'object') this.#tokens.fail(offset, 'a key of this hash is not a string');
      pairs.push([String(key), values[index + 1]]);
    }
    return Object.fromEntries(pairs);
  }
}

/** Reads one Perl value made of hashes, arrays, strings and numbers, without running anything. */
export function parsePerlData(text: string, filename?: string): unknown {
  return new PerlDataParser(text, filename).file();
}

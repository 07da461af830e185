import { Lexer } from '../../scanners/matcher/lexer.js';
import type { StringFault } from '../../scanners/matcher/syntax.js';
import { decodePythonString } from './strings.js';

const STRING_PREFIX = /^(?:u|ur|r?[bft]?|[bft]r)$/i;
const DECLARED_NAME = /\s+\w+/y;
const NAMED_ESCAPE = /\\N\{[^}\n'"]{0,99}\}/y;

/** These words may stand before a parenthesis, and are no functions. */
const OPERATOR_WORDS = new Set(['if', 'else', 'or', 'and', 'not', 'in']);

export class PythonLexer extends Lexer {
  protected override readWord(end: number): void {
    const word = this.text.slice(this.position, end);
    const next = this.text[end];
    if ((next === '"' || next === "'") && STRING_PREFIX.test(word)) this.#readString(word);
    else if (word === 'def') {
      // The parameters of `def _(message='')` are no call.
      this.emit('other', end + (this.match(DECLARED_NAME, end)?.[0].length ?? 0));
    } else this.emit(OPERATOR_WORDS.has(word) ? 'operator' : 'name', end, word);
  }

  protected override readToken(character: string): void {
    if (character === '"' || character === "'") this.#readString('');
    else if (character === '#') this.readComment(this.position + 1, this.endOfLine(this.position));
    else if (character === '\\') this.position++;
    else super.readToken(character);
  }

  #readString(prefix: string): void {
    const start = this.position;
    const open = start + prefix.length;
    const single = this.text.charAt(open);
    const quote = this.sees(single.repeat(3), open) ? single.repeat(3) : single;
    const from = open + quote.length;
    const isRaw = /r/i.test(prefix);
    const hasFields = /[ft]/i.test(prefix);
    let fault: StringFault | undefined;
    let close: number;
    if (hasFields) {
      this.position = from;
      fault = this.#readFields(quote, isRaw);
      close = this.sees(quote) ? this.position : -1;
    } else close = this.indexOfQuote(quote, from, quote.length === 3);
    if (close < 0) this.failUnclosed('string', start);
    this.emitString(start, close + quote.length, () => {
      const written = this.text.slice(from, close);
      const body = hasFields ? written.replace(/([{}])\1/g, '$1') : written;
      return fault ?? (isRaw ? body : decodePythonString(body));
    });
  }

  /** Moves to the end of an f-string, reads the code in its fields, and gives the first field. */
  #readFields(quote: string, isRaw: boolean): StringFault | undefined {
    const { text } = this;
    let fault: StringFault | undefined;
    while (this.position < text.length && !this.sees(quote)) {
      const start = this.position;
      const character = text[start];
      if (character === '\n' && quote.length === 1) break;
      if (character === '\\') this.position += this.#lengthOfEscape(isRaw);
      else if (this.sees('{{')) this.position += 2;
      else if (character === '{') {
        this.#readField(quote);
        fault ??= { kind: 'interpolation', text: text.slice(start, this.position) };
      } else this.position++;
    }
    return fault;
  }

  /** A backslash does not protect a brace. */
  #lengthOfEscape(isRaw: boolean): number {
    const named = isRaw ? null : this.match(NAMED_ESCAPE);
    return named?.[0].length ?? (this.sees('\\{') ? 1 : 2);
  }

  /** `{code}` or `{code:format}`, whose format is text with fields of its own. */
  #readField(quote: string): void {
    const { text, matcher, position: start } = this;
    this.emit('open', start + 1, '{');
    const { depth } = matcher;
    const isAtEndOfCode = (): boolean =>
      matcher.depth === depth && ':}'.includes(text.charAt(this.position));
    while (this.position < text.length && !isAtEndOfCode()) this.step();
    while (!this.sees('}')) {
      if (this.position >= text.length || this.sees(quote)) this.failUnclosed('"{"', start);
      if (this.sees('{')) this.#readField(quote);
      else this.position++;
    }
    this.emit('close', this.position + 1, '}');
  }
}

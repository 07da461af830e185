import type { Source } from '../model/origin.js';
import { SyntaxFault } from './syntax-fault.js';

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
const BACKSLASH = 0x5c;
const BAR = 0x7c;
const TILDE = 0x7e;

const SIMPLE_ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '"': '"',
  '\\': '\\',
  "'": "'",
  '?': '?',
  // Not C, but how popp's users write an escaped reference.
  '{': '\\{',
};
const BYTE_ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+))/y;
const LINE_SPLICE = /\\\r?\n/y;
const AFTER_LONE_CR = /[ \t]*(?:[#"$\r\n]|msg|$)/y;

/** The tokens of PO text. */
export class Scanner {
  readonly text: string;
  position: number;
  /** Whether the current line started with `#~`. */
  onObsoleteLine = false;
  /** Just after the closing quote of the last string read. */
  stringEnd = 0;
  readonly #source: Source;
  // Where the next LF, CR and backslash stand, so that no stretch of text is searched twice.
  #lineFeed = -1;
  #carriageReturn: number;
  #backslash = -1;
  #searchedFrom = 0;
  #sawRawBytes = false;

  /** `text` is the source's own, or an excerpt of it. */
  constructor(source: Source, text = source.text, position = 0) {
    this.#source = source;
    this.text = text;
    this.position = position;
    this.#carriageReturn = source.hasCarriageReturn ? -1 : text.length;
  }

  #find(char: string, from: number): number {
    const index = this.text.indexOf(char, from);
    this.#searchedFrom = from;
    return index < 0 ? this.text.length : index;
  }

  /** Goes to the start of a line that may have been passed. */
  rewind(lineStart: number): void {
    this.position = lineStart;
    this.onObsoleteLine = false;
    // A position is forgotten only if its character was passed. Otherwise a file without any CR
    // would be searched to its end again after each syntax error.
    const passed = this.text.slice(lineStart, this.#searchedFrom);
    if (passed.includes('\n')) this.#lineFeed = -1;
    if (passed.includes('\r')) this.#carriageReturn = -1;
    if (passed.includes('\\')) this.#backslash = -1;
  }

  /** Moves past white space and `#~` marks, and returns the next character; -1 at the end. */
  skipSpace(): number {
    const { text } = this;
    for (let at = this.position; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char === LF || char === CR) this.onObsoleteLine = false;
      else if (
        char === HASH &&
        text.charCodeAt(at + 1) === TILDE &&
        text.charCodeAt(at + 2) !== BAR
      ) {
        this.onObsoleteLine = true;
        at++;
      } else if (char !== SPACE && (char < TAB || char > CR)) {
        this.position = at;
        return char;
      }
    }
    this.position = text.length;
    return -1;
  }

  /** Where the line that holds `from` ends, before its line end. */
  endOfLine(from: number): number {
    if (this.#lineFeed < from) this.#lineFeed = this.#find('\n', from);
    if (this.#carriageReturn < from) this.#carriageReturn = this.#find('\r', from);
    // To GNU a lone CR is text. Here it ends the line if PO syntax follows it.
    while (this.#carriageReturn < this.#lineFeed - 1 && this.#source.lineEnd !== '\r') {
      AFTER_LONE_CR.lastIndex = this.#carriageReturn + 1;
      if (AFTER_LONE_CR.test(this.text)) break;
      this.#carriageReturn = this.#find('\r', this.#carriageReturn + 1);
    }
    return Math.min(this.#carriageReturn, this.#lineFeed);
  }

  /** The start of the next line if only blanks stand before it; otherwise `from`. */
  pastLineEnd(from: number): number {
    const { text } = this;
    for (let at = from; at < text.length; at++) {
      const char = text.charCodeAt(at);
      if (char === LF) return at + 1;
      if (char === CR) return text.charCodeAt(at + 1) === LF ? at + 2 : at + 1;
      if (char !== SPACE && char !== TAB) return from;
    }
    return text.length;
  }

  /** Moves past `word` if it is next. */
  take(word: string): boolean {
    if (!this.text.startsWith(word, this.position)) return false;
    this.position += word.length;
    return true;
  }

  /** Reads a run of adjacent strings, and stops at the token after it. Undefined without one. */
  readStrings(obsolete: boolean): string | undefined {
    let value: string | undefined;
    while (this.skipSpace() === QUOTE) {
      this.checkObsolete(obsolete);
      value = value === undefined ? this.#readString() : value + this.#readString();
    }
    if (!this.#sawRawBytes) return value;
    // The bytes of one character may be spread over two strings, or be only partly escaped.
    this.#sawRawBytes = false;
    const { escapeCodec } = this.#source;
    return value && escapeCodec.decode(escapeCodec.encode(value));
  }

  checkObsolete(obsolete: boolean): void {
    if (this.onObsoleteLine === obsolete) return;
    const message = 'some lines of this entry start with #~ and others do not';
    throw new SyntaxFault('po-mixed-obsolete', message, this.position);
  }

  #readString(): string {
    const { text } = this;
    let from = this.position + 1;
    let close = -1;
    let value = '';
    for (;;) {
      if (close < from) close = this.#find('"', from);
      if (this.#backslash < from) this.#backslash = this.#find('\\', from);
      if (this.#lineFeed < from) this.#lineFeed = this.#find('\n', from);
      const stop = Math.min(close, this.#backslash);
      if (this.#lineFeed <= stop) throw this.#unterminated();
      value += text.slice(from, stop);
      if (stop === close) break;
      const simple = SIMPLE_ESCAPES[text.charAt(stop + 1)];
      if (simple === undefined) {
        const [decoded, end] = this.#readRareEscape(stop);
        value += decoded;
        from = end;
      } else {
        value += simple;
        from = stop + 2;
      }
    }
    // Where CR alone ends lines, the search for LF above sees no line end.
    if (this.#source.lineEnd === '\r' && this.endOfLine(this.position) < close) {
      throw this.#unterminated();
    }
    this.position = this.stringEnd = close + 1;
    return value;
  }

  /** Octal and hex escapes are bytes of the file's charset, so a run of them is decoded whole. */
  #readRareEscape(start: number): [decoded: string, end: number] {
    const { text } = this;
    LINE_SPLICE.lastIndex = start;
    if (LINE_SPLICE.test(text)) return ['', LINE_SPLICE.lastIndex];
    const bytes: number[] = [];
    let end = start;
    while (text.charCodeAt(end) === BACKSLASH) {
      BYTE_ESCAPE.lastIndex = end;
      const [whole, octal, hex = ''] = BYTE_ESCAPE.exec(text) ?? [];
      if (!whole) break;
      bytes.push(octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(-2), 16));
      end += whole.length;
    }
    if (bytes.length > 0) {
      const decoded = this.#source.escapeCodec.decode(Uint8Array.from(bytes));
      this.#sawRawBytes ||= !decoded.isWellFormed();
      return [decoded, end];
    }
    if (start + 1 === text.length) throw this.#unterminated();
    const [character] = text.slice(start + 1, start + 3);
    const sequence = `\\${character}`;
    const message = `unknown escape ${sequence}; write \\\\ for a backslash`;
    throw new SyntaxFault('po-bad-escape', message, start);
  }

  #unterminated(): SyntaxFault {
    const message = 'unterminated string: the closing quote is missing on this line';
    return new SyntaxFault('po-unterminated-string', message, this.position);
  }
}

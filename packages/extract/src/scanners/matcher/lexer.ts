import { fail } from '@lexipo/utils';
import { refuseConflict } from '../conflict.js';
import { Findings } from '../findings.js';
import type { ScanOptions, ScanResult } from '../scanner.js';
import { CallMatcher } from './matcher.js';
import type { CallSyntax, Token } from './syntax.js';
import { tablesFor } from './tables.js';

/** The operators that would be misread as a part of a condition or of a named argument. */
const LONG_OPERATOR = /\?->|\?[?:]|::|->|[=!<>]=|=>/y;
const CONFLICT = /^<{7}(?: |$)/my;

const SPACE = 0x20;
const BACKSLASH = 0x5c;
const LINE_FEED = 0x0a;

const isBlank = (code: number): boolean => code > 0 && code <= SPACE;

/** A letter, a digit, `_`, or anything beyond ASCII. */
function isWordCharacter(code: number): boolean {
  const isLetter = (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a);
  return isLetter || (code >= 0x30 && code <= 0x39) || code === 0x5f || code >= 0x80;
}

/**
 * What the languages that descend from C share: names, numbers, brackets and operators. A subclass
 * reads its own strings and comments, in `readToken`.
 */
export class Lexer {
  protected readonly findings: Findings;
  protected readonly matcher: CallMatcher;
  protected readonly text: string;
  protected position = 0;

  constructor(findings: Findings, matcher: CallMatcher) {
    this.findings = findings;
    this.matcher = matcher;
    this.text = findings.text;
  }

  /** Hands every token of the text to the matcher. Throws a `LexipoError` for a fault in it. */
  run(): void {
    while (this.position < this.text.length) this.step();
    this.matcher.end();
  }

  /** Reads a token, a comment or a run of blanks. */
  protected step(): void {
    const { text, position } = this;
    const code = text.charCodeAt(position);
    if (isBlank(code)) {
      let end = position + 1;
      while (end < text.length && isBlank(text.charCodeAt(end))) end++;
      this.position = end;
    } else if (isWordCharacter(code)) this.readWord(this.endOfWord(position));
    else this.readToken(text.charAt(position));
  }

  /** Reads the name or the number that starts at the position. */
  protected readWord(end: number): void {
    this.emit('name', end, this.text.slice(this.position, end));
  }

  /** Reads what starts with any other character. */
  protected readToken(character: string): void {
    const next = this.position + 1;
    switch (character) {
      case '(':
      case '[':
      case '{':
        this.emit('open', next, character);
        break;
      case ')':
      case ']':
      case '}':
        this.emit('close', next, character);
        break;
      case ',':
        this.emit('comma', next);
        break;
      case '\0':
        this.#fail('a NUL byte outside a string: is the file binary, or UTF-16?', this.position);
        break;
      default:
        this.#readOperator(character);
    }
  }

  #readOperator(character: string): void {
    const { position } = this;
    if (character === '<' && this.match(CONFLICT)) {
      refuseConflict(this.findings.lines, position);
    }
    // Outside the calls of keywords it does not matter which operator this is.
    const long = this.matcher.isInKeywordCall ? this.match(LONG_OPERATOR) : null;
    const operator = long?.[0] ?? character;
    this.emit('operator', position + operator.length, operator);
  }

  /** Hands over the token from the position to `end`, and moves there. */
  protected emit(kind: Token['kind'], end: number, text = ''): void {
    this.matcher.feed({ kind, text, start: this.position, read: undefined, inner: undefined });
    this.position = end;
  }

  protected emitString(start: number, end: number, read: Token['read']): void {
    this.matcher.feed({ kind: 'string', text: '', start, read, inner: undefined });
    this.position = end;
  }

  /** Reads the code in a string, from the bracket at the position up to and with its partner. */
  protected readEmbeddedCode(): void {
    const { position: start, matcher } = this;
    const { depth } = matcher;
    this.emit('other', start);
    do this.step();
    while (matcher.depth > depth && this.position < this.text.length);
    if (matcher.depth > depth) this.failUnclosed(`"${this.text[start]}"`, start);
  }

  /** Reads the comment from the position to `end`. Its text is what stands between its marks. */
  protected readComment(from: number, to: number, end = to): void {
    this.findings.comments.addFromCode(this.text.slice(from, to), this.position, end);
    this.position = end;
  }

  /** Reads a comment in either of C's two forms. False if none starts at the position. */
  protected readSlashComment(): boolean {
    const { position } = this;
    if (this.sees('//')) this.readComment(position + 2, this.endOfLine(position));
    else if (this.sees('/*')) {
      const close = this.text.indexOf('*/', position + 2);
      if (close < 0) this.failUnclosed('comment', position);
      this.readComment(position + 2, close, close + 2);
    }
    return this.position > position;
  }

  protected sees(expected: string, at = this.position): boolean {
    return this.text.startsWith(expected, at);
  }

  /** With a sticky pattern the match at an offset, and with a global one the next from there. */
  protected match(pattern: RegExp, at = this.position): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  protected endOfWord(from: number): number {
    const { text } = this;
    let end = from;
    while (end < text.length && isWordCharacter(text.charCodeAt(end))) end++;
    return end;
  }

  protected endOfLine(from: number): number {
    const end = this.text.indexOf('\n', from);
    return end < 0 ? this.text.length : end;
  }

  /** The offset of the closing quote, past escapes. -1 if the text, or else the line, ends first. */
  protected indexOfQuote(quote: string, from: number, spansLines: boolean): number {
    const { text } = this;
    const first = quote.charCodeAt(0);
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === BACKSLASH) at++;
      else if (code === first && text.startsWith(quote, at)) return at;
      else if (code === LINE_FEED && !spansLines) break;
    }
    return -1;
  }

  protected failUnclosed(what: string, start: number): never {
    return this.#fail(`this ${what} is never closed`, start);
  }

  #fail(message: string, offset: number): never {
    return fail('source-syntax', message, this.findings.lines.locate(offset));
  }
}

/** The `scan` and `hasMarkers` of a language that has this lexer and syntax. */
export function codeScanner(
  LanguageLexer: typeof Lexer,
  syntax: CallSyntax,
): {
  scan(source: string, options: ScanOptions): ScanResult;
  hasMarkers(source: string, options: ScanOptions): boolean;
} {
  const hasMarkers = (source: string, options: ScanOptions): boolean =>
    tablesFor(syntax, options).mention.test(source);
  const scan = (source: string, options: ScanOptions): ScanResult => {
    // In UTF-16 without a BOM no keyword is seen, but its NUL bytes make the lexer say so.
    if (!hasMarkers(source, options) && !source.includes('\0'))
      return { messages: [], diagnostics: [] };
    const findings = new Findings(source, options);
    const lexer = new LanguageLexer(findings, new CallMatcher(findings, syntax, options));
    return findings.collectOrWarn(() => lexer.run());
  };
  return { scan, hasMarkers };
}

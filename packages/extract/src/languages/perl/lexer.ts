import type { LineIndex } from '@lexipo/utils';
import { refuseConflict } from '../../scanners/conflict.js';
import { type BracketRole, Brackets, roleOfBracket } from './brackets.js';
import { endOfName, endOfWord, isCurlyQuote, isDigit, isSpace, isWordStart } from './chars.js';
import { endOfVariable, skipAttributedVariables, skipClassHeader, skipSubHeader } from './names.js';
import { kindOfQuote, readHeredoc, readQuote } from './quotes.js';
import { type CommentHandler, Reader } from './reader.js';
import type { Body, Token, TokenKind } from './token.js';
import {
  classOfWord,
  declaresVariables,
  isDeclarator,
  isKey,
  isPrint,
  takesPackage,
} from './words.js';

/**
 * What may come next decides what `/`, `<`, `%`, `&` and `*` mean. After a word that is not built
 * in, only running the program would tell: then it is `either`, and the spacing decides.
 * A word in capitals is most likely a `constant`.
 */
type Expectation = 'term' | 'operator' | 'either' | 'constant';

export interface LexerOptions {
  /** The functions that mark messages: an apostrophe after one opens a string. */
  markers?: { has(name: string): boolean };
  onComment?: CommentHandler;
}

const NUMBER = /v?\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:\.\d+){0,99}(?:[eE][-+]?\d+|[xXbo][\da-fA-F_]+)?/y;
const VERSION = /v\d+\.\d/y;
const OPERATOR = /=[>~]|->|\+\+|--|\.\.\.?|\/\/|<<|<=>|>>|&&|\*\*|!~|[!-~]/y;
const FILE_TEST = /-[rwxoRWXOezsfdlpSbctugkTBAMC](?![\w:]|\s*=>)/y;
const POSTFIX_DEREFERENCE = /(?:\$#|[$@%&*])\*/y;
const HANDLE = /<<>>|<\$?[\w:]*>/y;
const GLOB = /<[^<>\n]*>/y;
const QUOTED_HEREDOC = /<<~?["'`]/y;
const CONFLICT = /(?<![^\n])<{7}(?!<)/y;
const FORMAT_HEADER = /[ \t]*(?:[\w:']+[ \t]*)?=[ \t]*(?:#.*)?(?=\n)/y;
/** A name, an attribute, or a signature and a block: anything else calls a sub named `method`. */
const METHOD_HEADER =
  /\s+\w+\s*(?:[({;]|:(?!:))|\s*:\s*lvalue\b|\s*\((?:[^()]|\([^()]{0,200}\)){0,2000}\)\s*\{/y;
const CLASS_HEADER = /\s+[A-Za-z_]\w*(?:::\w+)*(?:\s+v?\d[\d._]*)?\s*(?:[{;]|:(?!:))/y;
// In a function, as a pattern with Unicode properties at the top would slow every start.
const quoteBeforeSymbol = (): RegExp => /(?:q[qwrx]?|[msy]|tr)(?![\0-\x7f])(?=[\p{P}\p{S}])/uy;

/**
 * Splits Perl with LF line ends into tokens. Throws a `LexipoError` for syntax that it cannot read.
 */
export class PerlLexer {
  readonly brackets: Brackets;
  readonly #reader: Reader;
  readonly #markers: LexerOptions['markers'];
  #expect: Expectation = 'term';
  #previous: Token = { kind: 'operator', start: 0, end: 0, text: ';', body: undefined };
  /** The role of a bracket that opens right after the previous token, if that token implies one. */
  #nextRole: BracketRole | undefined;
  /** After `print` or `print(`, where a file handle may stand. */
  #atHandle = false;

  constructor(lines: LineIndex, { markers, onComment }: LexerOptions = {}) {
    this.#reader = new Reader(lines, onComment);
    this.brackets = new Brackets(this.#reader);
    this.#markers = markers;
  }

  next(): Token {
    const role = this.#nextRole;
    this.#nextRole = undefined;
    this.#reader.skipTrivia(this.#expect === 'operator');
    const token = this.#read(this.#reader.position, role);
    this.#atHandle =
      token.kind === 'word' ? isPrint(token.text) : this.#atHandle && token.text === '(';
    this.#previous = token;
    return token;
  }

  #token(kind: TokenKind, start: number, expect: Expectation, text = '', body?: Body): Token {
    this.#expect = expect;
    return { kind, start, end: this.#reader.position, text, body };
  }

  #read(start: number, role: BracketRole | undefined): Token {
    const reader = this.#reader;
    if (start === reader.text.length) return this.#end(start);
    const code = reader.text.charCodeAt(start);
    if (isDigit(code) || (code === 118 && reader.sees(VERSION))) {
      reader.take(NUMBER);
      return this.#token('number', start, 'operator');
    }
    if (isWordStart(code)) return this.#word(start);

    const char = reader.text.charAt(start);
    switch (char) {
      case ',':
      case ';':
        reader.position++;
        return this.#token('operator', start, 'term', char);
      case '(':
      case '[':
      case '{':
        reader.position++;
        this.brackets.open(start, roleOfBracket(char, role, this.#previous));
        return this.#token('open', start, 'term', char);
      case ')':
      case ']':
      case '}': {
        reader.position++;
        const closed = this.brackets.close(start);
        if (closed === 'subscript') this.#nextRole = closed;
        return this.#token('close', start, closed === 'block' ? 'term' : 'operator', char);
      }
      case '$':
      case '@':
        return this.#variable(start);
      case '%':
      case '*':
      case '&':
        return this.#isSigil(char, start) ? this.#variable(start) : this.#operator(start);
      case '"':
        return this.#quote('qq', start);
      case "'":
        return this.#quote('q', start);
      case '`':
        return this.#quote('qx', start);
      case '/':
        return this.#startsTerm(start) ? this.#quote('m', start) : this.#operator(start);
      case '<':
        return this.#angle(start);
      case '-':
        if (this.#expect === 'operator' || !reader.take(FILE_TEST)) return this.#operator(start);
        return this.#token('operator', start, 'either', '-X');
      case '\x04':
      case '\x1a':
        return this.#end(start);
      default:
        return this.#operator(start);
    }
  }

  #end(start: number): Token {
    this.brackets.checkClosed();
    this.#reader.position = this.#reader.text.length;
    return this.#token('end', start, 'term');
  }

  /** When in doubt, `word /x` starts a term; `word / x`, `word/x` and `word // x` do not. */
  #startsTerm(start: number): boolean {
    if (this.#expect === 'term' || this.#expect === 'operator') return this.#expect === 'term';
    if (this.#expect === 'constant' && this.#reader.text[start] === '/') return false;
    const next = this.#reader.text.charAt(start + 1);
    return start > this.#previous.end && !/[\s/=]/.test(next);
  }

  #isSigil(char: string, start: number): boolean {
    const { text } = this.#reader;
    if (this.#previous.text === '->') return true;
    if (this.#expect === 'operator' || isSpace(text.charCodeAt(start + 1))) return false;
    if (text[start + 1] === '{') return true;
    if (char === '&') return false;
    if (isWordStart(text.charCodeAt(start + 1))) return this.#startsTerm(start);
    return this.#expect === 'term' && this.#previous.kind !== 'word';
  }

  #variable(start: number): Token {
    const reader = this.#reader;
    if (this.#previous.text !== '->' || !reader.take(POSTFIX_DEREFERENCE)) {
      reader.position = endOfVariable(reader, start, this.brackets.inSignature);
    }
    this.#nextRole = 'subscript';
    return this.#token('variable', start, this.#atHandle ? 'either' : 'operator');
  }

  #quote(operator: string, start: number): Token {
    const body = readQuote(this.#reader, operator, start);
    return this.#token(kindOfQuote(operator), start, 'operator', '', body);
  }

  #angle(start: number): Token {
    const reader = this.#reader;
    if (reader.sees(CONFLICT)) refuseConflict(reader.lines, start);
    const isValue = this.#expect === 'operator';
    // `BIT<<SHIFT` shifts, but `print OUT<<END` and `die<<END` are heredocs.
    const shifts = isValue || (start === this.#previous.end && this.#expect === 'constant');
    const body = shifts && !reader.sees(QUOTED_HEREDOC) ? undefined : readHeredoc(reader);
    if (body) return this.#token('string', start, 'operator', '', body);
    if (!isValue && (reader.take(HANDLE) || (this.#startsTerm(start) && reader.take(GLOB)))) {
      return this.#token('pattern', start, 'operator');
    }
    return this.#operator(start);
  }

  #operator(start: number): Token {
    const reader = this.#reader;
    const text = reader.take(OPERATOR)?.[0] ?? refuseCharacter(reader, start);
    if (text === '->') this.#nextRole = 'subscript';
    const isSigil = text === '&' && this.#expect !== 'operator';
    const expect = text === '++' || text === '--' ? this.#expect : 'term';
    return this.#token('operator', start, expect, isSigil ? '&name' : text);
  }

  #word(start: number): Token {
    const reader = this.#reader;
    const before = this.#previous.text;
    let end = endOfWord(reader.text, start);
    let word = reader.text.slice(start, end);
    let wordClass = classOfWord(word);
    const isMethod = before === '->' || before === '&name';
    // A delimiter beyond ASCII, as in `q§…§`, has passed for a part of the word.
    const operator = wordClass || isMethod ? undefined : reader.take(quoteBeforeSymbol())?.[0];
    if (operator) return this.#quote(operator, start);
    const next = reader.text[end];
    // In `q'…'`, `s::x:` and `print'…'` the punctuation is no package separator.
    const mayContinue =
      next === "'"
        ? !wordClass && !this.#markers?.has(word)
        : next === ':' && wordClass !== 'quote';
    if (mayContinue) {
      end = endOfName(reader.text, start);
      word = reader.text.slice(start, end);
      wordClass = classOfWord(word.replace(/^CORE::/, ''));
    }
    reader.position = end;

    if (isMethod)
      return this.#token('method', start, before === '->' ? 'operator' : 'either', word);
    if (isKey(reader.text, end, before)) return this.#token('key', start, 'operator', word);
    if (this.#previous.kind === 'class') {
      skipClassHeader(reader);
      return this.#token('word', start, 'term', word);
    }
    if (wordClass === 'quote') {
      const isName = takesPackage(before) || (before === ':' && reader.text.endsWith('::', start));
      return isName ? this.#token('word', start, 'either', word) : this.#quote(word, start);
    }
    if (word === 'class' && /^[;{}]$/.test(before) && reader.sees(CLASS_HEADER)) {
      return this.#token('class', start, 'term', word);
    }
    if (word === 'format' && reader.take(FORMAT_HEADER)) {
      return this.#token('pattern', start, 'term', '', reader.format(start));
    }
    if (declaresVariables(word) && skipAttributedVariables(reader)) {
      return this.#token('variable', start, 'operator');
    }
    if (wordClass === 'end') return this.#end(start);
    if (wordClass === 'value') return this.#token('word', start, 'operator', word);
    if (wordClass || this.#declaresSub(word) || this.#expect === 'operator') {
      return this.#token('word', start, 'term', word);
    }
    const isConstant = !this.#atHandle && /(?:^|:)[A-Z\d_]+$/.test(word);
    return this.#token('word', start, isConstant ? 'constant' : 'either', word);
  }

  /** Passes the parts of a declaration that are not code. */
  #declaresSub(word: string): boolean {
    const reader = this.#reader;
    if (word !== 'sub' && !(isDeclarator(word) && reader.sees(METHOD_HEADER))) return false;
    if (skipSubHeader(reader)) this.#nextRole = 'signature';
    return true;
  }
}

function refuseCharacter(reader: Reader, offset: number): never {
  const message = isCurlyQuote(reader.text.charCodeAt(offset))
    ? 'a curly quote cannot delimit a string: use " or \''
    : 'a control character outside a string: is the file binary, UTF-16 or terminal output?';
  return reader.fail(message, offset);
}

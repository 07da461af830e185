// Twig's syntax comes from Jinja's. They differ in their strings, and in the white space that they drop.
import { fail } from '@lexipo/utils';
import { Lexer } from '../../scanners/matcher/lexer.js';
import type { Token } from '../../scanners/matcher/syntax.js';
import type { Piece, Tag } from './pieces.js';

const OPENER = /\{([{%#])([-+~]?)/g;
/** The tokens of a tag are kept until it closes, so their number needs a bound. */
const MAX_TOKENS_IN_TAG = 500_000;

/** One side of a tag: the `%` of `{%-` or `-%}`, and its `-`. */
export interface TagEdge {
  sign: string;
  modifier: string;
}

/** Splits a template into text and tags, and each tag into tokens. */
export abstract class TagLexer extends Lexer {
  /** The statement whose body is text, whatever it holds. */
  protected abstract readonly rawTag: string;
  protected tokens: Token[] = [];
  /** How many brackets are open in the tag. */
  protected depth = 0;

  /**
   * Where the text before a tag ends, after the engine has trimmed the white space that `{%-` asks.
   */
  protected abstract endOfTextBefore(tagStart: number, edge: TagEdge): number;
  /** Where the text after a tag starts, likewise trimmed. The position is at the tag's end. */
  protected abstract startOfTextAfter(edge: TagEdge): number;
  /** Reads the string that starts at the position. */
  protected abstract readString(quote: string): void;

  *pieces(): Generator<Piece> {
    const endOfRaw = new RegExp(String.raw`\{(%)([-+~]?)(?=\s*end${this.rawTag}\b)`, 'g');
    let raw: Tag | undefined;
    for (let opener = this.match(OPENER); opener; opener = this.match(raw ? endOfRaw : OPENER)) {
      const { 0: written, 1: sign = '', 2: modifier = '', index: start } = opener;
      const end = this.endOfTextBefore(start, { sign, modifier });
      yield { kind: 'text', text: this.text.slice(this.position, end) };
      this.position = start + written.length;
      const tag = sign === '#' ? this.#readComment(start) : this.#readTag(start, sign);
      if (raw) raw = undefined;
      else if (tag?.name === this.rawTag) raw = tag;
      else if (tag) yield tag;
    }
    if (raw) this.failUnclosed(`{% ${this.rawTag} %}`, raw.start);
  }

  /** The offset before `end`, and after the position, at which a run of these characters starts. */
  protected startOfRun(character: RegExp, end: number): number {
    let start = end;
    while (start > this.position && character.test(this.text.charAt(start - 1))) start--;
    return start;
  }

  /** The end of what a sticky pattern matches at the position. */
  protected endOf(pattern: RegExp): number {
    return this.position + (this.match(pattern)?.[0].length ?? 0);
  }

  #readComment(start: number): undefined {
    const close = this.text.indexOf('#}', this.position);
    if (close < 0) this.failUnclosed('comment', start);
    const body = this.text.slice(this.position, close);
    const modifier = /^[-+~]$/.exec(body.slice(-1))?.[0] ?? '';
    this.position = close + '#}'.length;
    // As in Babel, a comment goes to the next message, however far that is.
    const words = body.slice(0, body.length - modifier.length);
    this.findings.comments.add(words, start, this.position, this.text.length);
    this.position = this.startOfTextAfter({ sign: '#', modifier });
  }

  #readTag(start: number, sign: string): Tag {
    const from = this.position;
    const closer = sign === '%' ? /([-+~]?)%\}/y : /([-~]?)\}\}/y;
    this.tokens = [];
    this.depth = 0;
    let close = this.match(closer);
    while (!close) {
      if (this.position >= this.text.length) this.failUnclosed(`"{${sign}"`, start);
      this.step();
      if (this.depth <= 0) close = this.match(closer);
    }
    const code = this.text.slice(from, this.position).trim();
    this.position += close[0].length;
    this.position = this.startOfTextAfter({ sign, modifier: close[1] ?? '' });
    const { tokens } = this;
    if (sign !== '%') return { kind: 'output', start, code, name: '', tokens };
    return { kind: 'statement', start, code, name: tokens[0]?.text ?? '', tokens };
  }

  protected override readToken(character: string): void {
    if (character === '"' || character === "'") this.readString(character);
    else super.readToken(character);
  }

  protected override emit(kind: Token['kind'], end: number, text = ''): void {
    if (kind === 'open') this.depth++;
    else if (kind === 'close') this.depth--;
    this.#keep({ kind, text, start: this.position }, end);
  }

  protected override emitString(start: number, end: number, read: Token['read']): void {
    this.#keep({ kind: 'string', text: '', start, read }, end);
  }

  #keep(token: Token, end: number): void {
    this.tokens.push(token);
    if (this.tokens.length > MAX_TOKENS_IN_TAG) {
      const message = `a tag has more than ${MAX_TOKENS_IN_TAG} tokens, or is never closed`;
      fail('source-too-large', message, this.findings.lines.locate(token.start));
    }
    this.position = end;
  }
}

/** The text of a token that is a plain string. */
export function literalOf(token: Token | undefined): string | undefined {
  const value = token?.read?.();
  return typeof value === 'string' ? value : undefined;
}

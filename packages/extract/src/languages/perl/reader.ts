import { fail, type LineIndex, quoted } from '@lexipo/utils';
import { BACKSLASH, EQUALS, endOfLine, HASH, isLetter, isSpace, LINE_FEED } from './chars.js';
import type { Body } from './token.js';

export type CommentHandler = (text: string, start: number, end: number) => void;

const POD_COMMAND = /=(?:head\d|pod|over|item|back|begin|end|for|encoding|cut)\b/y;
const POD_END = /\n=cut(?![a-zA-Z])/g;
const FORMAT_END = /\n\.[ \t]*(?=\n|$)/g;

/** A position in Perl source, and the constructs that can be passed without knowing any grammar. */
export class Reader {
  readonly text: string;
  readonly lines: LineIndex;
  position = 0;
  readonly #onComment: CommentHandler | undefined;
  /** The line end after which the pending heredocs stand, and the line end that closes them. */
  #heredocsFrom = -1;
  #heredocsTo = -1;
  /** Whether the file asks for Perl's feature that pairs delimiters beyond ASCII. */
  #pairsMore: boolean | undefined;

  constructor(lines: LineIndex, onComment?: CommentHandler) {
    this.text = lines.text;
    this.lines = lines;
    this.#onComment = onComment;
  }

  fail(message: string, offset: number): never {
    return fail('perl-syntax', message, this.lines.locate(offset));
  }

  failUnclosed(what: string, offset: number): never {
    const message = `${what} never ends: is the file cut off, or its end missing?`;
    return fail('perl-unclosed', message, this.lines.locate(offset));
  }

  /** Tries a sticky expression at the position, and moves past what it matches. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  sees(pattern: RegExp, offset = this.position): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  /** Passes whitespace, comments, POD and heredoc bodies. After a value, `=word` may assign. */
  skipTrivia(afterValue = false): void {
    const { text } = this;
    let at = this.position;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) at = (at === this.#heredocsFrom ? this.#heredocsTo : at) + 1;
      else if (isSpace(code)) at++;
      else if (code === HASH) at = this.#comment(at);
      else if (code === EQUALS && this.#startsPod(at, afterValue)) at = this.#endOfPod(at);
      else break;
    }
    this.position = Math.min(at, text.length);
  }

  /** Reads from the opening delimiter at the position to just after its partner. */
  delimited(style: Body['style'], what: string, start: number): Body {
    const { text } = this;
    const opener = text.charAt(this.position);
    const closer = this.#closerOf(opener);
    const open = opener.charCodeAt(0);
    const close = closer.charCodeAt(0);
    const from = this.position + 1;
    for (let at = from, depth = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === close) {
        if (depth-- > 0) continue;
        this.position = at + 1;
        return { from, to: at, style, delimiters: opener + closer };
      }
      if (code === open) depth++;
      else if (code === BACKSLASH) at++;
      else if (at === this.#heredocsFrom) at = this.#heredocsTo;
    }
    return this.failUnclosed(what, start);
  }

  /** Finds the body of a heredoc that starts at `start`, and has `skipTrivia` jump over it. */
  heredoc(terminator: string, style: Body['style'], indented: boolean, start: number): Body {
    const { text } = this;
    if (this.#heredocsFrom < this.position) {
      this.#heredocsFrom = this.#heredocsTo = endOfLine(text, this.position);
    }
    const from = this.#heredocsTo + 1;
    const trimmed = terminator.trim();
    let padded: number | undefined;
    for (let to = from; to < text.length; to = this.#heredocsTo + 1) {
      this.#heredocsTo = endOfLine(text, to);
      const line = text.slice(to, this.#heredocsTo);
      if (line.trim() !== trimmed) continue;
      if (indented ? line.endsWith(terminator) : line === terminator) {
        const indent = line.slice(0, line.length - terminator.length);
        return { from, to, style, delimiters: '', indent };
      }
      padded ??= to;
    }
    if (padded !== undefined) {
      this.fail(
        `the whitespace around ${quoted(terminator)} keeps it from ending its heredoc`,
        padded,
      );
    }
    return this.failUnclosed(`the heredoc ${quoted(terminator)}`, start);
  }

  /** Reads the lines of a `format`, from the end of its first line. */
  format(start: number): Body {
    const from = this.position;
    const end = this.take(FORMAT_END) ?? this.failUnclosed('this format', start);
    return { from, to: end.index, style: 'format', delimiters: '' };
  }

  #closerOf(opener: string): string {
    if (opener < '\x80') return ')]}>'['([{<'.indexOf(opener)] ?? opener;
    this.#pairsMore ??= this.text.includes('extra_paired_delimiters');
    if (!this.#pairsMore) return opener;
    // Unicode puts nearly every closing bracket right after its opening one.
    const next = String.fromCharCode(opener.charCodeAt(0) + 1);
    const bracket = /\p{Ps}\p{Pe}/u.test(opener + next) ? next : opener;
    return '»«›‹”“’‘'['«»‹›“”‘’'.indexOf(opener)] ?? bracket;
  }

  #comment(start: number): number {
    const end = endOfLine(this.text, start);
    this.#onComment?.(this.text.slice(start, end).replace(/^#+/, ''), start, end);
    return end;
  }

  #startsPod(at: number, afterValue: boolean): boolean {
    if (at > 0 && this.text.charCodeAt(at - 1) !== LINE_FEED) return false;
    return afterValue ? this.sees(POD_COMMAND, at) : isLetter(this.text.charCodeAt(at + 1));
  }

  #endOfPod(start: number): number {
    return this.sees(POD_END, start) ? endOfLine(this.text, POD_END.lastIndex) : this.text.length;
  }
}

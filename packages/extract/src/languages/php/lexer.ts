import { Lexer } from '../../scanners/matcher/lexer.js';
import type { StringFault } from '../../scanners/matcher/syntax.js';
import { decodeDoubleQuoted, decodeSingleQuoted, dedent } from './strings.js';

/** A bare `<?` opens code too, unless it starts an instruction of XML, such as `<?xml`. */
const OPEN_TAG = /<\?(?:php(?!\w)|=|(?!xml|mso-))/gi;
const END_OF_LINE_COMMENT = /\n|\?>|$/g;
const HEREDOC_START = /<<<[ \t]*(["']?)([A-Za-z_\x80-\uffff][\w\x80-\uffff]*)\1[ \t]*\n/y;
const INDENTATION = /[ \t]*/y;
const VARIABLE = /\$[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y;
const DECLARED_NAME = /\s+&?\s*\w+/y;

export class PhpLexer extends Lexer {
  override run(): void {
    this.#skipHtml();
    super.run();
  }

  #skipHtml(): void {
    const tag = this.match(OPEN_TAG);
    const end = tag ? tag.index + tag[0].length : this.text.length;
    this.findings.comments.passOver(this.position, end);
    this.emit('other', end);
  }

  protected override readWord(end: number): void {
    const word = this.text.slice(this.position, end);
    if (word === 'function') {
      // The parameters of `function __($text = '')` are no call.
      this.emit('other', end + (this.match(DECLARED_NAME, end)?.[0].length ?? 0));
    } else if (word === '__halt_compiler') this.position = this.text.length;
    else if ((word === 'b' || word === 'B') && /['"<]/.test(this.text.charAt(end))) {
      this.position = end;
    } else this.emit('name', end, word);
  }

  protected override readToken(character: string): void {
    const { position } = this;
    if (character === '$') {
      const end = this.endOfWord(position + 1);
      this.emit('name', end, this.text.slice(position, end));
    } else if (character === "'") this.#readSingleQuoted();
    else if (character === '"' || character === '`') this.#readDoubleQuoted(character);
    else if (character === '#' && !this.sees('#[')) this.#readLineComment(position + 1);
    else if (character === '/' && this.sees('//')) this.#readLineComment(position + 2);
    else if (character === '/' && this.sees('/*')) this.readSlashComment();
    else if (character === '?' && this.sees('?>')) this.#skipHtml();
    else if (character !== '<' || !this.#readHeredoc()) super.readToken(character);
  }

  /** `?>` ends the code even in such a comment. */
  #readLineComment(from: number): void {
    this.readComment(from, this.match(END_OF_LINE_COMMENT, from)?.index ?? this.text.length);
  }

  #readSingleQuoted(): void {
    const start = this.position;
    const close = this.indexOfQuote("'", start + 1, true);
    if (close < 0) this.failUnclosed('string', start);
    this.emitString(start, close + 1, () => decodeSingleQuoted(this.text.slice(start + 1, close)));
  }

  #readDoubleQuoted(quote: string): void {
    const start = this.position++;
    const fault = this.#readTemplate(() => this.text[this.position] === quote);
    const close = this.position;
    if (close >= this.text.length) this.failUnclosed('string', start);
    if (quote === '`') this.emit('other', close + 1);
    else {
      const read = () => fault ?? decodeDoubleQuoted(this.text.slice(start + 1, close), false);
      this.emitString(start, close + 1, read);
    }
  }

  #readHeredoc(): boolean {
    const start = this.position;
    const [opening, quote, label] = this.match(HEREDOC_START) ?? [];
    if (opening === undefined || label === undefined) return false;
    const from = start + opening.length;
    const indentation = (): string => this.match(INDENTATION)?.[0] ?? '';
    const isAtLabel = (): boolean => {
      if (this.text[this.position - 1] !== '\n') return false;
      const at = this.position + indentation().length;
      return this.sees(label, at) && this.endOfWord(at) === at + label.length;
    };
    const isNowdoc = quote === "'";
    this.position = from;
    const fault = isNowdoc ? this.#skipLines(isAtLabel) : this.#readTemplate(isAtLabel);
    const to = this.position;
    if (to >= this.text.length) this.failUnclosed('heredoc', start);
    const indent = indentation();
    this.emitString(start, to + indent.length + label.length, () => {
      const body = dedent(this.text.slice(from, to), indent);
      return isNowdoc ? body : (fault ?? decodeDoubleQuoted(body, true));
    });
    return true;
  }

  #skipLines(isAtEnd: () => boolean): undefined {
    while (this.position < this.text.length && !isAtEnd()) {
      this.position = this.endOfLine(this.position) + 1;
    }
  }

  /** Moves to the end of a text that may have variables, reads the code in it, and gives the first. */
  #readTemplate(isAtEnd: () => boolean): StringFault | undefined {
    const { text } = this;
    let fault: StringFault | undefined;
    while (this.position < text.length && !isAtEnd()) {
      const start = this.position;
      const character = text[start];
      let variable: string | undefined;
      if ((character === '{' && this.sees('{$')) || (character === '$' && this.sees('${'))) {
        if (character === '$') this.position++;
        this.readEmbeddedCode();
        variable = text.slice(start, this.position);
      } else {
        if (character === '$') variable = this.match(VARIABLE)?.[0];
        this.position += character === '\\' ? 2 : 1;
      }
      if (variable !== undefined) fault ??= { kind: 'interpolation', text: variable };
    }
    return fault;
  }
}

import { Lexer } from '../../scanners/matcher/lexer.js';
import type { StringFault } from '../../scanners/matcher/syntax.js';
import { decodeCString } from '../c/strings.js';

const CHARACTER = /'(?:\\.|[^\\'\n]){1,16}'/y;
const VARIABLE = /\$\w*/y;
/** A slash starts a regular expression only where an operand is due. */
const BEFORE_OPERAND = /(?<=(?:[=(,[{?:;!&|+]|\breturn)\s{0,200})/y;

export class ValaLexer extends Lexer {
  protected override readToken(character: string): void {
    const { position } = this;
    if (character === '"') this.#readString();
    else if (character === '@' && this.sees('@"')) this.#readTemplate();
    else if (character === "'")
      this.emit('other', position + (this.match(CHARACTER)?.[0].length ?? 1));
    else if (character === '#') this.position = this.endOfLine(position);
    else if (character === '/') this.#readSlash();
    // The branches of an `#if` may leave these without a partner.
    else if ('{}[]'.includes(character)) this.emit('other', position + 1);
    else super.readToken(character);
  }

  #readSlash(): void {
    if (this.readSlashComment()) return;
    const isPattern = this.match(BEFORE_OPERAND) !== null;
    const close = isPattern ? this.indexOfQuote('/', this.position + 1, false) : this.position;
    if (close < 0) this.failUnclosed('regular expression', this.position);
    this.emit('other', close + 1);
  }

  /** `"""…"""` has no escapes, and may end in further quotes of its own. */
  #indexOfVerbatimEnd(from: number): number {
    let close = this.text.indexOf('"""', from);
    while (close >= 0 && this.text[close + 3] === '"') close++;
    return close;
  }

  #readString(): void {
    const start = this.position;
    const isVerbatim = this.sees('"""');
    const length = isVerbatim ? 3 : 1;
    const from = start + length;
    const close = isVerbatim ? this.#indexOfVerbatimEnd(from) : this.indexOfQuote('"', from, true);
    if (close < 0) this.failUnclosed('string', start);
    this.emitString(start, close + length, () => {
      const body = this.text.slice(from, close);
      return isVerbatim ? body : decodeCString(body);
    });
  }

  /** `@"…"`, in which `$name` and `$(code)` are filled in, and `$$` is a dollar. */
  #readTemplate(): void {
    const { text, position: start } = this;
    const quote = this.sees('@"""') ? '"""' : '"';
    const from = start + 1 + quote.length;
    let fault: StringFault | undefined;
    this.position = from;
    while (!this.sees(quote)) {
      const at = this.position;
      if (at >= text.length) this.failUnclosed('string', start);
      if (this.sees('$$') || (quote === '"' && this.sees('\\'))) this.position += 2;
      else if (!this.sees('$')) this.position++;
      else {
        this.position += this.match(VARIABLE)?.[0].length ?? 1;
        if (this.sees('$(', at)) this.readEmbeddedCode();
        fault ??= { kind: 'interpolation', text: text.slice(at, this.position) };
      }
    }
    const close = this.position;
    this.emitString(start, close + quote.length, () => {
      const body = text.slice(from, close).replaceAll('$$', '$');
      return fault ?? (quote === '"' ? decodeCString(body) : body);
    });
  }
}

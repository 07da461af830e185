import { Lexer } from '../../scanners/matcher/lexer.js';
import { decodeCString } from './strings.js';

const STRING_PREFIX = /^(?:u8|[uUL])?R?$/;
const RAW_START = /"([^\s()\\]{0,16})\(/y;
const DIRECTIVE = /#[ \t]*([a-z_]*)[ \t]*(0(?!\w))?/y;
const CHARACTER = /'(?:\\.|[^\\'\n]){1,16}'/y;
/** gettext looks such a macro of <inttypes.h> up by its name, which makes one msgid for all systems. */
const INTEGER_FORMAT = /^PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/;

/** Reads C and C++ as they stand, without a preprocessor, so the body of a `#define` is code too. */
export class CLexer extends Lexer {
  /** For each open `#if`, whether this is the text under an `#if 0`, which need not be code. */
  readonly #isDisabled: boolean[] = [];

  protected override readWord(end: number): void {
    const word = this.text.slice(this.position, end);
    if (this.text[end] === '"' && STRING_PREFIX.test(word)) this.#readString(word);
    else if (word.startsWith('PRI') && INTEGER_FORMAT.test(word)) {
      this.emitString(this.position, end, () => `<${word}>`);
    } else if (this.text[end] === "'" && /^\d/.test(word)) this.#readNumberWithSeparators(end);
    else this.emit('name', end, word);
  }

  /** `1'000'000` has no character constant in it. */
  #readNumberWithSeparators(firstEnd: number): void {
    let end = firstEnd;
    while (this.text[end] === "'" && this.endOfWord(end + 1) > end + 1)
      end = this.endOfWord(end + 1);
    this.emit('other', end);
  }

  protected override readToken(character: string): void {
    const next = this.position + 1;
    switch (character) {
      case '"':
        this.#readString('');
        break;
      case "'":
        this.emit('other', this.position + (this.match(CHARACTER)?.[0].length ?? 1));
        break;
      case '#':
        this.#readDirective();
        break;
      case '\\':
        this.position = next;
        break;
      // The branches of an `#if` often leave these without a partner, and no keyword needs them.
      case '{':
      case '}':
      case '[':
      case ']':
        this.emit('other', next);
        break;
      default:
        if (character !== '/') super.readToken(character);
        else if (this.sees('//')) this.readComment(next + 1, this.#endOfLogicalLine());
        else if (!this.readSlashComment()) super.readToken(character);
    }
  }

  /** A backslash at the end of a line joins the next to it. */
  #endOfLogicalLine(): number {
    let end = this.endOfLine(this.position);
    while (this.text[end - 1] === '\\' && end < this.text.length) end = this.endOfLine(end + 1);
    return end;
  }

  #readDirective(): void {
    const { text, position: start } = this;
    let before = start - 1;
    while (text[before] === ' ' || text[before] === '\t') before--;
    const [written = '#', name = '', zero] = this.match(DIRECTIVE) ?? [];
    const startsLine = before < 0 || (text[before] === '\n' && text[before - 1] !== '\\');
    if (!startsLine || name === 'define') {
      this.emit('other', start + (startsLine ? written.length : 1));
      return;
    }
    const kind = /^(?:if|elif|else|endif)/.exec(name)?.[0];
    const disabled = this.#isDisabled;
    if (kind !== undefined && kind !== 'if') disabled.pop();
    if (kind !== undefined && kind !== 'endif')
      disabled.push(zero !== undefined || !!disabled.at(-1));
    if (kind !== undefined) this.emit('operator', start, `#${kind}`);
    this.#skipDirective();
  }

  /** A comment may start in a directive and end on a later line. */
  #skipDirective(): void {
    let end = this.#endOfLogicalLine();
    while (this.position < end) {
      if (this.sees('"')) {
        const close = this.indexOfQuote('"', this.position + 1, false);
        this.position = close < 0 ? end : close + 1;
      } else if (!this.readSlashComment()) this.position++;
      else if (this.position > end) end = this.#endOfLogicalLine();
    }
  }

  #readString(prefix: string): void {
    const start = this.position;
    const open = start + prefix.length;
    const raw = prefix.endsWith('R') ? this.match(RAW_START, open) : null;
    const from = open + (raw?.[0].length ?? 1);
    const closer = raw ? `)${raw[1]}"` : '"';
    const close = raw ? this.text.indexOf(closer, from) : this.indexOfQuote('"', from, false);
    if (close >= 0) {
      this.emitString(start, close + closer.length, () => {
        const body = this.text.slice(from, close);
        return raw ? body : decodeCString(body, prefix !== '' && prefix !== 'u8');
      });
    } else if (!raw && this.#isDisabled.at(-1)) this.emit('other', this.#endOfLogicalLine());
    else this.failUnclosed('string', start);
  }
}

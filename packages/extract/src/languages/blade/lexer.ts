import { indexOfConflict, refuseConflict } from '../../scanners/conflict.js';
import { PhpLexer } from '../php/lexer.js';

const COMPONENT_ATTRIBUTE = String.raw`(?<=\s):[\w.:-]+=["']`;
const DIRECTIVE = String.raw`(?<![\w@])@\w+`;
/** Where PHP may start, and the tags of HTML, which tell whose attributes follow. */
const CODE_OR_TAG_START = new RegExp(
  String.raw`\{\{--|@?\{\{\{?|@?\{!!|<\?(?:php\b|=)|<[a-z][\w:.-]*|${COMPONENT_ATTRIBUTE}|${DIRECTIVE}`,
  'gi',
);
const CLOSERS: Readonly<Record<string, string>> = {
  '{{--': '--}}',
  '{{{': '}}}',
  '{{': '}}',
  '{!!': '!!}',
  '@verbatim': '@endverbatim',
  '@php': '@endphp',
};
const ARGUMENTS = /[ \t]*\(/y;
const CONTROL_DIRECTIVE =
  /^@(?:if|elseif|unless|for|foreach|forelse|while|switch|case|php|json|js)$/;
/** Any other name is a directive only if PHP follows it, unlike in "@home (that's Leeds)". */
const LOOKS_LIKE_CODE = /[ \t]*\(\s*(?:[$'"[!(\d\\]|[\w\\]+\s*(?:\(|::|\)|:\s*[$'"[_]))/y;

/** Finds the pieces of PHP in a Blade template, and reads those. */
export class BladeLexer extends PhpLexer {
  /** Where the last piece of PHP or the last comment ended. */
  #endOfCode = 0;
  /** The end of the piece that is being read. Blade finds it before PHP sees any comment or string. */
  #limit = Number.POSITIVE_INFINITY;
  #isInComponentTag = false;

  override run(): void {
    const conflict = indexOfConflict(this.text);
    if (conflict >= 0) refuseConflict(this.findings.lines, conflict);
    for (let found = this.match(CODE_OR_TAG_START); found; found = this.match(CODE_OR_TAG_START)) {
      this.position = found.index + found[0].length;
      this.#readAfter(found[0], found.index);
    }
    this.matcher.end();
  }

  #readAfter(found: string, start: number): void {
    const isCall = found.startsWith('@') && this.match(ARGUMENTS) !== null;
    if (found.startsWith('<?')) this.#readCode(start, () => this.sees('?>'));
    else if (found.startsWith('<'))
      this.#isInComponentTag = /^<(?:x[-:]|livewire:|flux:)/.test(found);
    else if (found.startsWith(':')) {
      // Two colons leave the attribute to Alpine.
      if (this.#isInComponentTag && !found.startsWith('::')) this.#readUpTo(found.slice(-1), start);
    } else if (found.startsWith('@{')) {
      this.position = this.#indexOfCloser(CLOSERS[found.slice(1)] ?? '', start);
    } else if (isCall && found !== '@verbatim') {
      const isDirective = CONTROL_DIRECTIVE.test(found) || this.match(LOOKS_LIKE_CODE);
      if (isDirective) this.#readDirective(found, start);
    } else this.#readBlock(found, start);
  }

  #readBlock(opener: string, start: number): void {
    const closer = CLOSERS[opener];
    if (closer === undefined) return;
    if (opener === '@verbatim') this.position = this.#indexOfCloser(closer, start);
    else if (opener !== '{{--') this.#readUpTo(closer, start);
    else {
      const close = this.#indexOfCloser(closer, start);
      const { comments } = this.findings;
      comments.passOver(this.#endOfCode, start);
      this.#endOfCode = close + closer.length;
      comments.add(this.text.slice(this.position, close), start, this.#endOfCode);
      this.position = this.#endOfCode;
    }
  }

  #indexOfCloser(closer: string, start: number): number {
    const close = this.text.indexOf(closer, this.position);
    return close < 0 ? this.failUnclosed(this.text.slice(start, this.position), start) : close;
  }

  #readUpTo(closer: string, start: number): void {
    const close = this.#indexOfCloser(closer, start);
    this.#limit = close;
    this.#readCode(start, () => this.position >= close);
    this.#limit = Number.POSITIVE_INFINITY;
    if (this.position > close) this.failUnclosed('string or comment', start);
    this.position = close + closer.length;
  }

  /** A directive is read as a call, so that a keyword such as `@lang` can name it. */
  #readDirective(name: string, start: number): void {
    const { depth } = this.matcher;
    const opening = this.text.indexOf('(', this.position);
    this.position = start;
    this.emit('name', opening, name);
    this.#readCode(start, () => this.position > opening && this.matcher.depth === depth);
  }

  #readCode(start: number, isAtEnd: () => boolean): void {
    this.findings.comments.passOver(this.#endOfCode, start);
    while (this.position < this.text.length && !isAtEnd()) this.step();
    this.#endOfCode = this.position;
    this.emit('other', this.position);
  }

  protected override readComment(from: number, to: number, end = to): void {
    super.readComment(from, Math.min(to, this.#limit), Math.min(end, this.#limit));
  }
}

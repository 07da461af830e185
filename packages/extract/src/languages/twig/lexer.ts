import { fail } from '@lexipo/utils';
import { MAX_NESTING } from '../../scanners/findings.js';
import { CONTROL_ESCAPES, decodeEscapes, textOfBytes } from '../../scanners/matcher/escapes.js';
import type { StringFault } from '../../scanners/matcher/syntax.js';
import { type TagEdge, TagLexer } from '../templates/lexer.js';

const ESCAPE = /(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+|\\./gs;

/** Both kinds of quote have C's escapes, without `\e`. Any other backslash is dropped. */
function decodeString(body: string): string | StringFault {
  return decodeEscapes(body, ESCAPE, (written) => {
    if (/^\\(?:x.|[0-7])/.test(written)) return textOfBytes(written);
    const letter = written.slice(1);
    return letter === 'e' ? letter : (CONTROL_ESCAPES[letter] ?? letter);
  });
}

export class TwigLexer extends TagLexer {
  protected readonly rawTag = 'verbatim';

  protected endOfTextBefore(tagStart: number, { modifier }: TagEdge): number {
    if (modifier === '-') return this.startOfRun(/[ \t\n\v]/, tagStart);
    return modifier === '~' ? this.startOfRun(/[ \t\v]/, tagStart) : tagStart;
  }

  protected startOfTextAfter({ sign, modifier }: TagEdge): number {
    if (modifier === '-') return this.endOf(/[ \t\n\v\f]*/y);
    if (modifier === '~') return this.endOf(/[ \t\v]*/y);
    // As PHP does after `?>`, Twig drops the line end after a statement or a comment.
    return sign === '{' ? this.position : this.endOf(/\n/y);
  }

  protected override readToken(character: string): void {
    if (character !== '#') super.readToken(character);
    else this.readComment(this.position + 1, this.endOfLine(this.position));
  }

  protected readString(quote: string): void {
    const start = this.position++;
    let fault: StringFault | undefined;
    while (!this.sees(quote)) {
      if (this.position >= this.text.length) this.failUnclosed('string', start);
      if (quote === '"' && this.sees('#{')) {
        const text = this.#readInterpolation();
        fault ??= { kind: 'interpolation', text };
      } else this.position += this.sees('\\') ? 2 : 1;
    }
    const close = this.position;
    this.emitString(
      start,
      close + 1,
      () => fault ?? decodeString(this.text.slice(start + 1, close)),
    );
  }

  /** Reads the code of `#{…}`, and gives it as it is written. */
  #readInterpolation(): string {
    const { depth } = this;
    const start = this.position++;
    if (depth > MAX_NESTING) {
      fail('source-too-deep', 'strings are nested too deeply', this.findings.lines.locate(start));
    }
    do this.step();
    while (this.depth > depth && this.position < this.text.length);
    return this.text.slice(start, this.position);
  }
}

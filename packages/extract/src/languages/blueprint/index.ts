import { codeScanner, Lexer } from '../../scanners/matcher/lexer.js';
import type { CallSyntax } from '../../scanners/matcher/syntax.js';
import { decodeCString } from '../c/strings.js';
import type { Language } from '../language.js';

class BlueprintLexer extends Lexer {
  protected override readToken(character: string): void {
    if (character === '"' || character === "'") this.#readString(character);
    else if (!this.readSlashComment()) super.readToken(character);
  }

  #readString(quote: string): void {
    const start = this.position;
    const close = this.indexOfQuote(quote, start + 1, false);
    if (close < 0) this.failUnclosed('string', start);
    // Unlike C, Blueprint keeps the line end after a backslash.
    const read = () => decodeCString(this.text.slice(start + 1, close).replaceAll('\\\n', '\\n'));
    this.emitString(start, close + 1, read);
  }
}

const BLUEPRINT_SYNTAX: CallSyntax = {
  keywords: ['_', 'C_:1c,2'],
  // GNU xgettext reads these files as C, so the catalogs of GTK's programs have this flag.
  formats: ['c'],
  hasBalancedBrackets: true,
};

/** Blueprint, the markup language for the user interfaces of GTK 4. */
export const blueprintLanguage: Language = {
  name: 'blueprint',
  title: 'Blueprint',
  extensions: ['.blp'],
  followsGnu: true,
  ...codeScanner(BlueprintLexer, BLUEPRINT_SYNTAX),
};

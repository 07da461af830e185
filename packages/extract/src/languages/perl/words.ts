import { isSpace } from './chars.js';

/** What the lexer must know about a word of the language. */
export type WordClass =
  /** Opens a quote-like construct. */
  | 'quote'
  /** A term follows, so `/` starts a pattern. */
  | 'prefix'
  /** Is a value, so `/` divides. */
  | 'value'
  /** Ends the code of a file. */
  | 'end';

const WORDS: Readonly<Record<WordClass, string>> = {
  quote: 'q qq qw qr qx m s tr y',
  end: '__END__ __DATA__',
  value: 'shift pop time times wantarray __FILE__ __LINE__ __PACKAGE__ __SUB__',
  prefix: `and or not xor x lt gt le ge eq ne cmp if elsif else unless while until for foreach when
    given return do eval require use no my our local state split grep map join sort reverse push
    unshift splice die warn defined scalar ref exists delete keys values each chomp chop lc uc
    lcfirst ucfirst length index rindex substr sprintf pack unpack ord chr hex oct int abs open
    close binmode unlink chdir mkdir rmdir chmod rename stat glob system exec bless goto quotemeta
    print printf say`,
};

let classes: Map<string, WordClass> | undefined;

export function classOfWord(word: string): WordClass | undefined {
  classes ??= new Map(
    Object.entries(WORDS).flatMap(([wordClass, words]) =>
      words.split(/\s+/).map((name) => [name, wordClass as WordClass] as const),
    ),
  );
  return classes.get(word);
}

export function isPrint(word: string): boolean {
  return word === 'print' || word === 'printf' || word === 'say';
}

/** The words that `class`, and modules such as Function::Parameters, add for `sub`. */
export function isDeclarator(word: string): boolean {
  return word === 'method' || word === 'fun' || word === 'func';
}

export function declaresVariables(word: string): boolean {
  return word === 'my' || word === 'our' || word === 'state' || word === 'field';
}

/** After these comes a package's name, even if that is `y` or `s`. */
export function takesPackage(word: string): boolean {
  return word === 'package' || word === 'use' || word === 'no';
}

/** Whether Perl quotes the word that ends at `end` and follows the token `before`. */
export function isKey(text: string, end: number, before: string): boolean {
  let at = end;
  while (isSpace(text.charCodeAt(at))) at++;
  return text[at] === '}' ? before === '{' || before === '-' : text.startsWith('=>', at);
}

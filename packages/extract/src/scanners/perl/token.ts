export type TokenKind =
  /** A bare word that may be a function, a keyword or a package. */
  | 'word'
  /** A word after `->` or `&`: a call only if parentheses follow. */
  | 'method'
  /** A word that Perl quotes: before `=>`, or alone in braces. */
  | 'key'
  | 'variable'
  | 'number'
  /** `'…'`, `"…"`, `q`, `qq` or a heredoc. */
  | 'string'
  /** `qw`. */
  | 'words'
  /** A match, substitution, transliteration, command or `<FILE>`. */
  | 'pattern'
  | 'operator'
  | 'open'
  | 'close'
  | 'end';

/** The text between the delimiters of a quote-like construct. */
export interface Body {
  from: number;
  to: number;
  /** `single` knows only `\\` and `\'`; `code` is the replacement of `s///e`. */
  style: 'raw' | 'single' | 'double' | 'code';
  /** The characters that a backslash protects in the `single` style. */
  delimiters: string;
  /** What `<<~` takes off each line. */
  indent?: string;
}

export interface Token {
  kind: TokenKind;
  start: number;
  end: number;
  /** The word, operator or bracket; empty for the other kinds. */
  text: string;
  body: Body | undefined;
}

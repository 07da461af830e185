export type TokenKind =
  /** A bare word that may be a function, a keyword or a package. */
  | 'word'
  /** A word after `->` or `&`: a call only if parentheses follow. */
  | 'method'
  /** A word that Perl quotes: before `=>`, or alone in braces. */
  | 'key'
  /** The keyword that opens a class, as opposed to a function of that name. */
  | 'class'
  | 'variable'
  | 'number'
  /** `'…'`, `"…"`, `q`, `qq` or a heredoc. */
  | 'string'
  /** `qw`. */
  | 'words'
  /** A match, substitution, transliteration, command, format or `<FILE>`. */
  | 'pattern'
  | 'operator'
  | 'open'
  | 'close'
  | 'end';

/** The text between the delimiters of a quote-like construct. */
export interface Body {
  from: number;
  to: number;
  /**
   * `single` knows only `\\` and `\'`; `code` is the replacement of `s///e`; in a `format`, the line
   * below each picture is code.
   */
  style: 'raw' | 'single' | 'double' | 'code' | 'format';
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

/** Why a string is no message: a variable stands in it, or an escape that gives no text. */
export interface StringFault {
  kind: 'interpolation' | 'escape';
  /** The variable or the escape, as it is written. */
  text: string;
}

/** What a lexer hands to the matcher. */
export interface Token {
  kind: 'name' | 'string' | 'open' | 'close' | 'comma' | 'operator' | 'other';
  /** The name, the bracket or the operator; empty for the other kinds. */
  text: string;
  start: number;
  /** A string's value. It is asked for only if the string is an argument of a keyword. */
  read?: (() => string | StringFault) | undefined;
  /** The matcher sets this on a `(` that only groups: the terms inside it. */
  inner?: Token[] | undefined;
}

/** How a language writes calls, and which of them are keywords. */
export interface CallSyntax {
  /** The built-in keywords, as `--keyword` takes them. */
  keywords: readonly string[];
  /** The kinds of format string that its messages can be, in GNU's order: `c` for `c-format`. */
  formats: readonly string[];
  /** The arguments that are format strings, or pass one on, as `--flag` takes them. */
  formatArguments?: readonly string[];
  /** Sticky. Matches what follows a call whose result is a format string, such as `.printf(`. */
  formatMethod?: RegExp;
  /** The operator that joins two strings. */
  concatenation?: string;
  /** Whether two strings in a row are one. */
  joinsAdjacentStrings?: boolean;
  /** Whether a string ends at its first NUL, as it does in C. */
  endsStringsAtNul?: boolean;
  /** `c ? a : b`, which is the default, or `a if c else b`. */
  conditional?: '?:' | 'if-else';
  /** The operators whose value is either operand, such as `??`. */
  alternatives?: readonly string[];
  /** What stands between the name of an argument and its value. */
  namedArgument?: ':' | '=';
  /** Whether a bracket that has no partner is a fault. Under a preprocessor it is none. */
  hasBalancedBrackets?: boolean;
  /** What a preprocessor can make of an argument's terms. Undefined if there are too many results. */
  preprocess?(terms: Token[]): Token[][] | undefined;
}

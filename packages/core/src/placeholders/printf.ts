// The one grammar of printf. In every language a directive has these parts, in this order:
//
//   %  argument  flags  width  .precision  size  conversion      as in  %2$-8.3lf
//
// The languages differ only in what each part may be. `printf-syntaxes.ts` says that.

/** What each part of a directive may be, as the source of a pattern without groups. */
export interface PrintfSyntax {
  /** How a directive names its argument, such as `2$`. */
  argument?: string;
  /** All the flags, however many there are. */
  flags?: string;
  width?: string;
  /** What follows the dot. */
  precision?: string;
  size?: string;
  conversion: string;
  /** What may follow the `%` in place of all these parts, such as a second `%`. */
  others?: string;
}

/** One directive. A part that it lacks is empty. */
export interface PrintfDirective {
  /** As it was written. */
  source: string;
  argument: string;
  flags: string;
  width: string;
  /** Undefined without a dot, because `%.f` has the precision 0. */
  precision: string | undefined;
  size: string;
  /** Empty for one of the syntax's `others`. */
  conversion: string;
}

const NOTHING = '(?!)';

/** Matches one directive. Give the match to `toDirective`. */
export function printfPattern(syntax: PrintfSyntax, regExpFlags = 'sy'): RegExp {
  const {
    argument = NOTHING,
    flags = '',
    width = NOTHING,
    precision = NOTHING,
    size = NOTHING,
    conversion,
    others = NOTHING,
  } = syntax;
  const parts = `(${argument})?(${flags})(${width})?(?:\\.(${precision}))?(${size})?(${conversion})`;
  return new RegExp(`%(?:${others}|${parts})`, regExpFlags);
}

export function toDirective(match: RegExpExecArray): PrintfDirective {
  const [source, argument = '', flags = '', width = '', precision, size = '', conversion = ''] =
    match;
  return { source, argument, flags, width, precision, size, conversion };
}

/** The directive that starts at `offset`. `pattern` is a sticky one from `printfPattern`. */
export function directiveAt(
  pattern: RegExp,
  text: string,
  offset: number,
): PrintfDirective | undefined {
  pattern.lastIndex = offset;
  const match = pattern.exec(text);
  return match ? toDirective(match) : undefined;
}

/** The number in `2$` or `*2$`, if there is one. */
export function positionOf(part: string): number | undefined {
  const digits = /^\*?(\d+)\$/.exec(part)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

// The types that make a missing value a compile error. They mirror format/sprinti.ts.
import type { ContextInit } from './context/settings.js';

/** Names among the values that steer the message. */
export interface MessageOptions {
  /** Overrules the domain's context, key by key. */
  _context?: ContextInit;
  /** Between the members of a list; `', '` by default. */
  _join?: string;
}

// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, a value of an interface type would not fit
export type Values = MessageOptions & Readonly<Record<string, any>>;

/** A number, or a list whose length counts. */
export type Count = number | bigint | readonly unknown[];

type Digit = `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;

type IsWordCharacter<Char extends string> = Char extends '_' | Digit
  ? true
  : Uppercase<Char> extends Lowercase<Char>
    ? false
    : true;

type FirstWord<
  Text extends string,
  Word extends string = '',
> = Text extends `${infer Char}${infer Rest}`
  ? IsWordCharacter<Char> extends true
    ? FirstWord<Rest, `${Word}${Char}`>
    : [Word, Char] extends ['', ' ']
      ? FirstWord<Rest>
      : Char extends ':' | '-' | ',' | '='
        ? ''
        : Word
  : Word;

/** The value that the text between two braces needs: none if it has a default. */
type NeededBy<Inner extends string> = Inner extends `${string}{${infer Innermost}`
  ? NeededBy<Innermost>
  : Inner extends `${string}//${string}`
    ? never
    : Exclude<FirstWord<Inner>, '' | '_count' | '_context'>;

/** The names that a msgid needs values for. Braces right after a `%` are printf's modifiers. */
export type Placeholders<
  Text extends string,
  Found = never,
> = Text extends `${infer Before}{${infer Inner}}${infer Rest}`
  ? Placeholders<
      Rest,
      | Found
      | ([Before, Rest] extends [`${string}%${`${string}${Digit}` | ''}`, `s${string}`]
          ? never
          : NeededBy<Inner>)
    >
  : Found;

/** The last argument of `__x` and its kin: needed if the text has placeholders. */
export type ValuesFor<Text extends string> = [Placeholders<Text>] extends [never]
  ? [values?: Values]
  : [values: Values & Record<Placeholders<Text> & string, unknown>];

// The types that make a missing value a compile error. They mirror core's grammar.
import type { ContextInit } from './context/settings.js';

/** Names among the values that steer the message. */
export interface MessageOptions {
  /** Overrules the domain's context, key by key. */
  _context?: ContextInit;
  /** Between the members of a list; `', '` by default. */
  _join?: string;
  /** Overrules the domain's time zone. */
  _timeZone?: string;
  /** The ISO 4217 code for `{sum CURRENCY}`. */
  _currency?: string;
}

/** The values of a message, by the names of its placeholders. */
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

/** The shape of an element of React, Preact or Vue, or of a node of the DOM. */
type ElementLike = { type: unknown; props: unknown; key: unknown } | { nodeType: number };

/** What is known to be no element. */
type TextValue =
  string | number | bigint | boolean | null | undefined | Date | readonly (string | number)[];

/**
 * The bound of `Found`, which is inferred from the values that are not text. Unless those are all
 * elements, TypeScript falls back on this bound. A conditional type could not tell as much of a
 * value whose type is a type parameter, and would refuse it.
 */
export type ElementOrNone = ElementLike | readonly ElementLike[] | 'none';

type TextValues<Names extends string, Found> = (Record<string, Found | TextValue> | object) &
  Record<Names, 'none' extends Found ? unknown : TextValue>;

/** What `translator/mini` asks of a value, since `undefined` and `null` would show as `undef`. */
export type Defined = NonNullable<unknown>;

type Each<Names extends string, Value> = unknown extends Value ? unknown : Record<Names, Value>;

/**
 * The last argument of `__x` and related functions: needed if the text has placeholders. `Found` is inferred
 * from the call, so that an element among the values is refused. Each value must be a `Value`.
 */
export type ValuesFor<Text extends string, Found = ElementOrNone, Value = unknown> = [
  Placeholders<Text>,
] extends [never]
  ? [values?: Values]
  : [
      values: Values &
        TextValues<Placeholders<Text> & string, Found> &
        Each<Placeholders<Text> & string, Value>,
    ];

type IsTagName<Text extends string> = Text extends `${infer Char}${infer Rest}`
  ? true extends IsWordCharacter<Char> | (Char extends '-' ? true : false)
    ? IsTagName<Rest>
    : false
  : true;

/** The name in the text between `<` and `>`, if that opens a tag. */
type TagIn<Inner extends string> = Inner extends `${string}<${infer Innermost}`
  ? TagIn<Innermost>
  : Inner extends `${infer Name}${'/' | ' '}`
    ? TagIn<Name>
    : IsTagName<Inner> extends true
      ? Exclude<Inner, '' | `-${string}`>
      : never;

/** A placeholder may hold `<`, in a context tag or a default. */
type WithoutPlaceholders<
  Text extends string,
  Done extends string = '',
> = Text extends `${infer Before}{${string}}${infer Rest}`
  ? WithoutPlaceholders<Rest, `${Done}${Before}.`>
  : `${Done}${Text}`;

type TagsIn<
  Text extends string,
  Found = never,
> = Text extends `${string}<${infer Inner}>${infer Rest}`
  ? TagsIn<Rest, Found | TagIn<Inner>>
  : Found;

/** The names of the tags in a msgid, each of which needs a function. */
export type Tags<Text extends string> = TagsIn<WithoutPlaceholders<Text>>;

/** The last argument of `__r` and related functions: a function for each tag, and a value for each placeholder. */
export type RichValuesFor<Text extends string, Children, Value = unknown> = [
  Placeholders<Text> | Tags<Text>,
] extends [never]
  ? [values?: Values]
  : [
      values: Values &
        Record<Placeholders<Text> & string, Value> &
        Record<Tags<Text> & string, (children: Children) => unknown>,
    ];

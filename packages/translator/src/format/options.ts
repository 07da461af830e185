import type { DiagnosticHandler } from '@lexipo/utils';

/** A message's values by name. A list of values has its positions as names. */
export type NamedValues = Readonly<Record<string, unknown>>;

/** `argument` is the text between the parentheses of `{price ROUND(2)}`. */
export type Modifier = (
  // biome-ignore lint/suspicious/noExplicitAny: only its author knows what a modifier is applied to
  value: any,
  argument: string | undefined,
  locale: string | undefined,
) => unknown;

/** The text of a value, or undefined to leave it to the next serializer. */
export type Serializer = (value: unknown) => string | undefined;

export interface FormatOptions {
  /** By name: a word, or one sign such as `€`. They come before the built-in ones. */
  modifiers?: Readonly<Record<string, Modifier>>;
  serializers?: readonly Serializer[];
  /** Escapes the values for HTML. */
  html?: boolean;
  /** Told of missing values and faulty placeholders. */
  onDiagnostic?: DiagnosticHandler;
  /** The reader's locales, separated by commas: for modifiers, and for values that are messages. */
  locale?: string;
}

export type Formatter = (template: string, values: NamedValues, options: FormatOptions) => string;

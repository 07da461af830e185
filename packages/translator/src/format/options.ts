import type { DiagnosticHandler } from '@lexipo/utils';

/** A message's values by name. A list of values has its positions as names. */
export type NamedValues = Readonly<Record<string, unknown>>;

export interface ModifierCall {
  /** The text in the placeholder that selected this modifier. */
  modifier: string;
  values: NamedValues;
  locale: string | undefined;
}

// biome-ignore lint/suspicious/noExplicitAny: only a modifier's author knows what it is applied to
export type Modifier = (value: any, call: ModifierCall) => unknown;

/** The text of a value, or undefined to leave it to the next serializer. */
export type Serializer = (value: unknown, values: NamedValues) => string | undefined;

export interface FormatOptions {
  /** By name, or as pairs whose selector may be a pattern. They come before the built-in ones. */
  modifiers?:
    | Readonly<Record<string, Modifier>>
    | readonly (readonly [string | RegExp, Modifier])[];
  serializers?: readonly Serializer[];
  /** Escapes the values for HTML; with `'all'`, the text around them too. */
  html?: boolean | 'all';
  /** Told of missing values and faulty placeholders. */
  onDiagnostic?: DiagnosticHandler;
  /** The reader's locales, separated by commas: for modifiers, and for values that are messages. */
  locale?: string;
}

export type Formatter = (template: string, values: NamedValues, options: FormatOptions) => string;

import type { DiagnosticHandler } from '@lexipo/utils';

/** A message's values by name. A list of values has its positions as names. */
export type NamedValues = Readonly<Record<string, unknown>>;

/**
 * A step of the program's own that a value goes through. `argument` is the text between the
 * parentheses of `{price ROUND(2)}`, `locale` is the BCP 47 tag of the catalog, and `formatLocale`
 * that tag with the reader's region.
 */
export type Modifier = (
  // biome-ignore lint/suspicious/noExplicitAny: only its author knows what a modifier is applied to
  value: any,
  argument: string | undefined,
  locale: string | undefined,
  formatLocale?: string,
) => unknown;

/** The text of a value, or undefined to leave it to the next serializer. */
export type Serializer = (value: unknown) => string | undefined;

/** How values become text. */
export interface FormatOptions {
  /** By name: a word, or one sign such as `€`. They come before the built-in ones. */
  modifiers?: Readonly<Record<string, Modifier>>;
  serializers?: readonly Serializer[];
  /** Escapes the values for HTML. */
  html?: boolean;
  /** Told of missing values and faulty placeholders. */
  onDiagnostic?: DiagnosticHandler;
  /** The locale that modifiers format for. Of a list, the first counts. */
  locale?: string;
  /** The locale whose notation `NUMBER`, `LOCALDATE` and the like follow. By default, `locale`. */
  formatLocale?: string;
  /** All that the reader asked for, for values that are messages. By default, `locale`. */
  request?: string;
  /** The IANA zone that dates and times are shown in, such as `Asia/Tokyo`. By default, the local one. */
  timeZone?: string;
}

/** A way of the program's own to fill in a template. It does its own escaping. */
export type Formatter = (template: string, values: NamedValues, options: FormatOptions) => string;

import type { MessageParts } from '../message-parts.js';
import type {
  Count,
  ElementOrNone,
  MessageOptions,
  RichValuesFor,
  Values,
  ValuesFor,
} from '../placeholders.js';

/** `n` takes a count, `p` a msgctxt, and `x` fills in placeholders. All may be destructured. */
export interface TextFunctions<Result, Value = unknown> {
  /** Translates a text, and fills nothing in. */
  __: (msgid: string) => Result;
  /** Translates a text and fills it in: `__x('Hello {name}', { name })`. */
  __x: <Text extends string, Found extends ElementOrNone = ElementOrNone>(
    msgid: Text,
    ...values: ValuesFor<Text, Found, Value>
  ) => Result;
  /** Chooses the plural form for a count, and fills nothing in. */
  __n: (msgid: string, plural: string, count: Count, options?: MessageOptions) => Result;
  /** Chooses a plural form and fills it in: `__nx('one file', '{_count} files', n)`. */
  __nx: <One extends string, Many extends string, Found extends ElementOrNone = ElementOrNone>(
    msgid: One,
    plural: Many,
    count: Count,
    ...values: ValuesFor<One | Many, Found, Value>
  ) => Result;
  /** `__` with a msgctxt, which tells two uses of one msgid apart. */
  __p: (msgctxt: string, msgid: string) => Result;
  /** `__x` with a msgctxt. */
  __px: <Text extends string, Found extends ElementOrNone = ElementOrNone>(
    msgctxt: string,
    msgid: Text,
    ...values: ValuesFor<Text, Found, Value>
  ) => Result;
  /** `__n` with a msgctxt. */
  __np: (msgctxt: string, msgid: string, plural: string, count: Count) => Result;
  /** `__nx` with a msgctxt. */
  __npx: <One extends string, Many extends string, Found extends ElementOrNone = ElementOrNone>(
    msgctxt: string,
    msgid: One,
    plural: Many,
    count: Count,
    ...values: ValuesFor<One | Many, Found, Value>
  ) => Result;
}

/** Strings, the elements among the values, and whatever the tags' functions return. */
// biome-ignore lint/suspicious/noExplicitAny: the parts must fit the children of any framework
export type RichParts = any[];

/** The functions for text with tags. A tag calls the value of its name with what stands inside it. */
export interface RichFunctions<Result = RichParts, Value = unknown> {
  /** `__r('Read the <link>terms</link>', { link: (parts) => h('a', { href }, parts) })` */
  __r: <Text extends string>(msgid: Text, ...values: RichValuesFor<Text, Result, Value>) => Result;
  /** `__r` with a plural and a count. */
  __nr: <One extends string, Many extends string>(
    msgid: One,
    plural: Many,
    count: Count,
    ...values: RichValuesFor<One | Many, Result, Value>
  ) => Result;
  /** `__r` with a msgctxt. */
  __pr: <Text extends string>(
    msgctxt: string,
    msgid: Text,
    ...values: RichValuesFor<Text, Result, Value>
  ) => Result;
  /** `__nr` with a msgctxt. */
  __npr: <One extends string, Many extends string>(
    msgctxt: string,
    msgid: One,
    plural: Many,
    count: Count,
    ...values: RichValuesFor<One | Many, Result, Value>
  ) => Result;
}

/** The functions whose calls go to `make`. */
export function createFunctions<Result>(
  make: (parts: MessageParts) => Result,
): TextFunctions<Result> {
  return {
    __: (msgid) => make({ msgid }),
    __x: (msgid, values?: Values) => make({ msgid, values, interpolate: true }),
    __n: (msgid, plural, count, values) => make({ msgid, plural, count, values }),
    __nx: (msgid, plural, count, values?: Values) =>
      make({ msgid, plural, count, values, interpolate: true }),
    __p: (msgctxt, msgid) => make({ msgctxt, msgid }),
    __px: (msgctxt, msgid, values?: Values) => make({ msgctxt, msgid, values, interpolate: true }),
    __np: (msgctxt, msgid, plural, count) => make({ msgctxt, msgid, plural, count }),
    __npx: (msgctxt, msgid, plural, count, values?: Values) =>
      make({ msgctxt, msgid, plural, count, values, interpolate: true }),
  };
}

export function createRichFunctions<Result>(
  make: (parts: MessageParts) => Result,
): RichFunctions<Result> {
  // They take the same arguments as the functions that fill in text.
  const { __x, __nx, __px, __npx } = createFunctions(make);
  return { __r: __x, __nr: __nx, __pr: __px, __npr: __npx } as RichFunctions<Result>;
}

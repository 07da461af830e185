import type { MessageParts } from './message.js';
import type { Count, MessageOptions, Values, ValuesFor } from './placeholders.js';

type PluralWithValues<Result> = <One extends string, Many extends string>(
  msgid: One,
  plural: Many,
  count: Count,
  ...values: ValuesFor<One | Many>
) => Result;

/** `n` takes a count, `p` a msgctxt, and `x` fills in placeholders. All may be destructured. */
export interface TranslationFunctions<Result> {
  __: (msgid: string) => Result;
  __x: <Text extends string>(msgid: Text, ...values: ValuesFor<Text>) => Result;
  __n: (msgid: string, plural: string, count: Count, options?: MessageOptions) => Result;
  __nx: PluralWithValues<Result>;
  __xn: PluralWithValues<Result>;
  __p: (msgctxt: string, msgid: string) => Result;
  __px: <Text extends string>(msgctxt: string, msgid: Text, ...values: ValuesFor<Text>) => Result;
  __np: (msgctxt: string, msgid: string, plural: string, count: Count) => Result;
  __npx: <One extends string, Many extends string>(
    msgctxt: string,
    msgid: One,
    plural: Many,
    count: Count,
    ...values: ValuesFor<One | Many>
  ) => Result;
  /** For templates: `loc('Hi {name}', values)` or `loc('one file|{_count} files', count, values)`. */
  loc: (text: string, countOrValues?: Count | Values, values?: Values) => Result;
  N__: typeof N__;
  N__n: typeof N__n;
  N__w: typeof N__w;
}

/** Marks a msgid for extraction, to be translated later. */
export function N__<Text extends string>(msgid: Text): Text {
  return msgid;
}

/** Marks a msgid and its plural: `__n(...N__n('file', 'files'), count)`. */
export function N__n<One extends string, Many extends string>(
  msgid: One,
  plural: Many,
): [One, Many] {
  return [msgid, plural];
}

/** Marks each word as a msgid. */
export function N__w(words: string): string[] {
  return words.match(/\S+/g) ?? [];
}

export function createFunctions<Result>(
  make: (parts: MessageParts) => Result,
): TranslationFunctions<Result> {
  const __nx = (msgid: string, plural?: string, count?: Count, values?: Values): Result =>
    make({ msgid, plural, count, values, interpolate: true });
  return {
    __: (msgid) => make({ msgid }),
    __x: (msgid, values?: Values) => make({ msgid, values, interpolate: true }),
    __n: (msgid, plural, count, values) => make({ msgid, plural, count, values }),
    __nx,
    __xn: __nx,
    __p: (msgctxt, msgid) => make({ msgctxt, msgid }),
    __px: (msgctxt, msgid, values?: Values) => make({ msgctxt, msgid, values, interpolate: true }),
    __np: (msgctxt, msgid, plural, count) => make({ msgctxt, msgid, plural, count }),
    __npx: (msgctxt, msgid, plural, count, values?: Values) =>
      make({ msgctxt, msgid, plural, count, values, interpolate: true }),
    loc(text, second, third) {
      const isValues = typeof second === 'object' && !Array.isArray(second);
      const values = (isValues ? second : third) as Values | undefined;
      const count = isValues ? values?._count : second;
      const [msgid, plural] = count == null ? [text] : text.split(/\|(.*)/s);
      return __nx(msgid!, plural, count, values);
    },
    N__,
    N__n,
    N__w,
  };
}

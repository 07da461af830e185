// The markers, and the functions that only the main entry has.
import type { TextFunctions } from './kernel/functions.js';
import type { Count, Values } from './placeholders.js';

/** `n` takes a count, `p` a msgctxt, and `x` fills in placeholders. All may be destructured. */
export interface TranslationFunctions<Result, Value = unknown>
  extends TextFunctions<Result, Value> {
  /** Another name for `__nx`. */
  __xn: TextFunctions<Result, Value>['__nx'];
  /** For templates: `loc('Hi {name}', values)` or `loc('one file|{_count} files', count, values)`. */
  loc: (text: string, countOrValues?: Count | Values, values?: Values) => Result;
  /** Marks a msgid for extraction, and returns it. */
  N__: typeof N__;
  /** Marks a msgid and its plural, and returns both. */
  N__n: typeof N__n;
  /** Marks each word as a msgid, and returns the words. */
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

/** Adds `__xn`, `loc` and the markers to an object that has the kernel's functions. */
export function addMainFunctions<Result>(functions: TextFunctions<Result>): void {
  const { __nx, __x } = functions;
  const loc: TranslationFunctions<Result>['loc'] = (text, second, third) => {
    const isValues = typeof second === 'object' && !Array.isArray(second);
    const values = (isValues ? second : third) as Values | undefined;
    const count = isValues ? values?._count : second;
    if (count == null) return __x(text, values);
    const [msgid = '', plural] = text.split(/\|(.*)/s);
    return __nx(msgid, plural as string, count, values);
  };
  Object.assign(functions, { __xn: __nx, loc, N__, N__n, N__w });
}

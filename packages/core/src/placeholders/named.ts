/** One step that a value goes through on its way to text. `source` is the step as it was written. */
export type PlaceholderModifier =
  /** `//"none"`: the text for a value that is missing or empty. */
  | { kind: 'default'; source: string; text: string }
  /** `%.2f` */
  | { kind: 'printf'; source: string }
  /** `BYTES`, `CURRENCY(EUR)`, or one sign such as `€`. */
  | { kind: 'named'; source: string; name: string; argument: string | undefined };

/** A place for a named value, such as `{price %.2f}`. */
export interface Placeholder {
  kind: 'placeholder';
  /** As it was written, with its braces. */
  source: string;
  /** A name, or a path with dots: `user.name`. */
  key: string;
  /** In the order in which they apply. */
  modifiers: PlaceholderModifier[];
}

/**
 * A key and its modifiers. A sign that code has after a word, as in `{color: red}`, makes it text.
 * It stands in a function, as Unicode properties at the top would slow every start.
 */
export const placeholderPattern = (): RegExp =>
  /\{\s*([\p{L}\d_][\p{L}\p{M}\d_.]*)(?![\p{L}\p{M}\d_.:,=-])([^{}]*)\}/gu;

/** A default in one of its three spellings, a printf directive, or a name and its argument. */
const MODIFIER =
  /\/\/\s*(?:"([^"]*)"|'([^']*)'|([^\s%]+))|%[-+ #0]{0,5}[\w.]*|(\w+|\S)(?:\(([^()]*)\))?/gu;

export function parseModifiers(text: string): PlaceholderModifier[] {
  if (text === '') return [];
  return Array.from(text.matchAll(MODIFIER), (match): PlaceholderModifier => {
    const [source, doubleQuoted, singleQuoted, bare, name, argument] = match;
    const fallback = doubleQuoted ?? singleQuoted ?? bare;
    if (fallback !== undefined) return { kind: 'default', source, text: fallback };
    if (name !== undefined) return { kind: 'named', source, name, argument };
    return { kind: 'printf', source };
  });
}

/** Cuts a text at each match of a global pattern. No part is an empty string. */
export function splitAt<Part>(
  text: string,
  pattern: RegExp,
  toPart: (match: RegExpExecArray) => Part,
): (string | Part)[] {
  const parts: (string | Part)[] = [];
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    if (match.index > end) parts.push(text.slice(end, match.index));
    parts.push(toPart(match));
    end = match.index + match[0].length;
  }
  if (end < text.length) parts.push(text.slice(end));
  return parts;
}

/**
 * Splits a message into its text and its named placeholders, as the translator reads it.
 * Braces that are no placeholder, such as `{}` and `{color: red}`, stay text. It never throws.
 *
 * @example
 * parsePlaceholders('Hi {user.name}');
 * // ['Hi ', { kind: 'placeholder', source: '{user.name}', key: 'user.name', modifiers: [] }]
 */
export function parsePlaceholders(text: string): (string | Placeholder)[] {
  return splitAt(
    text,
    placeholderPattern(),
    ([source, key = '', modifiers = '']): Placeholder => ({
      kind: 'placeholder',
      source,
      key,
      modifiers: parseModifiers(modifiers),
    }),
  );
}

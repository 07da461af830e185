/** What is known of the reader or the request: `{ gender: 'female', host: 'example.org' }`. */
export type Context = Readonly<Record<string, unknown>>;

/** `'gender=male,style=formal'`, `['gender=male', 'style=formal']`, or an object. */
export type ContextInit = string | readonly string[] | Context;

/** Reads a context in any of its spellings. A word without `=` gets the empty value. */
export function parseContext(init: ContextInit | undefined): Context {
  const words = typeof init === 'string' ? init.match(/[^\s,]+/g) : init;
  if (!Array.isArray(words)) return { ...(words as Context) };
  return Object.fromEntries(words.map((word) => /^([^=]*)=?(.*)/s.exec(word)!.slice(1)));
}

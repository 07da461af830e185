/** What is known of the reader or the request: `{ gender: 'female', host: 'example.org' }`. */
export type Context = Readonly<Record<string, unknown>>;

/**
 * `'gender=male,style=formal'`, `['gender=male', 'style=formal']`, an object, or pairs:
 * `['gender', 'male']` or `[['gender', 'male']]`.
 */
export type ContextInit = string | readonly unknown[] | Context;

const isName = (item: unknown): boolean => typeof item === 'string' && !item.includes('=');

/** Reads a context in any of its spellings. A word without `=` that is in no pair gets the empty value. */
export function parseContext(init: ContextInit | undefined): Context {
  if (typeof init === 'string') return contextOfWords(init.match(/[^\s,]+/g) ?? []);
  if (!Array.isArray(init)) return { ...(init as Context) };
  if (init.every(Array.isArray)) return Object.fromEntries(init as [string, unknown][]);
  const names = init.filter((_, at) => at % 2 === 0);
  if (init.length % 2 === 1 || !names.every(isName)) return contextOfWords(init);
  return Object.fromEntries(names.map((name, at) => [name, init[2 * at + 1]]));
}

function contextOfWords(words: readonly unknown[]): Context {
  return Object.fromEntries(
    words.map((word) => {
      const [name, ...value] = String(word).split('=');
      return [name, value.join('=')];
    }),
  );
}

/** Reads several arguments as one list. */
export function contextOfArguments(first: ContextInit, more: readonly unknown[]): Context {
  return parseContext(more.length > 0 ? [first, ...more] : first);
}

/** More than the messages with placeholders that a large application shows in several languages. */
export const MAX_CACHED_TEMPLATES = 10_000;

/**
 * Remembers a function's results. Keys may come from strangers, so all are forgotten when there
 * are `limit` of them.
 */
export function memoize<Result>(
  limit: number,
  compute: (key: string) => Result,
): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= limit) results.clear();
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}

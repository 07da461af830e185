/** A property of users' data, never one that it inherits. */
export function own(object: unknown, key: string): unknown {
  return Object.hasOwn(object ?? {}, key) ? (object as Record<string, unknown>)[key] : undefined;
}

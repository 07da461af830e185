/** A property of users' data, never one that it inherits. */
export function own(object: unknown, key: string): unknown {
  return Object.hasOwn(object ?? {}, key) ? (object as Record<string, unknown>)[key] : undefined;
}

/**
 * An own property, or a getter of the object's class. Translators choose the key, so it must not
 * reach inherited methods, `constructor` or `__proto__`.
 */
export function ownOrGetter(object: unknown, key: string): unknown {
  if (Object.hasOwn(object ?? {}, key)) return (object as Record<string, unknown>)[key];
  for (let holder = object; holder && key !== '__proto__'; holder = Object.getPrototypeOf(holder)) {
    const getter = Object.getOwnPropertyDescriptor(holder, key)?.get;
    if (getter) return getter.call(object);
  }
  return undefined;
}

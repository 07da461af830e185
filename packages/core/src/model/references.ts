const PLACE = /:(\d{1,15})(?::\d{1,15})?$/;

/** The file and the line in `src/cart.ts:8` or `src/cart.ts:8:3`. A file alone has no line. */
export function parseReference(reference: string): { file: string; line: number | undefined } {
  const place = PLACE.exec(reference);
  return { file: reference.slice(0, place?.index), line: place ? Number(place[1]) : undefined };
}

/** `a.c: 12` and `a.c : 12` are read as several words, but GNU takes them for `a.c:12`. */
export function joinLineNumbers(words: readonly string[]): string[] {
  const references: string[] = [];
  const takesNumber = (): boolean => !/:\d+$/.test(references.at(-1) ?? ':0');
  for (const word of words) {
    const endsInColon = references.at(-1)?.endsWith(':');
    const reference = endsInColon && /^\d+$/.test(word) ? references.pop() + word : word;
    const isNumber = /^:\d+$/.test(reference) && takesNumber();
    references.push(isNumber ? references.pop() + reference : reference);
  }
  return references;
}

import { createRequire } from 'node:module';

interface UnicodeName {
  unicodeBaseName(code: number): string | undefined;
  unicodeAliases(code: number): Record<string, string[]> | undefined;
}

/** The planes from 2 on hold only ideographs, whose names are their numbers, and tags. */
const LAST_NAMED = 0x1ffff;

let characters: Map<string, string> | undefined;

/** The table is large and few sources need it, so it is loaded for the first `\N{…}`. */
function loadCharacters(): Map<string, string> {
  const { unicodeBaseName, unicodeAliases }: UnicodeName = createRequire(import.meta.url)(
    'unicode-name',
  );
  const table = new Map<string, string>();
  for (let code = 0; code <= LAST_NAMED; code++) {
    const aliases = Object.values(unicodeAliases(code) ?? {}).flat();
    for (const name of [unicodeBaseName(code), ...aliases]) {
      if (name) table.set(name, String.fromCodePoint(code));
    }
  }
  return table;
}

/** The character with this name or alias in Unicode, in either case: `EM DASH`, `nbsp`. */
export function characterNamed(name: string): string | undefined {
  characters ??= loadCharacters();
  return characters.get(name.toUpperCase());
}

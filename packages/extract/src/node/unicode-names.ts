import { createRequire } from 'node:module';

interface UnicodeName {
  unicodeBaseName(code: number): string | undefined;
  unicodeAliases(code: number): Record<string, string[]> | undefined;
}

/** The planes from 2 on hold only ideographs, whose names are their numbers, and tags. */
const LAST_NAMED = 0x1ffff;

let library: UnicodeName | undefined;
/** The names of all code points below `nextCode`. Most names in use are among the first few. */
const characters = new Map<string, string>();
let nextCode = 0;

/** The character with this name or alias in Unicode, in either case: `EM DASH`, `nbsp`. */
export function characterNamed(name: string): string | undefined {
  // The package is large, and few sources need it. It only goes from characters to names.
  library ??= createRequire(import.meta.url)('unicode-name') as UnicodeName;
  const wanted = name.toUpperCase();
  for (; !characters.has(wanted) && nextCode <= LAST_NAMED; nextCode++) {
    const aliases = Object.values(library.unicodeAliases(nextCode) ?? {}).flat();
    for (const known of [library.unicodeBaseName(nextCode), ...aliases]) {
      if (known) characters.set(known, String.fromCodePoint(nextCode));
    }
  }
  return characters.get(wanted);
}

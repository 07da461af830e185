// musl does not complete system-dependent strings. So msgfmt also stores each of them as a plain
// string, spelled as a 32-bit and as a 64-bit system spells it.
import type { Entry } from '../model/entry.js';
import { entryOfStrings } from './entry-of-strings.js';
import type { Segmented } from './system-dependent.js';

const WORD_SIZES = [32, 64] as const;

/** What `<inttypes.h>` defines a macro such as `PRIu64` to be. */
function expandMacro(macro: string, wordSize: number): string {
  const conversion = macro.charAt('PRI'.length);
  if (/(?:64|MAX)$/.test(macro)) return (wordSize === 64 ? 'l' : 'll') + conversion;
  return macro.endsWith('PTR') && wordSize === 64 ? `l${conversion}` : conversion;
}

function expand({ pieces, segments }: Segmented, wordSize: number): string {
  const expanded = segments.map((macro, index) => pieces[index] + expandMacro(macro, wordSize));
  return expanded.join('') + pieces.at(-1);
}

/** The plain spellings of these messages, but for those whose key is taken. */
export function expandedEntries(
  dependent: readonly (readonly [Segmented, Segmented])[],
  plain: readonly Entry[],
): Entry[] {
  if (dependent.length === 0) return [];
  const keys = new Set(plain.map((entry) => entry.key));
  const entries: Entry[] = [];
  for (const [original, translation] of dependent) {
    // The `I` flag has no plain spelling.
    if (translation.segments.includes('I')) continue;
    for (const wordSize of WORD_SIZES) {
      const entry = entryOfStrings(expand(original, wordSize), expand(translation, wordSize));
      if (keys.has(entry.key)) continue;
      keys.add(entry.key);
      entries.push(entry);
    }
  }
  return entries;
}

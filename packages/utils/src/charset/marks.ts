// Three charsets spell some letters as a base letter and a mark. glibc reads those bytes as the one
// character that Unicode has for them, and writes that character as those bytes.

interface Joining {
  /** The ranges of code points that hold the joined letters. */
  letters: readonly (readonly [first: number, last: number])[];
  /** How many marks one letter takes. */
  marks: number;
}

// biome-ignore format: one range a line would hide the table
const VIETNAMESE: Joining = { letters: [[0xc0, 0x233], [0x385, 0x385], [0x1e00, 0x1ef9], [0x1fed, 0x1fed]], marks: 1 };
const HEBREW: Joining = { letters: [[0xfb1d, 0xfb4e]], marks: 2 };
const JOINING: Record<string, Joining> = { CP1255: HEBREW, CP1258: VIETNAMESE, TCVN: VIETNAMESE };

/** To glibc, the order of a letter's marks makes no difference. */
const partsOf = (text: string): string => [...text.normalize('NFD')].sort().join('');

function lettersByParts({ letters }: Joining): Map<string, string> {
  const byParts = new Map<string, string>();
  for (const [first, last] of letters) {
    for (let codePoint = first; codePoint <= last; codePoint++) {
      const letter = String.fromCodePoint(codePoint);
      byParts.set(partsOf(letter), letter);
    }
  }
  return byParts;
}

/**
 * Each sequence of a letter and its marks, packed in a number, with the character that it stands
 * for. Most charsets have none. `characterOf` reads a single byte.
 */
export function joinedLetters(
  charset: string,
  characterOf: (byte: number) => string,
): Map<number, string> {
  const joined = new Map<number, string>();
  const joining = JOINING[charset];
  if (!joining) return joined;
  const byParts = lettersByParts(joining);
  const singles = Array.from({ length: 0x100 }, (_, byte) => [byte, characterOf(byte)] as const);
  const marks = singles.filter(([, character]) => /\p{M}/u.test(character));
  const addMarks = (sequence: number, base: string, count: number): void => {
    for (const [byte, mark] of marks) {
      const letter = byParts.get(partsOf(base + mark));
      if (letter === undefined) continue;
      joined.set(sequence * 256 + byte, letter);
      if (count > 1) addMarks(sequence * 256 + byte, letter, count - 1);
    }
  };
  for (const [byte, base] of singles) {
    if (!/\p{M}/u.test(base)) addMarks(byte, base, joining.marks);
  }
  return joined;
}

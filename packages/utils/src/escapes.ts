const CHARACTERS = '\x07\b\t\n\v\f\r\x1b"\\';
const LETTERS = 'abtnvfre"\\';

/**
 * Writes control characters, `"` and `\` with a backslash: `\n`, or `\x01` if it has no letter.
 *
 * @example
 * escapeChars('a\tb'); // 'a\\tb'
 */
export function escapeChars(text: string): string {
  return text.replace(/[\0-\x1f\x7f"\\]/g, (char) => {
    const letter = LETTERS[CHARACTERS.indexOf(char)];
    return `\\${letter ?? `x${char.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
  });
}

/** The inverse of `escapeChars`. An unknown escape stays as it is. */
export function unescapeChars(text: string): string {
  return text.replace(/\\(?:[abtnvfre"\\]|x[\da-fA-F]{2})/g, (sequence) =>
    sequence[1] === 'x'
      ? String.fromCharCode(Number.parseInt(sequence.slice(2), 16))
      : CHARACTERS.charAt(LETTERS.indexOf(sequence.charAt(1))),
  );
}

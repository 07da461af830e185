const LETTERS: Readonly<Record<string, string>> = {
  '\x07': '\\a',
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\v': '\\v',
  '\f': '\\f',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

const MAYBE_SPECIAL = /[\0\x07-\r"\\\udc80-\udcff]/;
/** With the `u` flag, only a lone surrogate matches: that is a byte that was not valid text. */
const SPECIAL = /[\0\x07-\r"\\\udc80-\udcff]/gu;

function escapeCharacter(character: string): string {
  return LETTERS[character] ?? `\\${(character.charCodeAt(0) & 0xff).toString(8).padStart(3, '0')}`;
}

/** The text as it stands between the quotes of a PO string. */
export function escapeString(text: string): string {
  return MAYBE_SPECIAL.test(text) ? text.replace(SPECIAL, escapeCharacter) : text;
}

// biome-ignore lint/style/noRestrictedImports: only the /node entry has this language.
import { characterNamed } from '../../node/unicode-names.js';
import {
  CONTROL_ESCAPES,
  characterOf,
  decodeEscapes,
  numberOfEscape,
} from '../../scanners/matcher/escapes.js';
import type { StringFault } from '../../scanners/matcher/syntax.js';

const ESCAPE = /\\(?:[\n\\'"abfnrtv]|[0-7]{1,3}|x.{0,2}|u.{0,4}|U.{0,8}|N(?:\{[^}]{0,99}\})?)/g;
const DIGITS_AFTER: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

function decodeEscape(written: string): string | undefined {
  const letter = written.charAt(1);
  const rest = written.slice(2);
  if (letter === '\n') return '';
  if (letter === 'N') return characterNamed(rest.slice(1, -1));
  if (/\d/.test(letter)) return String.fromCharCode(numberOfEscape(written.slice(1)));
  const digits = DIGITS_AFTER[letter];
  if (digits === undefined) return CONTROL_ESCAPES[letter] ?? letter;
  return rest.length === digits && !/\W/.test(rest) ? characterOf(rest) : undefined;
}

/** The value of what stands between the quotes of a string that is not raw. */
export function decodePythonString(body: string): string | StringFault {
  return decodeEscapes(body, ESCAPE, decodeEscape);
}

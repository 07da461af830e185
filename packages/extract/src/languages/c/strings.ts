import {
  CONTROL_ESCAPES,
  characterOf,
  decodeEscapes,
  numberOfEscape,
  textOfBytes,
} from '../../scanners/matcher/escapes.js';
import type { StringFault } from '../../scanners/matcher/syntax.js';

const ESCAPE =
  /(?:\\x[\dA-Fa-f]{1,8}|\\[0-7]{1,3}){1,999}|\\(?:u\{\w{1,8}\}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|.)/gs;

function textOfWideCharacters(run: string): string | undefined {
  const codes = run.split('\\').slice(1).map(numberOfEscape);
  const characters = codes.map((code) => characterOf(code.toString(16)));
  return characters.includes(undefined) ? undefined : characters.join('');
}

/** The value of what stands between the quotes. In a wide string, `\xe9` is a character, not a byte. */
export function decodeCString(body: string, isWide = false): string | StringFault {
  return decodeEscapes(body, ESCAPE, (written) => {
    const letter = written.charAt(1);
    if (letter === '\n') return '';
    if (letter === 'u' || letter === 'U') return characterOf(written.slice(2).replace(/[{}]/g, ''));
    if (/[x0-7]/.test(letter)) return isWide ? textOfWideCharacters(written) : textOfBytes(written);
    // These start C++23's `\N{name}` and `\o{123}`. A compiler drops the backslash before any other.
    return letter === 'N' || letter === 'o' ? undefined : (CONTROL_ESCAPES[letter] ?? letter);
  });
}

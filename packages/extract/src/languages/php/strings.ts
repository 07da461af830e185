import {
  CONTROL_ESCAPES,
  characterOf,
  decodeEscapes,
  textOfBytes,
} from '../../scanners/matcher/escapes.js';
import type { StringFault } from '../../scanners/matcher/syntax.js';

const ESCAPE = /(?:\\x[\dA-Fa-f]{1,2}|\\[0-7]{1,3}){1,999}|\\u\{[^}]{0,99}\}?|\\[efnrtv\\$"]/g;

export function decodeSingleQuoted(body: string): string {
  return body.replace(/\\([\\'])/g, '$1');
}

/** The value of a string without variables. In a heredoc, `\"` keeps its backslash. */
export function decodeDoubleQuoted(body: string, isHeredoc: boolean): string | StringFault {
  return decodeEscapes(body, ESCAPE, (written) => {
    const letter = written.charAt(1);
    if (letter === 'u')
      return written.endsWith('}') ? characterOf(written.slice(3, -1)) : undefined;
    if (/[x0-7]/.test(letter)) return textOfBytes(written);
    if (letter === '"' && isHeredoc) return written;
    return CONTROL_ESCAPES[letter] ?? letter;
  });
}

/** A heredoc loses its last line end, and on each line the indentation of its closing label. */
export function dedent(body: string, indentation: string): string {
  const lines = body.split('\n').slice(0, -1);
  return lines.map((line) => line.slice(indentation.length)).join('\n');
}

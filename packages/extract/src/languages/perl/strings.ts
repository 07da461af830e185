import { CONTROL_ESCAPES } from '../../scanners/matcher/escapes.js';
import type { Body } from './token.js';

/** Why a string has no fixed text: the variable or escape in it, at `offset`. */
export interface NonLiteral {
  kind: 'variable' | 'escape';
  text: string;
  offset: number;
}

const ESCAPE = String.raw`\\(?:[xoN]\{[^{}\n]*\}|x[\da-fA-F]{0,2}|[0-7]{1,3}|c[ -~]|[^])`;
const VARIABLE = String.raw`\$(?=[^])\{?\w*\}?|@(?=[\w{$:+-])\w*`;
const SPECIAL = new RegExp(`${ESCAPE}|${VARIABLE}`, 'g');

function fromDigits(digits: string, radix: number): string | undefined {
  const code = Number.parseInt(digits.replaceAll('_', ''), radix) || 0;
  const isCharacter = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : undefined;
}

/** `undefined` for the escapes that need Perl itself: `\N{NAME}`, and the case changers. */
function decodeEscape(sequence: string): string | undefined {
  const letter = sequence.charAt(1);
  const rest = sequence
    .slice(2)
    .replace(/^\{|\}$/g, '')
    .trim();
  if (letter === 'x') return fromDigits(rest, 16);
  if (letter === 'o') return rest === '' ? undefined : fromDigits(rest, 8);
  if (letter === 'N')
    return /^U\+[\da-f_]+$/i.test(rest) ? fromDigits(rest.slice(2), 16) : undefined;
  if (letter >= '0' && letter <= '7') return fromDigits(sequence.slice(1), 8);
  if (letter === 'c') return String.fromCharCode(sequence.toUpperCase().charCodeAt(2) ^ 64);
  // Perl's strings have no vertical tab.
  if (letter === 'v') return letter;
  return 'LUQFElu'.includes(letter) ? undefined : (CONTROL_ESCAPES[letter] ?? letter);
}

function withoutIndent(text: string, indent: string | undefined): string {
  if (!indent) return text;
  const strip = (line: string): string =>
    line.startsWith(indent) ? line.slice(indent.length) : line;
  return text.split('\n').map(strip).join('\n');
}

/**
 * The value of a string literal. Nothing is evaluated, so a variable in it gives a `NonLiteral`.
 */
export function decodeString(source: string, body: Body): string | NonLiteral {
  const text = withoutIndent(source.slice(body.from, body.to), body.indent);
  if (body.style === 'raw') return text;
  if (body.style === 'single') {
    return text.replace(/\\(.)/gs, (pair, char: string) =>
      char === '\\' || body.delimiters.includes(char) ? char : pair,
    );
  }
  let obstacle: NonLiteral | undefined;
  const decoded = text.replace(SPECIAL, (special, index: number) => {
    const kind = special[0] === '\\' ? 'escape' : 'variable';
    const value = kind === 'escape' ? decodeEscape(special) : undefined;
    if (value === undefined) {
      obstacle ??= { kind, text: special, offset: body.from + (body.indent ? 0 : index) };
    }
    return value ?? '';
  });
  return obstacle ?? decoded;
}

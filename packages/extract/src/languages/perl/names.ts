import { APOSTROPHE, DOLLAR, endOfName, HASH, isSpace, isWordPart, isWordStart } from './chars.js';
import type { Reader } from './reader.js';

const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y;
const PUNCTUATION_IN_BRACES = /\{[^\w\s{}]\}/y;
const DECLARED_VARIABLES = /\s*(?:[$@%]\w+|\([$@%\w\s,]*\))\s*(?=:\s*\w)/y;
const CLASS_VERSION = /\s+v?\d[\d._]*/y;
const ATTRIBUTES_START = /\s*:(?!:)/y;
const CONTROL_NAME = /\^[A-Z[\]\\^_?]/y;

/** The end of the variable whose sigil is at `start`. Before a `{`, that is only the sigil. */
export function endOfVariable(reader: Reader, start: number, inSignature: boolean): number {
  const { text } = reader;
  const sigil = text[start];
  let at = start + 1;
  if (sigil === '$' && text.charCodeAt(at) === HASH && !inSignature) {
    if (!/[\w${:]/.test(text.charAt(++at))) return at;
  }
  const dereferences = text.charCodeAt(at) === DOLLAR;
  while (text.charCodeAt(at) === DOLLAR) at++;
  const code = text.charCodeAt(at);
  if (isWordPart(code) || text.startsWith('::', at)) return endOfName(text, at);
  if (reader.sees(PUNCTUATION_IN_BRACES, at)) return at + 3;
  if (dereferences || text[at] === '{' || at === text.length || isSpace(code)) return at;
  // A signature may leave a name out, as in `sub ($x, $)`; elsewhere `$)` is a variable.
  if (inSignature && ',)='.includes(text.charAt(at))) return at;
  if (reader.sees(CONTROL_NAME, at)) return at + 2;
  return sigil === '$' || sigil === '*' || '+-!*'.includes(text.charAt(at)) ? at + 1 : at;
}

/** Passes a sub's name, prototype and attributes, none of which is code. True before a signature. */
export function skipSubHeader(reader: Reader): boolean {
  const { text } = reader;
  for (let inAttributes = false; ; ) {
    reader.skipTrivia();
    const start = reader.position;
    const code = text.charCodeAt(start);
    if (isWordStart(code) || code === APOSTROPHE || text.startsWith('::', start)) {
      reader.position = endOfName(text, code === APOSTROPHE ? start + 1 : start);
      if (inAttributes && text[reader.position] === '(') {
        reader.delimited('raw', 'this attribute', start);
      }
    } else if (text[start] === ':') {
      inAttributes = true;
      reader.position++;
    } else if (!reader.take(PROTOTYPE)) {
      return text[start] === '(';
    }
  }
}

/** Passes what follows `my` or `field`, if it has attributes: their arguments are not code. */
export function skipAttributedVariables(reader: Reader): boolean {
  if (!reader.take(DECLARED_VARIABLES)) return false;
  skipSubHeader(reader);
  return true;
}

/** Passes the version and the attributes after the name of a class. */
export function skipClassHeader(reader: Reader): void {
  reader.take(CLASS_VERSION);
  if (reader.sees(ATTRIBUTES_START)) skipSubHeader(reader);
}

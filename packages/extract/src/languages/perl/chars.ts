export const TAB = 9;
export const LINE_FEED = 10;
export const SPACE = 32;
export const HASH = 35;
export const DOLLAR = 36;
export const APOSTROPHE = 39;
export const COLON = 58;
export const EQUALS = 61;
export const BACKSLASH = 92;

const NO_BREAK_SPACE = 0xa0;
const BYTE_ORDER_MARK = 0xfeff;

export function isSpace(code: number): boolean {
  if (code <= SPACE) return code === SPACE || (code >= TAB && code <= 13);
  return code === NO_BREAK_SPACE || code === BYTE_ORDER_MARK;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90);
}

export function isCurlyQuote(code: number): boolean {
  return code >= 0x2018 && code <= 0x201f;
}

/** Under `use utf8` a name may hold any letter, so all other text beyond ASCII passes too. */
export function isWordStart(code: number): boolean {
  if (code < 128) return isLetter(code) || code === 95;
  return code >= 128 && !isSpace(code) && !isCurlyQuote(code);
}

export function isWordPart(code: number): boolean {
  return isWordStart(code) || isDigit(code);
}

export function endOfWord(text: string, start: number): number {
  let end = start;
  while (isWordPart(text.charCodeAt(end))) end++;
  return end;
}

/** The end of a name with its package separators: `A::b`, or the old `A'b`. */
export function endOfName(text: string, start: number): number {
  for (let end = endOfWord(text, start); ; end = endOfWord(text, end)) {
    const code = text.charCodeAt(end);
    if (code === COLON && text.charCodeAt(end + 1) === COLON) end += 2;
    else if (code === APOSTROPHE && end > start && isWordStart(text.charCodeAt(end + 1))) end++;
    else return end;
  }
}

export function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

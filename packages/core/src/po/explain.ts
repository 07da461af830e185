// Turns "unexpected text" into the mistake that a person most likely made.
import { type DiagnosticCode, describeCharacter, quoted } from '@lexipo/utils';
import { SyntaxFault } from './syntax-fault.js';

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})/;
const CURLY_QUOTES = 'a curly quote where a straight one (") belongs';

function isBlankFrom(text: string, offset: number): boolean {
  const NOT_BLANK = /[^\s\0]/g;
  NOT_BLANK.lastIndex = offset;
  return !NOT_BLANK.test(text);
}

function cutOff(text: string, detail: string): SyntaxFault {
  const message = `the file ends in the middle of an entry (${detail}): it was probably cut off`;
  return new SyntaxFault('po-truncated', message, Math.max(0, text.trimEnd().length - 1));
}

/** The fault for finding something else at `offset` than what was `expected`. */
export function unexpected(text: string, offset: number, expected: string): SyntaxFault {
  const ahead = text.slice(offset, offset + 80);
  const word = ahead.replace(/\s.*/s, '');
  const fault = (code: DiagnosticCode, message: string): SyntaxFault =>
    new SyntaxFault(code, message, offset);
  const isKeywordStart = ['msgctxt', 'msgid_plural', 'msgstr', 'r', '_plural'].some((keyword) =>
    keyword.startsWith(word.replace(/\[\d*$/, '')),
  );
  if (isKeywordStart && isBlankFrom(text, offset + word.length)) {
    return cutOff(text, `expected ${expected}`);
  }
  if (CONFLICT_MARKER.test(ahead)) {
    const message = 'a git conflict marker: finish the merge first, or run `lexipo resolve`';
    return fault('po-conflict-marker', message);
  }
  if (/^[“”„‟‘’«»]/.test(ahead)) return fault('po-curly-quote', CURLY_QUOTES);
  if (/^\$include/i.test(ahead)) return fault('po-syntax', 'expected $include "file"');
  const isVisible = /^[\p{L}\p{N}\p{P}\p{S}]/u.test(ahead);
  const found = isVisible ? quoted(word) : describeCharacter(text.codePointAt(offset)!);
  return fault(
    'po-syntax',
    `expected ${expected}, found ${ahead[0] === '#' ? 'a comment' : found}`,
  );
}

/** The fault for text that follows a string on its line. */
export function textAfterString(stringEnd: number): SyntaxFault {
  const message = 'text after the closing quote; an unescaped quote in a string must be \\"';
  return new SyntaxFault('po-unescaped-quote', message, stringEnd - 1);
}

/** An unterminated string has several causes, which the rest of its line tells apart. */
export function refine(fault: SyntaxFault, text: string, lineEnd: number): SyntaxFault {
  if (fault.code !== 'po-unterminated-string') return fault;
  const line = text.slice(fault.offset, lineEnd).trimEnd();
  if (/[“”]$/.test(line)) {
    return new SyntaxFault('po-curly-quote', CURLY_QUOTES, fault.offset + line.length - 1);
  }
  if (text[fault.offset - 1] === '"') return textAfterString(fault.offset);
  return lineEnd === text.length ? cutOff(text, 'unterminated string') : fault;
}

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\s*<(?:!doctype|html|head|body|!--)/i, 'an HTML page'],
  [/^\s*<\?xml/, 'an XML file'],
  [/^\s*(?:\{\s*["}]|\[\s*[{"\]])/, 'a JSON file'],
  [/^[^"#]{0,200}\0/, 'a binary file'],
];

/** What the text is instead, if its start shows that it is no PO at all. */
export function otherFormatOf(text: string): string | undefined {
  const start = text.slice(0, 1024);
  return OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
}

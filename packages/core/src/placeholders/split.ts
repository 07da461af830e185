import { looksLikeIcu, parseIcuMessage } from './icu.js';
import { findMarkupTags } from './markup.js';
import { parsePlaceholders } from './named.js';
import { findStyledPlaceholders } from './styles.js';

/** A stretch of a message. */
export interface MessagePiece {
  text: string;
  /** True for what a program reads, which must stay as it is; false for words. */
  isProtected: boolean;
}

/** Entities, `%%`, URLs, `{id:…}` references, context tags and `$NAME`. */
const OTHER_SYNTAX =
  /&#?\w{1,32};|%%|\b(?:https?|ftp):\/\/[^\s<>"'{}]+|\{id:[^{}]*\}|\{<\w[^{}]*\}|\{\w+<\w[^{}]*\}|\$[A-Za-z_]\w*/g;

/** Where a flag says that each `%` starts a directive, the rare ones count too: `% d`, `%m`, `%Y`. */
const ANY_DIRECTIVE =
  /%%|%(?:\([^()]*\)|\d+\$)?[-+ #0']{0,5}[\d.*$]{0,12}(?:\{[^{}]*\})?[hlLqjztv]{0,2}[A-Za-z]/g;
const PRINTF_FLAG =
  /^(?:possible-)?(?:c|objc|perl|php|python|javascript|java-printf|ruby|tcl|awk|lua)-format$/;
const BRACE_FLAG = /^(?:possible-)?(?:python-brace|java|csharp)-format$/;

/** Where a text has syntax, as offsets and lengths that may overlap. */
function* syntaxOf(text: string, flags: readonly string[]): Generator<[number, number]> {
  for (const { index, source } of findMarkupTags(text)) yield [index, source.length];
  for (const match of text.matchAll(OTHER_SYNTAX)) yield [match.index, match[0].length];
  if (flags.some((flag) => PRINTF_FLAG.test(flag))) {
    for (const match of text.matchAll(ANY_DIRECTIVE)) yield [match.index, match[0].length];
  }
  const isIcu = flags.includes('icu-message-format') || looksLikeIcu(text);
  const icu = isIcu ? parseIcuMessage(text) : undefined;
  const hasBranches = icu !== undefined && 'texts' in icu;
  for (const { index, source } of findStyledPlaceholders(text)) {
    // The braces of an ICU branch hold words.
    if (!hasBranches || !source.includes('{')) yield [index, source.length];
  }
  let offset = 0;
  if (hasBranches) {
    for (const [start, end] of [...icu.texts, [text.length, text.length] as const]) {
      yield [offset, start - offset];
      offset = end;
    }
    return;
  }
  if (flags.some((flag) => BRACE_FLAG.test(flag))) {
    for (const match of text.matchAll(/\{[^{}]*\}/g)) yield [match.index, match[0].length];
  }
  for (const part of parsePlaceholders(text)) {
    if (typeof part !== 'string') yield [offset, part.source.length];
    offset += (typeof part === 'string' ? part : part.source).length;
  }
}

/**
 * Splits a message into words and what must stay as it is: placeholders of every style, tags,
 * entities, URLs and the syntax of an ICU message. The pieces, joined, are the text. The entry's
 * `flags` settle doubtful cases, such as `% d`. It never throws.
 *
 * @example
 * splitMessage('Hi <b>%s</b>');
 * // [{ text: 'Hi ', isProtected: false }, { text: '<b>%s</b>', isProtected: true }]
 */
export function splitMessage(text: string, flags: readonly string[] = []): MessagePiece[] {
  const isSyntax = new Uint8Array(text.length);
  for (const [index, length] of syntaxOf(text, flags)) isSyntax.fill(1, index, index + length);
  const pieces: MessagePiece[] = [];
  for (let start = 0; start < text.length; ) {
    const isProtected = isSyntax[start] === 1;
    const change = isSyntax.indexOf(isProtected ? 0 : 1, start);
    const end = change < 0 ? text.length : change;
    pieces.push({ text: text.slice(start, end), isProtected });
    start = end;
  }
  return pieces;
}

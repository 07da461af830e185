import { declaredSyntaxes } from './declared.js';
import { looksLikeIcu, parseIcuMessage } from './icu.js';
import { findMarkupTags } from './markup.js';
import { parsePlaceholders } from './named.js';
import { printfPattern } from './printf.js';
import { ANY_PRINTF } from './printf-syntaxes.js';
import { findStyledPlaceholders } from './styles.js';

/** A stretch of a message. */
export interface MessagePiece {
  text: string;
  /** True for what a program reads, which must stay as it is; false for words. */
  isProtected: boolean;
}

/** Entities, URLs, `{id:…}` references and context tags. */
const OTHER_SYNTAX =
  /&#?\w{1,32};|\b(?:https?|ftp):\/\/[^\s<>"'{}]+|\{id:[^{}]*\}|\{<\w[^{}]*\}|\{\w+<\w[^{}]*\}/g;
const MAYBE_SYNTAX = /%%|\$[A-Za-z_]\w*/g;

const PRINTF_FLAG =
  /^(?:possible-)?(?:c|objc|perl|php|python|javascript|java-printf|ruby|tcl|awk|lua)-format$/;
const BRACE_FLAG = /^(?:possible-)?(?:python-brace|java|csharp|c\+\+)-format$/;

let anyDirective: RegExp | undefined;

type Span = [index: number, length: number];

function* spansOf(pattern: RegExp, text: string): Generator<Span> {
  for (const match of text.matchAll(pattern)) yield [match.index, match[0].length];
}

/** All of an ICU message but its words. Undefined if the text is none. */
function icuSyntaxOf(text: string): Span[] | undefined {
  const icu = parseIcuMessage(text);
  if (!('texts' in icu)) return undefined;
  const spans: Span[] = [];
  let offset = 0;
  for (const [start, end] of [...icu.texts, [text.length, text.length] as const]) {
    spans.push([offset, start - offset]);
    offset = end;
  }
  return spans;
}

function* ownPlaceholdersOf(text: string): Generator<Span> {
  let offset = 0;
  for (const part of parsePlaceholders(text)) {
    if (typeof part !== 'string') yield [offset, part.source.length];
    offset += (typeof part === 'string' ? part : part.source).length;
  }
}

/** Where a text has syntax. The spans may overlap. */
function* syntaxOf(
  text: string,
  flags: readonly string[],
  placeholders: readonly string[] | undefined,
): Generator<Span> {
  const declared = placeholders && declaredSyntaxes(placeholders);
  for (const { index, source } of findMarkupTags(text)) yield [index, source.length];
  yield* spansOf(OTHER_SYNTAX, text);
  if (!declared || flags.includes('sh-format')) yield* spansOf(MAYBE_SYNTAX, text);
  // Where a flag says that each `%` starts a directive, the rare ones count too: `% d`, `%m`, `%Y`.
  if (flags.some((flag) => PRINTF_FLAG.test(flag)) && !declared?.overrulesPrintfFlag(text)) {
    anyDirective ??= printfPattern(ANY_PRINTF, 'g');
    yield* spansOf(anyDirective, text);
  }
  const isIcu = flags.includes('icu-message-format') || (declared?.hasIcu ?? looksLikeIcu(text));
  const icu = isIcu ? icuSyntaxOf(text) : undefined;
  for (const { index, source } of declared?.find(text) ?? findStyledPlaceholders(text)) {
    // The braces of an ICU branch hold words.
    if (!icu || !source.includes('{')) yield [index, source.length];
  }
  if (icu) return yield* icu;
  if (flags.some((flag) => BRACE_FLAG.test(flag))) yield* spansOf(/\{[^{}]*\}/g, text);
  if (!declared || declared.styles.has('brace') || flags.includes('perl-brace-format')) {
    yield* ownPlaceholdersOf(text);
  }
}

/**
 * Splits a message into words and what must stay as it is: placeholders of every style, tags,
 * entities, URLs and the syntax of an ICU message. The pieces, joined, are the text. The entry's
 * `flags` settle doubtful cases, such as `% d`. With `placeholders`, which are as in the options of
 * `checkCatalog`, no other style is guessed. It never throws.
 *
 * @example
 * splitMessage('Hi <b>%s</b>');
 * // [{ text: 'Hi ', isProtected: false }, { text: '<b>%s</b>', isProtected: true }]
 */
export function splitMessage(
  text: string,
  flags: readonly string[] = [],
  placeholders?: readonly string[],
): MessagePiece[] {
  const isSyntax = new Uint8Array(text.length);
  for (const [index, length] of syntaxOf(text, flags, placeholders)) {
    isSyntax.fill(1, index, index + length);
  }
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

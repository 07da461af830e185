import { formatStringKind, looksLikeFormatString } from '@lexipo/core/internal';
import { fail } from '@lexipo/utils';
import { type Findings, MAX_NESTING } from '../findings.js';
import type { ScanOptions } from '../scanner.js';
import { type CallMessage, type KeywordCall, messagesOfCall } from './keyword-calls.js';
import type { CallSyntax, Token } from './syntax.js';
import { type CallTables, tablesFor } from './tables.js';

/** The tokens of a keyword's arguments are kept until it closes, so their number needs a bound. */
const MAX_TOKENS_IN_CALL = 100_000;

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** A bracket that is open. */
interface Frame {
  open: Token;
  parent: Frame | undefined;
  /** The name before a `(`. */
  callee: string | undefined;
  /** The argument that is being read, from 0. */
  index: number;
  call: KeywordCall | undefined;
  /** That argument's tokens, in a keyword's call and in the parentheses that only group inside one. */
  terms: Token[] | undefined;
  size: number;
}

/** Finds the calls of keywords in a stream of tokens, in one pass however deeply they nest. */
export class CallMatcher {
  readonly #findings: Findings;
  readonly #syntax: CallSyntax;
  readonly #tables: CallTables;
  readonly #options: ScanOptions;
  #frame: Frame | undefined;
  #previous: Token | undefined;
  /** How many brackets are open. */
  depth = 0;

  constructor(findings: Findings, syntax: CallSyntax, options: ScanOptions) {
    this.#findings = findings;
    this.#syntax = syntax;
    this.#tables = tablesFor(syntax, options);
    this.#options = options;
  }

  /** Whether the next token is part of an argument of a keyword. */
  get isInKeywordCall(): boolean {
    return this.#frame?.terms !== undefined;
  }

  /** Takes the next token. Throws a `LexipoError` for a fault in the brackets. */
  feed(token: Token): void {
    const frame = this.#frame;
    if (token.kind === 'close') this.#close(token);
    else {
      if (frame?.terms) this.#keep(frame, token);
      if (token.kind === 'open') this.#open(token);
      else if (token.kind === 'comma' && frame) frame.index++;
    }
    this.#previous = token;
  }

  /** Call this where the code ends. Throws a `LexipoError` if a bracket is still open. */
  end(): void {
    for (let frame = this.#frame; frame; frame = frame.parent) {
      if (frame.call || this.#syntax.hasBalancedBrackets) {
        this.#fail(`this "${frame.open.text}" is never closed`, frame.open);
      }
    }
    this.#frame = undefined;
    this.#previous = undefined;
    this.depth = 0;
  }

  #fail(message: string, { start }: Token): never {
    return fail('source-syntax', message, this.#findings.lines.locate(start));
  }

  #keep(frame: Frame, token: Token): void {
    if (++frame.size > MAX_TOKENS_IN_CALL) {
      const message = `a call has more than ${MAX_TOKENS_IN_CALL} tokens, or is never closed`;
      fail('source-too-large', message, this.#findings.lines.locate(frame.open.start));
    }
    if (token.kind === 'comma' && frame.call) {
      frame.call.args.push(frame.terms ?? []);
      frame.terms = [];
    } else frame.terms?.push(token);
  }

  #open(open: Token): void {
    if (++this.depth > MAX_NESTING) {
      const message = `brackets are nested more than ${MAX_NESTING} deep`;
      fail('source-too-deep', message, this.#findings.lines.locate(open.start));
    }
    const parent = this.#frame;
    const previous = this.#previous;
    const isParenthesis = open.text === '(';
    const name = isParenthesis && previous?.kind === 'name' ? previous : undefined;
    const call = name && this.#callOf(name);
    const isOperand = previous?.kind !== 'name' && previous?.kind !== 'close';
    if (parent?.terms && isParenthesis && isOperand) open.inner = [];
    const terms = call ? [] : open.inner;
    this.#frame = { open, parent, callee: name?.text, index: 0, call, terms, size: 0 };
  }

  #callOf({ text, start }: Token): KeywordCall | undefined {
    // A keyword such as `Lang::get` fits only where the source has all of it.
    const keywords = this.#tables.keywords
      .get(text)
      ?.filter(({ name }) => this.#findings.text.endsWith(name, start + text.length));
    return keywords && { name: text, start, keywords, args: [] };
  }

  #close(close: Token): void {
    const frame = this.#frame;
    if (this.#syntax.hasBalancedBrackets) {
      if (!frame) this.#fail(`this "${close.text}" closes nothing`, close);
      if (CLOSERS[frame.open.text] !== close.text) {
        this.#fail(`this "${frame.open.text}" is closed by a "${close.text}"`, frame.open);
      }
    }
    if (!frame) return;
    this.#frame = frame.parent;
    this.depth--;
    const { call, terms } = frame;
    if (!call) return;
    if (terms?.length) call.args.push(terms);
    for (const message of messagesOfCall(call, this.#syntax, this.#findings)) {
      const { keyword, texts, start, omitsDomain } = message;
      const { domain, omittedDomain = domain } = this.#options;
      texts.domain ||= omitsDomain ? omittedDomain : domain;
      texts.verbatim = true;
      texts.flags = this.#syntax.formats
        .filter((format) => this.#isFormatString(message, format, frame, close))
        .map((format) => `${format}-format`);
      this.#findings.add(texts, start, call.start, keyword.comments);
    }
  }

  /** As GNU xgettext decides: by the look of the text, or because a function such as printf gets it. */
  #isFormatString(message: CallMessage, format: string, frame: Frame, close: Token): boolean {
    const { keyword, texts } = message;
    if (looksLikeFormatString(texts, format)) return true;
    const isUsedAsOne =
      this.#isFormatArgument({ ...frame, index: keyword.msgid }, format) ||
      this.#hasFormatMethod(close);
    const isValid = (text = ''): boolean => formatStringKind(text, format) !== 'invalid';
    return isUsedAsOne && isValid(texts.msgid) && isValid(texts.msgidPlural);
  }

  #isFormatArgument(innermost: Frame, format: string): boolean {
    for (let frame: Frame | undefined = innermost; frame?.open.text === '('; frame = frame.parent) {
      const { callee, index } = frame;
      if (callee === undefined) continue;
      const argument = this.#tables.formatArguments
        .get(callee)
        ?.find((each) => each.index === index && each.format === format);
      if (!argument?.isPassedOn) return argument !== undefined;
    }
    return false;
  }

  #hasFormatMethod(close: Token): boolean {
    const { formatMethod } = this.#syntax;
    if (!formatMethod) return false;
    formatMethod.lastIndex = close.start + 1;
    return formatMethod.test(this.#findings.text);
  }
}

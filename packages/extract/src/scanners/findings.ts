import {
  type Diagnostic,
  type DiagnosticCode,
  fail,
  isError,
  LexipoError,
  LineIndex,
} from '@lexipo/utils';
import { TranslatorComments } from './comments.js';
import { overruleFlags } from './flag-comments.js';
import { type Keyword, withGlibContext } from './keywords.js';
import type { FoundMessage, ScanOptions, ScanResult } from './scanner.js';

/** Deeper than any real source, and shallow enough to refuse a hostile one at once. */
export const MAX_NESTING = 1000;

/** A file with more is generated data, whose entries would not fit in memory. */
const MAX_MESSAGES = 500_000;

export type MessageTexts = Pick<
  FoundMessage,
  'msgid' | 'msgidPlural' | 'msgctxt' | 'domain' | 'verbatim' | 'otherSpelling' | 'flags' | 'marker'
>;

/** Matches any of the names, as a whole word. */
export function anyName(names: Iterable<string>): RegExp {
  const escaped = Array.from(names, (name) => name.replace(/[^\w\x80-\uffff]/g, '\\$&'));
  return new RegExp(`(?<!\\w)(?:${escaped.join('|') || '(?!)'})(?!\\w)`);
}

/**
 * The texts in a call of a marker. `textAt` gives an argument's text, or `undefined` if it is not a
 * literal; such a call has no message, unless only its domain is unknown.
 */
export function textsOfCall(
  keyword: Keyword,
  textAt: (index: number) => string | undefined,
): MessageTexts | undefined {
  const msgid = textAt(keyword.msgid);
  if (msgid === undefined) return undefined;
  const texts: MessageTexts = { msgid };
  for (const role of ['msgidPlural', 'msgctxt', 'domain'] as const) {
    const index = keyword[role];
    if (index === undefined) continue;
    const text = textAt(index);
    if (text !== undefined) texts[role] = text;
    else if (role !== 'domain') return undefined;
  }
  return withGlibContext(keyword, texts);
}

/**
 * Whether a call has text to translate, but is skipped because an argument is no literal.
 * `__(name)` does not count: that is how a program looks up a text that is marked elsewhere.
 */
export function losesText(
  { msgid, msgidPlural, msgctxt }: Keyword,
  args: readonly { pieces: unknown[] | undefined; hasText: boolean }[],
): boolean {
  const hasText = (index?: number): boolean => index !== undefined && args[index]?.hasText === true;
  const isComputed = (index?: number): boolean => index !== undefined && !args[index]?.pieces;
  return [msgid, msgidPlural].some(hasText) && [msgid, msgidPlural, msgctxt].some(isComputed);
}

/** What a scanner collects from one source. It works out the lines and the translators' comments. */
export class Findings {
  /** The source, with LF for every line end and without a BOM. All offsets point into it. */
  readonly text: string;
  readonly lines: LineIndex;
  readonly comments: TranslatorComments;
  readonly #found: { texts: MessageTexts; at: number; textAt: number; notes: string[] }[] = [];
  readonly #diagnostics: Diagnostic[] = [];

  constructor(source: string, { filename, commentTags }: ScanOptions) {
    this.text = source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
    this.lines = new LineIndex(this.text, filename);
    this.comments = new TranslatorComments(this.lines, commentTags);
  }

  warn(code: DiagnosticCode, message: string, offset: number): void {
    this.#checkCount(offset);
    this.#diagnostics.push({ code, severity: 'warning', message, ...this.lines.locate(offset) });
  }

  /** `at` gives the message its line; a comment may also stand above `textAt`. */
  add(found: MessageTexts, at: number, textAt: number, notes: string[] = []): void {
    this.#checkCount(at);
    const texts = Object.assign({}, found);
    // Log::Report takes the outer whitespace off before it looks a message up.
    if (!texts.verbatim) {
      texts.msgid = texts.msgid.trim();
      if (texts.msgidPlural !== undefined) texts.msgidPlural = texts.msgidPlural.trim();
    }
    if (texts.domain === undefined) delete texts.domain;
    if (texts.msgid !== '') this.#found.push({ texts, at, textAt, notes });
    else this.warn('message-empty', 'skipped a message that has no text', textAt);
  }

  #checkCount(offset: number): void {
    if (this.#found.length + this.#diagnostics.length < MAX_MESSAGES) return;
    const message = `more than ${MAX_MESSAGES} calls of keywords in one file`;
    fail('source-too-large', message, this.lines.locate(offset));
  }

  /** Runs a scan, whose `LexipoError` becomes part of the result. Both lists are in file order. */
  collect(scan: () => void): ScanResult {
    try {
      scan();
    } catch (error) {
      if (!(error instanceof LexipoError)) throw error;
      for (const diagnostic of error.diagnostics) this.#diagnostics.push(diagnostic);
    }
    const messages = this.#found
      .sort((a, b) => a.at - b.at)
      .map(({ texts, at, textAt, notes }): FoundMessage => {
        const comment = this.comments.take(Math.max(textAt, at), Math.min(textAt, at));
        const comments = [...(comment?.lines ?? []), ...notes];
        const message: FoundMessage = Object.assign(texts, { line: this.lines.lineAt(at) });
        if (comments.length > 0) message.comments = comments;
        if (comment?.flags.length) message.flags = overruleFlags(message.flags, comment.flags);
        return message;
      });
    return {
      messages,
      diagnostics: this.#diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    };
  }

  /** As `collect`, but an error becomes a warning, and the source then keeps its old messages. */
  collectOrWarn(scan: () => void): ScanResult {
    const result = this.collect(scan);
    return result.diagnostics.some(isError)
      ? incompleteScan(result.diagnostics.filter(isError))
      : result;
  }
}

/** The result for a source that cannot be scanned: its faults as warnings, and `isIncomplete`. */
export function incompleteScan(faults: readonly Diagnostic[]): ScanResult {
  const diagnostics = faults.map(
    (fault): Diagnostic => ({
      ...fault,
      severity: 'warning',
      message: `${fault.message}; the file keeps its old messages`,
    }),
  );
  return { messages: [], diagnostics, isIncomplete: true };
}

import {
  type Diagnostic,
  type DiagnosticCode,
  isError,
  LexipoError,
  LineIndex,
} from '@lexipo/utils';
import { TranslatorComments } from './comments.js';
import type { Keyword } from './keywords.js';
import type { FoundMessage, ScanOptions, ScanResult } from './scanner.js';

/** Deeper than any real source, and shallow enough to refuse a hostile one at once. */
export const MAX_NESTING = 1000;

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
  return texts;
}

/**
 * Whether a call is skipped for an argument that is no literal, though it has text to translate.
 * A msgid that is only a variable is none: that is how a text that is marked elsewhere is looked up.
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
    this.#diagnostics.push({ code, severity: 'warning', message, ...this.lines.locate(offset) });
  }

  /** `at` gives the message its line; a comment may also stand above `textAt`. */
  add(found: MessageTexts, at: number, textAt: number, notes: string[] = []): void {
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
        const comments = [...(this.comments.find(textAt, at) ?? []), ...notes];
        const line = this.lines.lineAt(at);
        return Object.assign({}, texts, comments.length > 0 ? { line, comments } : { line });
      });
    return { messages, diagnostics: this.#diagnostics.sort((a, b) => a.line! - b.line!) };
  }

  /** As `collect`, but an error becomes a warning, and the source then keeps its old messages. */
  collectOrWarn(scan: () => void): ScanResult {
    const result = this.collect(scan);
    return result.diagnostics.some(isError)
      ? incompleteScan(result.diagnostics.filter(isError))
      : result;
  }
}

/** The result for a source with these faults: warnings, and no word on which messages it has. */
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

// Where a parsed item came from: what lets the writer reuse its bytes.
import { type Codec, createCodec, LineIndex, type Location } from '@lexipo/utils';
import type { Comments } from './comments.js';

/** What ends a line of a PO file. */
export type LineEnd = '\n' | '\r\n' | '\r';

/** Properties that core's modules share, and that are no part of the public API. */
export const ORIGIN: unique symbol = Symbol('origin');
export const UNFOLDED: unique symbol = Symbol('unfolded');
export const SOURCE: unique symbol = Symbol('source');

/** One of the quoted strings that a msgstr is written as. */
export interface WrittenString {
  /** How many characters of the msgstr come before it. */
  offset: number;
  /** With its quotes and escapes. */
  text: string;
  /** Where its opening quote stands. */
  location: Location;
}

/** Reads the parts of an entry that few jobs need, when they are asked for. The parser gives it. */
export interface EntrySyntax {
  comments(origin: EntryOrigin): Comments;
  flags(origin: EntryOrigin): string[];
  flagsAfterEquals(origin: EntryOrigin): string[];
  formStart(origin: EntryOrigin, index: number): number | undefined;
  formStrings(origin: EntryOrigin, index: number): WrittenString[];
}

/** The text of one PO file. */
export class Source extends LineIndex {
  readonly lineEnd: LineEnd;
  readonly charset: string;
  /** Most files have none, which saves a search on every line. */
  readonly hasCarriageReturn: boolean;
  /** Where the white space after the last item starts. */
  trailerStart = 0;
  /** Whether any entry has a `#=` line. */
  hasEqualsLines = false;
  /** Set by the parser, before it makes the first entry. */
  syntax!: EntrySyntax;
  #codec: Codec | undefined;

  constructor(text: string, file: string | undefined, charset: string, codec?: Codec) {
    super(text, file);
    this.hasCarriageReturn = text.includes('\r');
    const lineFeed = text.indexOf('\n');
    if (lineFeed >= 0) this.lineEnd = text[lineFeed - 1] === '\r' ? '\r\n' : '\n';
    else this.lineEnd = this.hasCarriageReturn ? '\r' : '\n';
    this.charset = charset;
    this.#codec = codec;
  }

  /** Made when first needed, so that text in an unknown charset can still be read. */
  get codec(): Codec {
    this.#codec ??= createCodec(this.charset, { file: this.file });
    return this.#codec;
  }

  /** Decodes the bytes that octal and hex escapes stand for. */
  get escapeCodec(): Codec {
    return this.charset.startsWith('UTF-16') ? createCodec('UTF-8') : this.codec;
  }
}

/** Offsets in the source. The spans of a file's items follow each other without a gap. */
export interface Span {
  readonly source: Source;
  /** The start of the blank lines before the item. */
  readonly lead: number;
  readonly start: number;
  readonly end: number;
}

export interface EntryOrigin extends Span {
  /** Before `start` if an `$include` line splits the comments. */
  readonly commentStart: number;
  readonly keywordStart: number;
  readonly msgidStart: number;
  /** The text after each `#,` and `#=`. It is kept because nearly every job asks for `fuzzy`. */
  readonly flagText: string;
  /** The values as read, to tell whether the entry has changed. */
  readonly obsolete: boolean;
  readonly msgidPlural: string | undefined;
  readonly msgstr: string | readonly string[];
  /** The forms that are rewritten in place. */
  readonly patchedForms?: ReadonlySet<number>;
  /** Whether the msgid was reworded, so that the source text still has the old one. */
  readonly hasNewMsgid?: boolean;
}

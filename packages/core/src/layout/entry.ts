import type { GnuVersion } from '../gnu-version.js';
import type { PreviousStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { UNFOLDED } from '../model/origin.js';
import { isEastAsianCharset } from './break-rules.js';
import { endCommentLine, layoutComments, layoutReferences } from './comments.js';
import { escapeString } from './escape.js';
import { DEFAULT_WIDTH, type FileWidths, MIN_WIDTH } from './file-widths.js';
import { formatOfFlag, orderFlags } from './flags.js';
import { isFromLogReport } from './log-report.js';
import { layoutString, type StringStyle } from './string.js';

export interface LayoutOptions {
  /** The page width in columns: at least 20, and 0 for no limit. By default the file's, or 79. */
  width?: number | undefined;
  /** If false, strings break only after `\n`. References still wrap. */
  wrap?: boolean | undefined;
  /** The file's canonical charset, on which some characters' widths depend. */
  charset?: string | undefined;
  gnuVersion?: GnuVersion | undefined;
  /** The widths of the file that the entry goes into. Without them the layout is `msgcat`'s. */
  fileWidths?: FileWidths | undefined;
}

/** The kinds of line above an entry's strings, in GNU's order. */
export const COMMENT_KINDS = ['#', '#.', '#:', '#,', '#=', '#|'] as const;
export type CommentKind = (typeof COMMENT_KINDS)[number];

/** A keyword, such as `msgstr[1]`, and its string. */
export type Field = [keyword: string, value: string];

/** Needs no escapes, and takes a column for each character. */
const PLAIN_WORDS = /^[\w .,:!?-]*$/;

function sourceFields({ msgctxt, msgid, msgidPlural }: PreviousStrings): Field[] {
  const fields: Field[] = msgctxt === undefined ? [] : [['msgctxt', msgctxt]];
  fields.push(['msgid', msgid]);
  if (msgidPlural !== undefined) fields.push(['msgid_plural', msgidPlural]);
  return fields;
}

/** An entry's strings, in the order in which they are written. */
export function fieldsOf(entry: PreviousStrings & { msgstr: readonly string[] }): Field[] {
  const fields = sourceFields(entry);
  if (entry.msgidPlural === undefined) fields.push(['msgstr', entry.msgstr[0] ?? '']);
  else {
    for (let index = 0; index < Math.max(entry.msgstr.length, 1); index++) {
      fields.push([`msgstr[${index}]`, entry.msgstr[index] ?? '']);
    }
  }
  return fields;
}

export function isPluralKeyword(keyword: string): boolean {
  return keyword === 'msgid_plural' || keyword.startsWith('msgstr[');
}

/** Lays out the parts of one entry, each with a line feed after every line. */
export class EntryLayout {
  readonly #entry: Entry;
  readonly #options: LayoutOptions;
  #style: StringStyle | undefined;
  #orderedFlags: readonly string[] | undefined;

  constructor(entry: Entry, options: LayoutOptions) {
    this.#entry = entry;
    this.#options = options;
  }

  get #flags(): readonly string[] {
    const { flags } = this.#entry;
    this.#orderedFlags ??= flags.length > 0 ? orderFlags(flags, this.#options.gnuVersion) : flags;
    return this.#orderedFlags;
  }

  #givenWidth(): number | undefined {
    const { width } = this.#options;
    if (width === undefined) return undefined;
    return width > 0 ? Math.max(width, MIN_WIDTH) : Number.POSITIVE_INFINITY;
  }

  #stringWidth(): number {
    const { wrap, fileWidths } = this.#options;
    if (wrap === false || this.#flags.includes('no-wrap')) return Number.POSITIVE_INFINITY;
    const given = this.#givenWidth();
    if (given !== undefined) return given;
    return (wrap ? fileWidths?.pageWidth : fileWidths?.stringWidth) ?? DEFAULT_WIDTH;
  }

  #string(prefix: string, [keyword, value]: Field): string {
    const { charset = 'UTF-8', gnuVersion } = this.#options;
    // Measuring the file's width is slow, and needless for a string that fits the narrowest page.
    const length = prefix.length + keyword.length + ' ""'.length + value.length;
    if (length <= MIN_WIDTH && PLAIN_WORDS.test(value)) return `${prefix}${keyword} "${value}"\n`;
    this.#style ??= {
      width: this.#stringWidth(),
      isEastAsian: charset !== 'UTF-8' && isEastAsianCharset(charset),
      format: this.#flags.map(formatOfFlag).find((format) => format !== undefined),
      gnuVersion,
    };
    return layoutString(prefix, keyword, value, this.#style);
  }

  #references(): string {
    const { references } = this.#entry;
    const { charset = 'UTF-8', fileWidths } = this.#options;
    // A single reference never wraps, so the file's width need not be measured.
    const own = references.length > 1 ? fileWidths?.referenceWidth : undefined;
    return layoutReferences(references, this.#givenWidth() ?? own ?? DEFAULT_WIDTH, charset);
  }

  /** A flag that was read from a `#=` line stays on one. */
  #flagLine(mark: '#,' | '#='): string {
    if (this.#flags.length === 0) return '';
    const afterEquals = this.#entry.flagsAfterEquals();
    const flags = this.#flags.filter((flag) => afterEquals.includes(flag) === (mark === '#='));
    return flags.length === 0 ? '' : endCommentLine(`${mark} ${flags.join(', ')}`);
  }

  #previous(): string {
    const { previous, obsolete } = this.#entry;
    if (!previous) return '';
    const prefix = obsolete ? '#~| ' : '#| ';
    return sourceFields(previous)
      .map((field) => this.#string(prefix, field))
      .join('');
  }

  /** The entry's lines of one kind. */
  comments(kind: CommentKind): string {
    if (kind === '#') return layoutComments(kind, this.#entry.comments);
    if (kind === '#.') return layoutComments(kind, this.#entry.extractedComments);
    if (kind === '#:') return this.#references();
    return kind === '#|' ? this.#previous() : this.#flagLine(kind);
  }

  allComments(): string {
    let text = '';
    for (const kind of COMMENT_KINDS) text += this.comments(kind);
    return text;
  }

  field(field: Field): string {
    const entry = this.#entry;
    const [keyword, value] = field;
    const prefix = entry.obsolete ? '#~ ' : '';
    const staysOnOneLine =
      entry.msgidPlural !== undefined &&
      isPluralKeyword(keyword) &&
      (entry[UNFOLDED] || (this.#options.fileWidths && isFromLogReport(entry)));
    if (staysOnOneLine) return `${prefix}${keyword} "${escapeString(value)}"\n`;
    return this.#string(prefix, field);
  }

  allFields(): string {
    let text = '';
    for (const field of fieldsOf(this.#entry)) text += this.field(field);
    return text;
  }
}

/** An entry as `msgcat` writes it, with a line feed after each line. */
export function layoutEntry(entry: Entry, options: LayoutOptions = {}): string {
  const layout = new EntryLayout(entry, options);
  return layout.allComments() + layout.allFields();
}

import { Catalog, Entry, parsePluralForms, parsePo, splitFlags, stringifyPo } from '@lexipo/core';
import { parseReference } from '@lexipo/core/internal';
import { fail, quoted, readSettings } from '@lexipo/utils';
import {
  type FileNames,
  type FormatState,
  type Formats,
  fileSetOf,
  formatPairsOf,
  type Lines,
  linesOf,
  locationsOf,
} from './arguments.js';

/** The fields of a new `TableEntry`. */
export interface TableEntryInit {
  msgid: string;
  msgctxt?: string;
  msgidPlural?: string;
  msgstr?: string | readonly string[];
  /** The translator's comment. */
  comment?: Lines;
  /** The comment that tools add. */
  automatic?: Lines;
  /** `file:line` locations: a list, or one string with spaces between them. */
  references?: Lines;
  fuzzy?: boolean;
  /** `{ c: true, perl: false }` gives the flags `c-format` and `no-perl-format`. */
  formats?: Formats;
  /** Log::Report's name for `formats`. */
  format?: Formats;
}

const NAMES: readonly (keyof TableEntryInit)[] = [
  'msgid',
  'msgctxt',
  'msgidPlural',
  'msgstr',
  'comment',
  'automatic',
  'references',
  'fuzzy',
  'formats',
];

/** A count of forms is sound if a plural rule may have it. */
function checkFormCount(count: number): void {
  if (!Number.isInteger(count) || count < 1) {
    fail('lexicon-plural-forms', 'plural forms are numbered 0, 1, 2 and so on');
  }
  parsePluralForms(`nplurals=${count}; plural=0;`);
}

/** One translation of an `EditableTable`. It holds nothing itself: all is in `entry`. */
export class TableEntry {
  readonly entry: Entry;

  /**
   * @throws A `LexipoError`: `lexicon-bad-argument` without a msgid, or `lexicon-plural-forms` for
   * several forms without a plural.
   */
  constructor(given: TableEntryInit | Entry) {
    if (given instanceof Entry) {
      this.entry = given;
      return;
    }
    const init = readSettings(given, NAMES, undefined, new Map([['format', 'formats' as const]]));
    const { msgid, msgctxt, msgidPlural, msgstr, fuzzy } = init;
    if (typeof msgid !== 'string') fail('lexicon-bad-argument', 'an entry needs a msgid');
    this.entry = new Entry({ msgid, msgctxt, msgidPlural, msgstr, fuzzy });
    if (msgidPlural === undefined && this.entry.msgstr.length > 1) {
      fail('lexicon-plural-forms', `${quoted(msgid)} has several forms but no msgidPlural`);
    }
    this.addComment(init.comment ?? []);
    this.addAutomatic(init.automatic ?? []);
    this.addReferences(init.references ?? []);
    this.format(init.formats ?? []);
  }

  /**
   * Reads the PO text of exactly one entry.
   * @throws A `LexipoError`: `lexicon-not-one-entry`, or as `parsePo`.
   */
  static fromText(text: string, { filename }: { filename?: string } = {}): TableEntry {
    const entries = parsePo(text, { filename }).items.filter((item) => item instanceof Entry);
    if (entries[0] && entries.length === 1) return new TableEntry(entries[0]);
    const message = `expected the text of one entry, but found ${entries.length}`;
    return fail('lexicon-not-one-entry', message, { file: filename });
  }

  get msgid(): string {
    return this.entry.msgid;
  }

  get msgctxt(): string | undefined {
    return this.entry.msgctxt;
  }

  /** Removing it is refused while a form after the first has text, which would be lost. */
  get msgidPlural(): string | undefined {
    return this.entry.msgidPlural;
  }
  set msgidPlural(plural: string | undefined) {
    if (plural === undefined) this.entry.msgstr = this.#formsResizedTo(1);
    else if (this.entry.msgstr.length < 2) this.entry.msgstr = this.#formsResizedTo(2);
    this.entry.msgidPlural = plural;
  }

  /** One form; undefined if it is empty. An entry without a plural ignores the index. */
  msgstr(index = 0): string | undefined {
    return this.entry.msgstr[this.msgidPlural === undefined ? 0 : index] || undefined;
  }

  /**
   * Sets one form. An entry without a plural ignores the index.
   * @throws A `LexipoError` for an index that no plural rule can give.
   */
  setMsgstr(text: string, index = 0): void {
    const form = this.msgidPlural === undefined ? 0 : index;
    const { length } = this.entry.msgstr;
    if (this.entry.msgstr[form] === undefined) checkFormCount(form + 1);
    this.entry.msgstr = this.#formsResizedTo(Math.max(length, form + 1)).with(form, text);
  }

  /** The translator's `#` lines, without the blanks after the `#` and joined by newlines. */
  get comment(): string {
    return this.entry.comments.map((line) => line.trimStart()).join('\n');
  }
  set comment(lines: Lines) {
    this.entry.comments = linesOf([lines]);
  }

  /** Adds lines to the translator's comment, and returns all of it. */
  addComment(...lines: Lines[]): string {
    this.entry.comments = this.entry.comments.concat(linesOf(lines));
    return this.comment;
  }

  /** The `#.` lines, in the same way. */
  get automatic(): string {
    return this.entry.extractedComments.map((line) => line.trimStart()).join('\n');
  }
  set automatic(lines: Lines) {
    this.entry.extractedComments = linesOf([lines]);
  }

  /** Adds `#.` lines, and returns all of them. */
  addAutomatic(...lines: Lines[]): string {
    this.entry.extractedComments = this.entry.extractedComments.concat(linesOf(lines));
    return this.automatic;
  }

  /** The `file:line` locations in the source code. */
  get references(): readonly string[] {
    return this.entry.references;
  }
  set references(references: Lines) {
    this.entry.references = [];
    this.addReferences(references);
  }

  /** Adds those that are new. An obsolete entry that gains a reference is in use again. */
  addReferences(...references: Lines[]): void {
    const added = locationsOf(references);
    if (added.length === 0) return;
    this.entry.references = [...new Set([...this.entry.references, ...added])];
    this.entry.obsolete = false;
  }

  /** Drops the references to a file, and returns how many are left. */
  removeReferencesTo(file: string): number {
    this.entry.references = this.references.filter(
      (reference) => parseReference(reference).file !== file,
    );
    return this.references.length;
  }

  /** Drops the references to all other files, and returns how many are left. */
  keepReferencesTo(files: FileNames): number {
    const kept = fileSetOf(files);
    this.entry.references = this.references.filter((reference) =>
      kept.has(parseReference(reference).file),
    );
    return this.references.length;
  }

  /** Whether the translation has yet to be reviewed. */
  get fuzzy(): boolean {
    return this.entry.fuzzy;
  }
  set fuzzy(fuzzy: boolean) {
    this.entry.fuzzy = fuzzy;
  }

  /** True for `<language>-format`, false for `no-<language>-format`, otherwise undefined. */
  format(language: string): boolean | undefined;
  /** Sets such flags: `format({ c: true })`, or `format('c', true, 'perl', false)`. */
  format(formats: Formats): undefined;
  format(language: string, state: FormatState, ...more: (string | FormatState)[]): undefined;
  format(language: string | Formats, ...more: (string | FormatState)[]): boolean | undefined {
    if (typeof language !== 'string' || more.length > 0) {
      const formats = typeof language === 'string' ? [language, ...more] : language;
      for (const [name, state] of formatPairsOf(formats)) this.setFormat(name, state);
      return undefined;
    }
    if (this.entry.hasFlag(`${language}-format`)) return true;
    return this.entry.hasFlag(`no-${language}-format`) ? false : undefined;
  }

  /** Sets the flag that `format` reads; `undefined` removes it. */
  setFormat(language: string, state: boolean | undefined): void {
    if (state === this.format(language)) return;
    const [yes, no] = [`${language}-format`, `no-${language}-format`];
    const others = this.entry.flags.filter((flag) => flag !== yes && flag !== no);
    this.entry.flags = state === undefined ? others : [...others, state ? yes : no];
  }

  /** Adds the flags of a `#,` line, such as `fuzzy, no-c-format`. */
  addFlags(line: string): void {
    for (const flag of splitFlags(line.replace(/[\r\n]/g, ','))) {
      const [, negation, language] = /^(no-)?(.+)-format$/.exec(flag) ?? [];
      if (language) this.setFormat(language, !negation);
      else if (flag === 'fuzzy') this.fuzzy = true;
      else if (!this.entry.hasFlag(flag)) this.entry.flags.push(flag);
    }
  }

  /** Whether the source code refers to it, or it is the header. */
  get isActive(): boolean {
    return this.entry.isHeader || (!this.entry.obsolete && this.references.length > 0);
  }

  /** Whether it is neither active nor translated. */
  get isUseless(): boolean {
    return !this.isActive && !this.entry.translated;
  }

  /** The entry as PO text; a plural with exactly `nplurals` forms, if that is given. */
  toString(options: { nplurals?: number } = {}): string {
    const perlNames = new Map([['nrPlurals', 'nplurals' as const]]);
    const { nplurals } = readSettings(options, ['nplurals'], undefined, perlNames);
    const resizes = nplurals !== undefined && this.msgidPlural !== undefined;
    if (resizes) checkFormCount(nplurals);
    const catalog = new Catalog();
    catalog.add(this.entry.clone(resizes ? { msgstr: this.#formsResizedTo(nplurals) } : {}));
    return stringifyPo(catalog);
  }

  #formsResizedTo(length: number): string[] {
    const { msgstr, location } = this.entry;
    if (msgstr.slice(length).some((form) => form !== '')) {
      const message = `${quoted(this.msgid)} has text in more than ${length} plural form(s)`;
      fail('lexicon-plural-forms', message, location);
    }
    return Array.from({ length }, (_, index) => msgstr[index] ?? '');
  }
}

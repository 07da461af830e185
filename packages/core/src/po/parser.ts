import type { Diagnostic } from '@lexipo/utils';
import { includePathOf, resemblesDirective } from '../model/directive.js';
import { Entry } from '../model/entry.js';
import { IncludeDirective, type Item, RawText, type TextOrigin } from '../model/items.js';
import { type EntryOrigin, ORIGIN, type Source } from '../model/origin.js';
import { MAX_NPLURALS } from '../plural/limits.js';
import { refine, textAfterString, unexpected } from './explain.js';
import { commentKindAt } from './parse-comments.js';
import { CR, HASH, LF, Scanner } from './scanner.js';
import { PO_SYNTAX } from './syntax.js';
import { SyntaxFault } from './syntax-fault.js';

const DOLLAR = 0x24;
const FORM_INDEX = /\[[ \t]*(\d+)[ \t]*\]/y;
const STARTS_ITEM = /[ \t]*(?:#~[ \t]*)?(?:msgctxt\b|(msgid\b)|#(?!~)|\$[iI]|[\r\n]|$)/y;
const FOLLOWS_STRING = /#|msg(?:ctxt|id|str)[\s"[_]|domain\b/y;

/** Where the next `$include` may stand, in any letter case; past the end if nowhere. */
function findDirective(text: string, from: number): number {
  for (let at = text.indexOf('$', from); at >= 0; at = text.indexOf('$', at + 1)) {
    if (text[at + 1] === 'i' || text[at + 1] === 'I') return at;
  }
  return text.length;
}

/** Splits PO text into items. After a fault it keeps the broken text and goes on. */
export class Parser {
  readonly items: Item[] = [];
  /** Also the warnings for mistyped directives. */
  readonly errors: Diagnostic[] = [];
  readonly #source: Source;
  readonly #text: string;
  readonly #scanner: Scanner;
  /** Where the last item ended. */
  #lead = 0;
  #nextDirective = -1;
  // The comments that wait for their entry: all of them, and those since the last directive.
  #commentStart = -1;
  #unclaimedStart = -1;
  #commentEnd = 0;
  #flagText = '';
  /** Comments that an `$include` line separates from their entry. */
  #splitComments: TextOrigin[] = [];

  constructor(source: Source) {
    source.syntax = PO_SYNTAX;
    this.#source = source;
    this.#text = source.text;
    this.#scanner = new Scanner(source);
  }

  run(): this {
    for (let char = this.#scanner.skipSpace(); char >= 0; char = this.#scanner.skipSpace()) {
      const start = this.#scanner.position;
      try {
        if (char === HASH || char === DOLLAR) this.#readCommentOrDirective(char);
        else this.#readStatement();
      } catch (fault) {
        if (!(fault instanceof SyntaxFault)) throw fault;
        this.#recover(fault, start);
      }
    }
    this.#claimComments();
    this.#source.trailerStart = this.#lead;
    return this;
  }

  /** Items start at the start of a line, with its indentation and its `#~`. */
  #lineStart(offset: number): number {
    let at = offset;
    for (; at > this.#lead; at--) {
      const char = this.#text.charCodeAt(at - 1);
      if (char === LF || char === CR) break;
    }
    return at;
  }

  #addText(item: IncludeDirective | RawText, start: number, end: number): TextOrigin {
    const origin = { source: this.#source, lead: this.#lead, start, end };
    item[ORIGIN] = origin;
    this.items.push(item);
    this.#lead = end;
    return origin;
  }

  #addRawText(kind: RawText['kind'], start: number, end: number): TextOrigin {
    return this.#addText(new RawText(this.#text.slice(start, end), kind), start, end);
  }

  #claimComments(): void {
    if (this.#unclaimedStart < 0) return;
    const end = this.#scanner.pastLineEnd(this.#commentEnd);
    this.#splitComments.push(this.#addRawText('comment', this.#unclaimedStart, end));
    this.#unclaimedStart = -1;
  }

  #forgetComments(): void {
    this.#commentStart = this.#unclaimedStart = -1;
    this.#flagText = '';
    if (this.#splitComments.length > 0) this.#splitComments = [];
  }

  #readCommentOrDirective(firstChar: number): void {
    const text = this.#text;
    const start = this.#scanner.position;
    const end = this.#scanner.endOfLine(start);
    if (this.#nextDirective < start) this.#nextDirective = findDirective(text, start);
    const path = this.#nextDirective < end ? this.#directivePath(start, end) : undefined;
    if (path === undefined && firstChar === DOLLAR) throw unexpected(text, start, 'msgid');
    this.#scanner.position = end;
    if (path !== undefined) {
      this.#addDirective(path, start, this.#scanner.pastLineEnd(end));
      return;
    }
    if (this.#unclaimedStart < 0) this.#unclaimedStart = this.#lineStart(start);
    if (this.#commentStart < 0) this.#commentStart = this.#unclaimedStart;
    this.#commentEnd = end;
    const kind = commentKindAt(text, start);
    if (kind === '#=') this.#source.hasEqualsLines = true;
    else if (kind !== '#,') return;
    const flags = text.slice(start + 2, end);
    this.#flagText = this.#flagText ? `${this.#flagText}\n${flags}` : flags;
  }

  #directivePath(start: number, end: number): string | undefined {
    const line = this.#text.slice(start, end);
    const path = includePathOf(line);
    if (path === undefined && resemblesDirective(line)) {
      this.errors.push({
        code: 'po-bad-include',
        severity: 'warning',
        message: 'this is only a comment; a directive is $include "file", alone on its line',
        ...this.#source.locate(start),
      });
    }
    return path;
  }

  #addDirective(path: string, start: number, end: number): void {
    this.#claimComments();
    this.#addText(new IncludeDirective(path), this.#lineStart(start), end);
    // A blank line after an `$include` line shows that the comments above belong to it, and not to
    // the next entry. Flags are the exception: they always belong to an entry.
    const endsParagraph = this.#scanner.pastLineEnd(end) > end;
    if (endsParagraph && !this.#flagText) this.#forgetComments();
  }

  #readValue(obsolete: boolean): string {
    const value = this.#scanner.readStrings(obsolete);
    if (value !== undefined) return value;
    throw unexpected(this.#text, this.#scanner.position, 'a string in double quotes');
  }

  /** Whether this keyword is next, in an entry that is or is not obsolete. */
  #takeKeyword(keyword: string, obsolete: boolean): boolean {
    if (!this.#scanner.take(keyword)) return false;
    this.#scanner.checkObsolete(obsolete);
    return true;
  }

  /** The end of the line of the last string; or of the string, if more PO follows it. */
  #endOfStrings(): number {
    const { stringEnd, position } = this.#scanner;
    const end = this.#scanner.pastLineEnd(stringEnd);
    if (end > stringEnd || position === this.#text.length) return end;
    FOLLOWS_STRING.lastIndex = position;
    if (FOLLOWS_STRING.test(this.#text)) return end;
    throw textAfterString(stringEnd);
  }

  /** The fault for a keyword that should follow a string. */
  #missing(keyword: string): SyntaxFault {
    this.#endOfStrings();
    return unexpected(this.#text, this.#scanner.position, keyword);
  }

  #readStatement(): void {
    const scanner = this.#scanner;
    const keywordStart = scanner.position;
    const obsolete = scanner.onObsoleteLine;
    let msgctxt: string | undefined;
    let msgidStart = keywordStart;
    if (!scanner.take('msgid')) {
      if (!scanner.take('msgctxt')) {
        this.#readDomain();
        return;
      }
      msgctxt = this.#readValue(obsolete);
      msgidStart = scanner.position;
      if (!this.#takeKeyword('msgid', obsolete)) throw this.#missing('msgid');
    }
    const msgid = this.#readValue(obsolete);
    let msgidPlural: string | undefined;
    let msgstr: string | string[];
    if (this.#takeKeyword('msgstr', obsolete)) msgstr = this.#readSingularForm(obsolete);
    else if (this.#takeKeyword('msgid_plural', obsolete)) {
      msgidPlural = this.#readValue(obsolete);
      msgstr = this.#readPluralForms(obsolete);
    } else throw this.#missing('msgstr');

    const start = this.#unclaimedStart < 0 ? this.#lineStart(keywordStart) : this.#unclaimedStart;
    const origin: EntryOrigin = {
      source: this.#source,
      lead: this.#lead,
      start,
      end: this.#endOfStrings(),
      commentStart: this.#commentStart < 0 ? start : this.#commentStart,
      keywordStart,
      msgidStart,
      flagText: this.#flagText,
      obsolete,
      msgidPlural,
      msgstr,
    };
    const entry = new Entry({ msgctxt, msgid, msgidPlural, msgstr, obsolete }, origin);
    for (const comments of this.#splitComments) comments.owner = entry;
    this.items.push(entry);
    this.#lead = origin.end;
    this.#forgetComments();
  }

  #readSingularForm(obsolete: boolean): string {
    const value = this.#scanner.readStrings(obsolete);
    if (value !== undefined) return value;
    const { position } = this.#scanner;
    if (this.#text[position] !== '[') return this.#readValue(obsolete);
    throw new SyntaxFault('po-plural-forms', 'msgstr[…] needs a msgid_plural before it', position);
  }

  #readPluralForms(obsolete: boolean): string[] {
    const scanner = this.#scanner;
    const forms: string[] = [];
    while (this.#takeKeyword('msgstr', obsolete)) {
      scanner.skipSpace();
      FORM_INDEX.lastIndex = scanner.position;
      const index = FORM_INDEX.exec(this.#text)?.[1];
      if (forms.length === MAX_NPLURALS || Number(index) >= MAX_NPLURALS) {
        const message = `an entry may have at most ${MAX_NPLURALS} plural forms`;
        throw new SyntaxFault('po-too-many-forms', message, scanner.position);
      }
      if (Number(index) !== forms.length) {
        const expected = `msgstr[${forms.length}]`;
        const fault = unexpected(this.#text, scanner.position, expected);
        if (fault.code === 'po-truncated') throw fault;
        throw new SyntaxFault('po-plural-forms', `expected ${expected} here`, scanner.position);
      }
      scanner.position = FORM_INDEX.lastIndex;
      forms.push(this.#readValue(obsolete));
    }
    if (forms.length === 0) throw this.#missing('msgstr[0]');
    return forms;
  }

  #readDomain(): void {
    const scanner = this.#scanner;
    const start = scanner.position;
    if (!scanner.take('domain') || scanner.readStrings(scanner.onObsoleteLine) === undefined) {
      throw unexpected(this.#text, start, 'msgid');
    }
    const end = this.#endOfStrings();
    this.#claimComments();
    this.#addRawText('domain', this.#lineStart(start), end);
    this.#forgetComments();
  }

  /** Keeps the text from the statement's start to the next line that can start an item. */
  #recover(fault: SyntaxFault, statementStart: number): void {
    const text = this.#text;
    const faultLine = this.#lineStart(Math.min(fault.offset, text.length));
    this.#scanner.rewind(faultLine);
    const { code, message, offset } = refine(fault, text, this.#scanner.endOfLine(fault.offset));
    this.errors.push({ code, severity: 'error', message, ...this.#source.locate(offset) });

    // An entry that lacks its end is noticed on the next entry's first line, which is not broken.
    let end = faultLine;
    let previousLine = statementStart;
    const isSound = (line: number): boolean => {
      STARTS_ITEM.lastIndex = line;
      const match = line > statementStart ? STARTS_ITEM.exec(text) : null;
      return !!match && !(match[1] && text.slice(previousLine, line).includes('msgctxt'));
    };
    while (end < text.length && !isSound(end)) {
      previousLine = end;
      end = this.#scanner.pastLineEnd(this.#scanner.endOfLine(end));
    }
    this.#claimComments();
    this.#addRawText('broken', this.#lineStart(statementStart), end);
    this.#forgetComments();
    this.#scanner.rewind(end);
  }
}

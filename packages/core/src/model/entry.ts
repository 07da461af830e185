import type { Location } from '@lexipo/utils';
import {
  type Comments,
  copyComments,
  type PreviousStrings,
  sameComments,
  sameStrings,
} from './comments.js';
import { type EntryOrigin, ORIGIN, UNFOLDED, type WrittenString } from './origin.js';

/** The fields of a new entry. Only the msgid is required. */
export interface EntryInit extends Partial<Comments> {
  msgid: string;
  msgctxt?: string;
  msgidPlural?: string;
  msgstr?: string | readonly string[];
  obsolete?: boolean;
  fuzzy?: boolean;
}

/** The key of a message in an MO file. */
export function messageKey(msgid: string, msgctxt: string | undefined): string {
  return msgctxt === undefined ? msgid : `${msgctxt}\x04${msgid}`;
}

/**
 * One message. Change its fields freely: while they equal what was read, the entry is written
 * with its original bytes.
 */
export class Entry {
  /** Fixed, because catalogs index by it. `clone({ msgid })` makes a renamed copy. */
  readonly msgid: string;
  readonly msgctxt: string | undefined;
  msgidPlural: string | undefined;
  /** One string, or one for each plural form. */
  msgstr: string[];
  obsolete: boolean;
  /** @internal */
  [ORIGIN]: EntryOrigin | undefined;
  /** @internal Only set on the few entries that need it, to keep the others small. */
  declare [UNFOLDED]?: true;
  /** Parsed from the origin when first asked for: most jobs never read the comments. */
  #comments: Comments | undefined;
  /** Holds changed references while `#comments` is unparsed: most updates change nothing else. */
  #newReferences: string[] | undefined;

  constructor(init: EntryInit);
  /** @internal */
  constructor(init: EntryInit, origin: EntryOrigin);
  constructor(init: EntryInit, origin?: EntryOrigin) {
    const { msgstr } = init;
    this.msgid = init.msgid;
    this.msgctxt = init.msgctxt;
    this.msgidPlural = init.msgidPlural;
    if (typeof msgstr === 'string') this.msgstr = [msgstr];
    else if (msgstr?.length) this.msgstr = msgstr.slice();
    else this.msgstr = init.msgidPlural === undefined ? [''] : ['', ''];
    this.obsolete = init.obsolete ?? false;
    this[ORIGIN] = origin;
    if (origin) return;
    if (init.comments || init.extractedComments || init.references || init.flags || init.previous) {
      this.#comments = copyComments(init);
    }
    if (init.fuzzy !== undefined) this.fuzzy = init.fuzzy;
  }

  get #parsed(): Comments {
    const origin = this[ORIGIN];
    if (!this.#comments) {
      this.#comments = origin ? origin.source.syntax.comments(origin) : copyComments({});
      if (this.#newReferences) this.#comments.references = this.#newReferences;
      this.#newReferences = undefined;
    }
    return this.#comments;
  }

  /** The translator's `#` lines. */
  get comments(): string[] {
    return this.#parsed.comments;
  }
  set comments(lines: string[]) {
    this.#parsed.comments = lines;
  }

  /** The `#.` lines, which come from the source code. */
  get extractedComments(): string[] {
    return this.#parsed.extractedComments;
  }
  set extractedComments(lines: string[]) {
    this.#parsed.extractedComments = lines;
  }

  /** `file:line` or `file`; the name may hold spaces. */
  get references(): string[] {
    return this.#parsed.references;
  }
  set references(references: string[]) {
    this.#parsed.references = references;
  }

  /** The flags of the `#,` and `#=` lines, such as `c-format`. */
  get flags(): string[] {
    return this.#parsed.flags;
  }
  set flags(flags: string[]) {
    this.#parsed.flags = flags;
  }

  /** The `#|` lines: the source text that a fuzzy translation was made for. */
  get previous(): PreviousStrings | undefined {
    return this.#parsed.previous;
  }
  set previous(previous: PreviousStrings | undefined) {
    this.#parsed.previous = previous;
  }

  /** As `flags.includes(flag)`, without parsing the other comments. */
  hasFlag(flag: string): boolean {
    if (this.#comments) return this.#comments.flags.includes(flag);
    const origin = this[ORIGIN];
    if (!origin?.flagText.includes(flag)) return false;
    return origin.source.syntax.flags(origin).includes(flag);
  }

  /** @internal As `flags`, without parsing the other comments. */
  readFlags(): readonly string[] {
    const origin = this[ORIGIN];
    if (this.#comments || !origin) return this.flags;
    return origin.flagText ? origin.source.syntax.flags(origin) : [];
  }

  /** @internal All the comments as they were read, if nothing can have changed them since. */
  commentText(): string | undefined {
    const origin = this[ORIGIN];
    if (!origin || this.#comments || this.#newReferences) return undefined;
    const { source, commentStart, start, keywordStart } = origin;
    return commentStart < start ? undefined : source.text.slice(start, keywordStart);
  }

  /** @internal The flags that were read from a `#=` line. */
  flagsAfterEquals(): string[] {
    const origin = this[ORIGIN];
    return origin?.source.syntax.flagsAfterEquals(origin) ?? [];
  }

  /** Whether the translation still needs a review. Setting it adds or removes the flag. */
  get fuzzy(): boolean {
    return this.hasFlag('fuzzy');
  }
  set fuzzy(fuzzy: boolean) {
    if (fuzzy === this.fuzzy) return;
    this.flags = fuzzy ? ['fuzzy', ...this.flags] : this.flags.filter((flag) => flag !== 'fuzzy');
  }

  /** Whether any form has text, fuzzy or not. */
  get translated(): boolean {
    return this.msgstr.some((form) => form !== '');
  }

  /** The msgctxt and msgid as one string; see `messageKey`. */
  get key(): string {
    return messageKey(this.msgid, this.msgctxt);
  }

  /** Whether this entry holds a file's header and no message. */
  get isHeader(): boolean {
    return this.msgid === '' && this.msgctxt === undefined && !this.obsolete;
  }

  /** Where the `msgid` keyword stands; empty if the entry was not read from PO text. */
  get location(): Location {
    const origin = this[ORIGIN];
    return origin?.source.locate(origin.msgidStart) ?? {};
  }

  /** Where the `msgstr` keyword of one form stands; `location` if there is no such form. */
  msgstrLocation(index = 0): Location {
    const origin = this[ORIGIN];
    const start = origin?.source.syntax.formStart(origin, index);
    return origin && start !== undefined ? origin.source.locate(start) : this.location;
  }

  /** The quoted strings of one form, as they were read; none if it was not read from PO text. */
  msgstrStrings(index = 0): WrittenString[] {
    const origin = this[ORIGIN];
    return origin?.source.syntax.formStrings(origin, index) ?? [];
  }

  /** Sets one form and rewrites only its string, on one line. The entry's other bytes stay. */
  patchMsgstr(index: number, text: string): void {
    this.msgstr[index] = text;
    const origin = this[ORIGIN];
    if (!origin) return;
    const forms = [origin.msgstr].flat();
    if (index >= forms.length || forms[index] === text) return;
    const patchedForms = new Set(origin.patchedForms).add(index);
    this[ORIGIN] = { ...origin, msgstr: forms.with(index, text), patchedForms };
  }

  /**
   * Has `msgid_plural` and each `msgstr[n]` written on one line, even if they were read wrapped.
   * Log::Report's run-time reader misses a plural that is wrapped.
   */
  unfoldPlural(): void {
    if (this.msgidPlural !== undefined) this[UNFOLDED] = true;
  }

  /**
   * A copy, with these fields changed. A copy of the same message keeps the bytes of its unchanged
   * fields, in whatever catalog it is put.
   */
  clone(changes: Partial<EntryInit> = {}): Entry {
    const copy = new Entry({ ...this.toJSON(), ...changes });
    const origin = this[ORIGIN];
    const isSameMessage = copy.msgid === this.msgid && copy.msgctxt === this.msgctxt;
    if (isSameMessage && origin?.commentStart === origin?.start) copy[ORIGIN] = origin;
    if (this[UNFOLDED]) copy[UNFOLDED] = true;
    return copy;
  }

  /** @internal A copy with another msgid, whose other fields keep their bytes. */
  withMsgid(msgid: string): Entry {
    const copy = this.clone({ msgid });
    const origin = this[ORIGIN];
    if (origin && origin.commentStart === origin.start && !copy[ORIGIN]) {
      copy[ORIGIN] = { ...origin, hasNewMsgid: true };
    }
    return copy;
  }

  /** All fields as plain data, which the constructor accepts. */
  toJSON(): EntryInit {
    const { msgctxt, msgid, msgidPlural, obsolete } = this;
    const msgstr = this.msgstr.slice();
    const { comments, extractedComments, references, flags, previous } = this.#copyOfComments();
    return {
      msgctxt,
      msgid,
      msgidPlural,
      msgstr,
      obsolete,
      comments,
      extractedComments,
      references,
      flags,
      previous,
    };
  }

  #copyOfComments(): Comments {
    const origin = this[ORIGIN];
    if (origin && !this.#comments && !this.#newReferences)
      return origin.source.syntax.comments(origin);
    return copyComments(this.view().#parsed);
  }

  /**
   * @internal A short-lived copy for reading. The comments are parsed into the copy, so that a pass
   * over a large catalog does not leave them all in memory.
   */
  view(): Entry {
    const origin = this[ORIGIN];
    if (this.#comments || !origin || this[UNFOLDED]) return this;
    const { msgctxt, msgid, msgidPlural, msgstr, obsolete } = this;
    const view = new Entry({ msgctxt, msgid, msgidPlural, msgstr, obsolete }, origin);
    view.#newReferences = this.#newReferences;
    return view;
  }

  /**
   * @internal Lets `change` work on a copy, and takes the result if it differs. So an entry that
   * stays as it is keeps no parsed comments in memory. Tells whether it changed.
   */
  edit(change: (draft: Entry) => void): boolean {
    const before = this.view().#parsed;
    const { msgctxt, msgid, msgidPlural, msgstr, obsolete } = this;
    const draft = new Entry({ msgctxt, msgid, msgidPlural, msgstr, obsolete });
    draft.#comments = copyComments(before);
    change(draft);
    if (draft[UNFOLDED]) this[UNFOLDED] = true;
    const { references } = draft.#comments;
    const keepsStrings =
      draft.obsolete === obsolete &&
      draft.msgidPlural === msgidPlural &&
      sameStrings(draft.msgstr, msgstr);
    const keepsOtherComments = sameComments(draft.#comments, { ...before, references });
    if (keepsStrings && keepsOtherComments && sameStrings(references, before.references)) {
      return false;
    }
    if (!keepsStrings) {
      this.obsolete = draft.obsolete;
      this.msgidPlural = draft.msgidPlural;
      this.msgstr = draft.msgstr;
    }
    if (keepsOtherComments && !this.#comments) this.#newReferences = references;
    else this.#comments = draft.#comments;
    return true;
  }

  /**
   * @internal Whether the msgid, the plural, the msgstr and `obsolete` are still as they were read.
   */
  stringsMatchOrigin(): boolean {
    const origin = this[ORIGIN];
    if (!origin || origin.hasNewMsgid || origin.obsolete !== this.obsolete) return false;
    if (origin.msgidPlural !== this.msgidPlural) return false;
    return typeof origin.msgstr === 'string'
      ? this.msgstr.length === 1 && this.msgstr[0] === origin.msgstr
      : sameStrings(this.msgstr, origin.msgstr);
  }

  /** @internal Whether the comments, references and flags are still as they were read. */
  commentsMatchOrigin(): boolean {
    const origin = this[ORIGIN];
    if (!origin) return false;
    if (!this.#comments && !this.#newReferences) return true;
    const read = origin.source.syntax.comments(origin);
    if (this.#newReferences) return sameStrings(this.#newReferences, read.references);
    return sameComments(this.#parsed, read);
  }

  /** @internal */
  matchesOrigin(): boolean {
    return this.stringsMatchOrigin() && this.commentsMatchOrigin();
  }
}

import { formatFlagsFor } from '@lexipo/core';
import type { Message } from '@lexipo/core/internal';
import type { LanguageTraits } from '../languages/language.js';
import type { PlacedMessage } from './source-message.js';
import { type LocationStyle, type Uses, usesBy } from './uses.js';

/** `no-c-format` for `c-format`, and the reverse. */
export const oppositeOf = (flag: string): string =>
  flag.startsWith('no-') ? flag.slice('no-'.length) : `no-${flag}`;

/** One message of a template, with the calls that use it. All languages share what it works out. */
export class TemplateMessage implements Message {
  readonly msgid: string;
  readonly msgctxt: string | undefined;
  msgidPlural: string | undefined;
  /** Whether a call has context tags. */
  isTagged = false;
  /** Whether this msgid is a call's `otherSpelling`, which is used because the catalog has it. */
  isOtherSpelling = true;
  readonly sources: PlacedMessage[] = [];
  /** The comments of an entry that was found to need no change, as its file spells them. */
  currentComments: { text: string; locations: LocationStyle } | undefined;
  /** The index of its first call among all calls. */
  readonly position: number;
  readonly #languages: readonly LanguageTraits[];
  #style: LocationStyle | undefined;
  #uses: Uses | undefined;
  #flags: string[] | undefined;

  constructor(
    msgid: string,
    msgctxt: string | undefined,
    position: number,
    languages: readonly LanguageTraits[],
  ) {
    this.msgid = msgid;
    this.msgctxt = msgctxt;
    this.position = position;
    this.#languages = languages;
  }

  /** Whether the language of any call has this trait. */
  has(trait: 'followsGnu' | 'marksNewFuzzy' | 'needsUnfoldedPlurals'): boolean {
    return this.sources.some(({ kind }) => this.#traitsOf(kind)?.[trait]);
  }

  /** Another tool's template may refer to a file in a language that needs them. */
  get mayNeedUnfoldedPlurals(): boolean {
    return this.has('needsUnfoldedPlurals') || this.sources.some(({ references }) => references);
  }

  /** Whether the scanners decided on the flags of every call, so that none is guessed. */
  get decidesAllFlags(): boolean {
    return this.sources.every((source) => this.#decidesFlags(source));
  }

  get decidesAnyFlags(): boolean {
    return this.sources.some((source) => this.#decidesFlags(source));
  }

  /** The comments for translators of each call that has any. */
  get comments(): string[][] {
    return this.sources.flatMap(({ comments }) => (comments ? [comments] : []));
  }

  uses(style: LocationStyle): Uses {
    if (!this.#uses || style !== this.#style) {
      this.#uses = usesBy(this.sources, style, this.has('followsGnu'));
      this.#style = style;
    }
    return this.#uses;
  }

  /** The flags that the scanners decided on, and for the other calls those that the text suggests. */
  get flags(): string[] {
    if (this.#flags) return this.#flags;
    const { sources } = this;
    const isRichText = sources.some((source) => source.isRichText);
    const undecided = new Set(
      sources.filter((one) => !this.#decidesFlags(one)).map(({ kind }) => kind),
    );
    const guessed = [...undecided].flatMap((kind) => {
      const printfFlag = this.#traitsOf(kind)?.formatFlag;
      return formatFlagsFor(this, { printfFlag, isRichText });
    });
    const all = new Set([...sources.flatMap(({ flags = [] }) => flags), ...guessed]);
    this.#flags = [...all].filter((flag) => !all.has(`no-${flag}`));
    return this.#flags;
  }

  /** The same message under another context. */
  withContext(msgctxt: string | undefined): TemplateMessage {
    const copy = new TemplateMessage(this.msgid, msgctxt, this.position, this.#languages);
    const { msgidPlural, sources } = this;
    return Object.assign(copy, { msgidPlural, sources, isOtherSpelling: false });
  }

  #decidesFlags({ flags, kind }: PlacedMessage): boolean {
    return flags !== undefined || this.#traitsOf(kind)?.followsGnu === true;
  }

  #traitsOf(kind: string): LanguageTraits | undefined {
    return this.#languages.find(({ name }) => name === kind);
  }
}

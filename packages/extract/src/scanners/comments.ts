import type { LineIndex } from '@lexipo/utils';
import { flagsInComment } from './flag-comments.js';
import { lastWhere } from './last-where.js';

/** What the comments above a message say to translators, and which flags they set. */
export interface MessageComment {
  lines: string[];
  flags: string[];
}

interface Block extends MessageComment {
  end: number;
  /** The line of the first code after the block. */
  codeLine?: number;
  /** Its message may stand anywhere before this offset, such as the end of an element in markup. */
  appliesUntil?: number;
  isTaken?: boolean;
}

const LINE_END = /\r\n?|\n/;
/** Bounded, because a minified file is one line with any number of comments. */
const CODE_AND_NEXT_LINE = /[ \t]*\S.{0,999}\n?.{0,999}/y;

/** Whether a comment that starts with this line is meant for translators. */
export function isTaggedComment(line: string, tags: readonly string[]): boolean {
  return /^translators:/i.test(line) || tags.some((tag) => line.startsWith(tag));
}

/**
 * Picks the comments that are meant for translators. As in GNU xgettext, such a comment runs from
 * its tag through the comments right below it, and belongs to the first message on the next
 * line of code.
 */
export class TranslatorComments {
  readonly #lines: LineIndex;
  readonly #tags: readonly string[];
  readonly #blocks: Block[] = [];
  /** The block that the previous comment was part of. */
  #open: Block | undefined;
  /** What stands before the tag of that block. */
  #prefix: string | undefined;

  constructor(lines: LineIndex, tags: readonly string[] = []) {
    this.#lines = lines;
    this.#tags = tags;
  }

  /**
   * Takes each comment of the source, in order: its text without the comment marks, and the offsets
   * of the whole comment with them. With `appliesUntil`, its message may be on any line up to that
   * offset.
   */
  add(text: string, start: number, end: number, appliesUntil?: number): void {
    const continued = this.#continuedAt(start);
    this.#open = undefined;
    if (!continued && !this.#mayMatter(text)) return;
    const block = continued ?? { lines: [], flags: [], end };
    for (const line of text.split(LINE_END).map((each) => each.trim())) {
      const flags = flagsInComment(line);
      const isForTranslators = block.lines.length > 0 || isTaggedComment(line, this.#tags);
      if (flags.length > 0) block.flags = [...new Set([...block.flags, ...flags])];
      else if (isForTranslators && line !== '') block.lines.push(line);
    }
    if (block.lines.length === 0 && block.flags.length === 0) return;
    block.end = end;
    block.appliesUntil = appliesUntil;
    block.codeLine = undefined;
    if (!continued) this.#blocks.push(block);
    this.#open = block;
  }

  /**
   * As `add`, for the languages that GNU xgettext reads, and by its rules. The tag may stand in the
   * middle of a line, and what comes before it, such as ` * `, goes from the later lines too. A
   * comment with code after it on its line also counts for the next line.
   */
  addFromCode(text: string, start: number, end: number): void {
    const isInBlock = (this.#continuedAt(start)?.lines.length ?? 0) > 0;
    if (!isInBlock && !this.#mayMatter(text)) {
      this.add('', start, end);
      return;
    }
    if (!isInBlock) this.#prefix = undefined;
    const lines = text.split('\n').map((written) => {
      const line = written.trim();
      this.#prefix ??= this.#prefixOfTag(line);
      const prefix = this.#prefix ?? '';
      return line.startsWith(prefix) && !line.includes('xgettext:')
        ? line.slice(prefix.length)
        : line;
    });
    CODE_AND_NEXT_LINE.lastIndex = end;
    const hasCodeAfter = CODE_AND_NEXT_LINE.test(this.#lines.text);
    this.add(lines.join('\n'), start, end, hasCodeAfter ? CODE_AND_NEXT_LINE.lastIndex : undefined);
  }

  /** Says that no code stands between two offsets, as in the HTML between two pieces of PHP. */
  passOver(start: number, end: number): void {
    const block = this.#continuedAt(start);
    if (block) block.end = end;
  }

  /**
   * The comment for the first of these offsets that has one: pass the msgid, then its call. Each
   * comment is given out once, so ask for the messages in their order.
   */
  take(...offsets: number[]): MessageComment | undefined {
    for (const offset of offsets) {
      const block = lastWhere(this.#blocks, ({ end }) => end <= offset);
      if (!block || block.isTaken) continue;
      block.codeLine ??= this.#lines.lineAt(this.#nextCode(block.end));
      block.isTaken =
        block.codeLine === this.#lines.lineAt(offset) || offset < (block.appliesUntil ?? 0);
      if (block.isTaken) return block;
    }
    return undefined;
  }

  /** As `take`, but only the lines for translators. */
  find(...offsets: number[]): string[] | undefined {
    const lines = this.take(...offsets)?.lines;
    return lines?.length ? lines : undefined;
  }

  #continuedAt(start: number): Block | undefined {
    if (this.#open && this.#nextCode(this.#open.end) < start) this.#open = undefined;
    return this.#open;
  }

  #mayMatter(text: string): boolean {
    return /translators:|xgettext:/i.test(text) || this.#tags.some((tag) => text.includes(tag));
  }

  #prefixOfTag(line: string): string | undefined {
    const offsets = [line.search(/translators:/i), ...this.#tags.map((tag) => line.indexOf(tag))];
    const found = offsets.filter((offset) => offset >= 0);
    return found.length > 0 ? line.slice(0, Math.min(...found)) : undefined;
  }

  #nextCode(offset: number): number {
    const space = /\s*/y;
    space.lastIndex = offset;
    return space.test(this.#lines.text) ? space.lastIndex : offset;
  }
}

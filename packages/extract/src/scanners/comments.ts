import type { LineIndex } from '@lexipo/utils';
import { lastWhere } from './last-where.js';

interface Block {
  lines: string[];
  end: number;
  /** The line of the first code after the block. */
  codeLine?: number;
  /** In markup, where the element after the block ends. */
  reach?: number;
  isTaken?: boolean;
}

const LINE_END = /\r\n?|\n/;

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

  constructor(lines: LineIndex, tags: readonly string[] = []) {
    this.#lines = lines;
    this.#tags = tags;
  }

  /**
   * Takes each comment of the source, in order: its text without the comment marks, and the
   * offsets of the whole comment with them. With `reach`, its message may be on any line up to
   * that offset.
   */
  add(text: string, start: number, end: number, reach?: number): void {
    const open = this.#open;
    const continued = open && this.#nextCode(open.end) >= start ? open : undefined;
    this.#open = undefined;
    const lines = text.split(LINE_END).map((line) => line.trim());
    const first = continued ? 0 : lines.findIndex((line) => isTaggedComment(line, this.#tags));
    if (first < 0) return;

    const block = continued ?? { lines: [], end };
    for (const line of lines.slice(first)) if (line !== '') block.lines.push(line);
    block.end = end;
    block.reach = reach;
    block.codeLine = undefined;
    if (!continued) this.#blocks.push(block);
    this.#open = block;
  }

  /**
   * The comment for the first of these offsets that has one: pass the msgid, then its call. Each
   * comment is given out once, so ask for the messages in their order.
   */
  find(...offsets: number[]): string[] | undefined {
    for (const offset of offsets) {
      const block = lastWhere(this.#blocks, ({ end }) => end <= offset);
      if (!block?.lines.length || block.isTaken) continue;
      block.codeLine ??= this.#lines.lineAt(this.#nextCode(block.end));
      block.isTaken = block.codeLine === this.#lines.lineAt(offset) || offset < (block.reach ?? 0);
      if (block.isTaken) return block.lines;
    }
    return undefined;
  }

  #nextCode(offset: number): number {
    const space = /\s*/y;
    space.lastIndex = offset;
    return space.test(this.#lines.text) ? space.lastIndex : offset;
  }
}

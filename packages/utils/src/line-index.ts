import type { Location } from './diagnostic.js';

/**
 * Turns offsets in a text into lines and columns. LF, CRLF and CR each end a line.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export class LineIndex {
  readonly text: string;
  readonly file: string | undefined;
  #knownStarts: number[] | undefined;

  constructor(text: string, file?: string) {
    this.text = text;
    this.file = file;
  }

  get #starts(): number[] {
    this.#knownStarts ??= lineStarts(this.text);
    return this.#knownStarts;
  }

  /** The line of an offset, from 1. The text is first scanned when this is asked. */
  lineAt(offset: number): number {
    const starts = this.#starts;
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The place of an offset, with the text of its line. */
  locate(offset: number): Location {
    const line = this.lineAt(offset);
    const start = this.#starts[line - 1]!;
    let end = this.#starts[line] ?? this.text.length;
    while (end > start && (this.text[end - 1] === '\n' || this.text[end - 1] === '\r')) end--;
    const sourceLine = this.text.slice(start, end);
    return { file: this.file, line, column: offset - start + 1, sourceLine };
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes('\r')) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  } else {
    // Most texts have no CR, and a search for one character is several times as quick.
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return starts;
}

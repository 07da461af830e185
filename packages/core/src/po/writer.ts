import type { LineEnd, Source, Span } from '../model/origin.js';

export function convertLineEnds(text: string, lineEnd: LineEnd): string {
  if (lineEnd === '\n' && !text.includes('\r')) return text;
  return text.replace(/\r\n?|\n/g, lineEnd);
}

/**
 * Joins original and new text. Items that follow each other in the source are copied as one slice.
 */
export class Writer {
  readonly #ownSource: Source | undefined;
  readonly #lineEnd: LineEnd;
  readonly #output: (text: string) => void;
  /** The last text that went out; empty at the top of the file. */
  #last = '';
  /** The stretch of source that has been passed, of which `#from` onward is still to be copied. */
  #source: Source | undefined;
  #from = 0;
  #to = 0;

  /** `ownSource` is the file that the catalog was read from. All other text gets `lineEnd`. */
  constructor(ownSource: Source | undefined, lineEnd: LineEnd, output: (text: string) => void) {
    this.#output = output;
    this.#ownSource = ownSource;
    this.#lineEnd = lineEnd;
  }

  /** An item with its original bytes. */
  copy(span: Span): void {
    if (span.source !== this.#source || span.lead !== this.#to) this.#moveTo(span);
    this.#to = span.end;
  }

  /** Other text in the place of an item, after that item's blank lines. */
  replace(span: Span, text: string): void {
    this.copy(span);
    this.#to = span.start;
    this.#flush();
    this.#push(text, span.source);
    this.#from = this.#to = span.end;
  }

  /** A new paragraph. */
  add(text: string): void {
    this.#flush();
    this.#source = undefined;
    if (this.#last) {
      this.#endLine();
      this.#emit(this.#lineEnd);
    }
    this.#emit(text);
  }

  finish(): void {
    const ownSource = this.#ownSource;
    this.#flush();
    if (!ownSource || this.#source !== ownSource || this.#to !== ownSource.trailerStart)
      this.#endLine();
    if (ownSource) this.#emit(ownSource.text.slice(ownSource.trailerStart));
  }

  #moveTo({ source, lead, start }: Span): void {
    this.#flush();
    this.#endLine();
    const isAtTop = this.#last === '';
    const wasAtTop = lead === 0;
    if (wasAtTop && !isAtTop && start === 0) this.#emit(this.#lineEnd);
    this.#source = source;
    this.#from = isAtTop && !wasAtTop ? start : lead;
  }

  #flush(): void {
    if (this.#source) this.#push(this.#source.text.slice(this.#from, this.#to), this.#source);
    this.#from = this.#to;
  }

  #push(text: string, source: Source): void {
    this.#emit(source === this.#ownSource ? text : convertLineEnds(text, this.#lineEnd));
  }

  #emit(text: string): void {
    if (text === '') return;
    this.#last = text;
    this.#output(text);
  }

  #endLine(): void {
    const last = this.#last.at(-1);
    if (last && last !== '\n' && last !== '\r') this.#emit(this.#lineEnd);
  }
}

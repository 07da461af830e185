import { concatBytes, createCodec } from '@lexipo/utils';

const BATCH_LENGTH = 1 << 16;
const SCRATCH_SIZE = 1 << 20;

/** Shared, because fresh memory costs more than the encoding. So one sink works at a time. */
let scratch: Uint8Array | undefined;

/** Encodes text as it comes, so that a large file never stands in memory as one string too. */
export class Utf8Sink {
  readonly #encoder = new TextEncoder();
  readonly #chunks: Uint8Array[] = [];
  readonly #scratch: Uint8Array;
  #used = 0;
  #pending = '';

  constructor() {
    scratch ??= new Uint8Array(SCRATCH_SIZE);
    this.#scratch = scratch;
  }

  /** The text must not end within a character. */
  readonly add = (text: string): void => {
    if (this.#pending.length + text.length > BATCH_LENGTH) this.#encodePending();
    this.#pending += text;
  };

  finish(): Uint8Array {
    this.#encodePending();
    this.#emptyScratch();
    const [first, second] = this.#chunks;
    return first && !second ? first : concatBytes(this.#chunks);
  }

  #encodePending(): void {
    let text = this.#pending;
    this.#pending = '';
    if (!text.isWellFormed()) {
      // Only our codec gives back the invalid bytes that a comment was read with.
      this.#emptyScratch();
      this.#chunks.push(createCodec('UTF-8').encode(text));
      return;
    }
    while (text !== '') {
      const { read, written } = this.#encoder.encodeInto(text, this.#scratch.subarray(this.#used));
      this.#used += written;
      text = text.slice(read);
      if (text !== '') this.#emptyScratch();
    }
  }

  #emptyScratch(): void {
    if (this.#used > 0) this.#chunks.push(this.#scratch.slice(0, this.#used));
    this.#used = 0;
  }
}

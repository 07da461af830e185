import { type Codec, concatBytes } from '@lexipo/utils';

const CHUNK_LENGTH = 1 << 16;

/** Encodes text as it comes, so that a large file never stands in memory as one string too. */
export class ByteSink {
  readonly #codec: Pick<Codec, 'encode'>;
  readonly #chunks: Uint8Array[] = [];
  #pending = '';

  constructor(codec: Pick<Codec, 'encode'>) {
    this.#codec = codec;
  }

  /** The text must not end within a character. */
  readonly add = (text: string): void => {
    if (this.#pending.length + text.length > CHUNK_LENGTH) this.#flush();
    this.#pending += text;
  };

  #flush(): void {
    if (this.#pending) this.#chunks.push(this.#codec.encode(this.#pending));
    this.#pending = '';
  }

  finish(): Uint8Array {
    this.#flush();
    return this.#chunks.length === 1 ? this.#chunks[0]! : concatBytes(this.#chunks);
  }
}

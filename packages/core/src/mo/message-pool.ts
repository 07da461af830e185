import { type Codec, concatBytes } from '@lexipo/utils';
import type { Entry } from '../model/entry.js';

// A call to the encoder for each text is slow, and so is the fresh memory for one huge text.
const ENTRIES_PER_CHUNK = 200;

/**
 * The bytes of many messages.
 * String 2n is the original of message n and 2n + 1 its translation, each with its closing NUL.
 */
export class MessagePool {
  readonly count: number;
  readonly bytes: Uint8Array;
  /** Where each string starts, and where the last one ends. */
  readonly starts: Uint32Array;

  constructor(entries: readonly Entry[], codec: Codec) {
    const chunks: Uint8Array[] = [];
    const partCounts: number[] = [];
    for (let start = 0; start < entries.length; start += ENTRIES_PER_CHUNK) {
      const parts: string[] = [];
      for (const { key, msgidPlural, msgstr } of entries.slice(start, start + ENTRIES_PER_CHUNK)) {
        if (msgidPlural === undefined) {
          parts.push(key, msgstr[0] ?? '');
          partCounts.push(1, 1);
        } else {
          parts.push(key, msgidPlural, ...msgstr);
          partCounts.push(2, msgstr.length);
        }
      }
      parts.push('');
      chunks.push(codec.encode(parts.join('\0')));
    }
    this.count = entries.length;
    this.bytes = concatBytes(chunks);
    this.starts = findStarts(this.bytes, partCounts);
  }

  /** Whether a text held a NUL of its own, which makes `starts` wrong. */
  get hasStrayNul(): boolean {
    return this.starts.at(-1) !== this.bytes.length;
  }

  /** The numbers of the messages, in the byte order of their keys. */
  sorted(): number[] {
    const { bytes, starts } = this;
    return Array.from({ length: this.count }, (_, index) => index).sort((a, b) => {
      let left = starts[2 * a]!;
      let right = starts[2 * b]!;
      while (bytes[left] === bytes[right] && bytes[left] !== 0) {
        left++;
        right++;
      }
      return bytes[left]! - bytes[right]!;
    });
  }
}

function findStarts(bytes: Uint8Array, partCounts: readonly number[]): Uint32Array {
  const starts = new Uint32Array(partCounts.length + 1);
  let at = 0;
  for (let index = 0; index < partCounts.length; index++) {
    for (let parts = partCounts[index]!; parts > 0; parts--) at = bytes.indexOf(0, at) + 1;
    starts[index + 1] = at;
  }
  return starts;
}

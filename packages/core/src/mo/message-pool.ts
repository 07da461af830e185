import type { Entry } from '../model/entry.js';

/**
 * The bytes of many messages, from one call to the encoder: far quicker than a call for each.
 * String 2n is the original of message n and 2n + 1 its translation, each with its closing NUL.
 */
export class MessagePool {
  readonly count: number;
  readonly bytes: Uint8Array;
  /** Where each string starts, and where the last one ends. */
  readonly starts: Uint32Array;

  constructor(entries: readonly Entry[], encode: (text: string) => Uint8Array) {
    const parts: string[] = [];
    const partCounts: number[] = [];
    for (const { key, msgidPlural, msgstr } of entries) {
      if (msgidPlural === undefined) {
        parts.push(key, msgstr[0]!);
        partCounts.push(1, 1);
      } else {
        parts.push(key, msgidPlural, ...msgstr);
        partCounts.push(2, msgstr.length);
      }
    }
    parts.push('');
    this.count = entries.length;
    this.bytes = encode(parts.join('\0'));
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

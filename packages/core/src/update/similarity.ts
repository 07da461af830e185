function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Compares one text with many, by their longest common subsequence of bytes. A row of the usual
 * table is held as bits, so one addition fills 32 of its cells.
 */
export class Similarity {
  #length = 0;
  #words = 0;
  /** For each byte value, the positions at which the text has it. */
  #positions = new Int32Array(0);
  #row = new Int32Array(0);

  setText(bytes: Uint8Array): void {
    const words = (bytes.length + 31) >> 5;
    if (this.#row.length < words) {
      this.#row = new Int32Array(words);
      this.#positions = new Int32Array(words * 256);
    }
    this.#positions.fill(0, 0, words * 256);
    for (let at = 0; at < bytes.length; at++) {
      this.#positions[bytes[at]! * words + (at >> 5)]! |= 1 << (at & 31);
    }
    this.#length = bytes.length;
    this.#words = words;
  }

  /** The most that a text of this length can score. */
  bound(length: number): number {
    return this.#share(Math.min(length, this.#length), length);
  }

  /** From 0 to 1: the share of both texts that a diff would leave untouched. */
  to(bytes: Uint8Array, start: number, end: number): number {
    const positions = this.#positions;
    const words = this.#words;
    const row = this.#row;
    for (let word = 0; word < words; word++) row[word] = -1;
    for (let at = start; at < end; at++) {
      const offset = bytes[at]! * words;
      let carry = 0;
      for (let word = 0; word < words; word++) {
        const old = row[word]!;
        const matches = old & positions[offset + word]!;
        const sum = (old + matches + carry) | 0;
        carry = (matches | (old & ~sum)) >>> 31;
        row[word] = sum | (old & ~matches);
      }
    }
    let common = 0;
    for (let word = 0; word < words; word++) common += countBits(~row[word]!);
    return this.#share(common, end - start);
  }

  #share(common: number, otherLength: number): number {
    const total = this.#length + otherLength;
    return total === 0 ? 1 : (2 * common) / total;
  }
}

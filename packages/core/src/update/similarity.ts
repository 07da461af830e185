/** Two words for each byte value. */
const STRIP_SIZE = 512;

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
  #strips = 0;
  /** For each strip and byte value, the positions at which the text has that byte. */
  #positions = new Int32Array(0);
  /** For each row, what its addition carries into the next strip. */
  #carries = new Uint8Array(256);

  setText(bytes: Uint8Array): void {
    this.#length = bytes.length;
    this.#strips = (bytes.length + 63) >> 6;
    const size = this.#strips * STRIP_SIZE;
    if (this.#positions.length < size) this.#positions = new Int32Array(size);
    const positions = this.#positions.fill(0, 0, size);
    for (let at = 0; at < bytes.length; at++) {
      positions[(at >> 6) * STRIP_SIZE + 2 * bytes[at]! + ((at >> 5) & 1)]! |= 1 << (at & 31);
    }
  }

  /** The most that a text of this length can score. */
  bound(length: number): number {
    return this.#share(Math.min(length, this.#length), length);
  }

  /** From 0 to 1: the share of both texts that a diff would leave untouched. */
  to(bytes: Uint8Array, start: number, end: number): number {
    if (this.#carries.length < end - start) this.#carries = new Uint8Array(2 * (end - start));
    const positions = this.#positions;
    const carries = this.#carries;
    let common = 0;
    // A strip of 64 columns at a time, so that its two words can stay in registers.
    for (let strip = 0; strip < this.#strips; strip++) {
      const offset = strip * STRIP_SIZE;
      const keepsCarry = strip === 0 ? 0 : 1;
      let low = -1;
      let high = -1;
      for (let at = start; at < end; at++) {
        const place = offset + 2 * bytes[at]!;
        const lowMatches = low & positions[place]!;
        const lowSum = (low + lowMatches + (carries[at - start]! & keepsCarry)) | 0;
        const highMatches = high & positions[place + 1]!;
        const highSum = (high + highMatches + ((lowMatches | (low & ~lowSum)) >>> 31)) | 0;
        carries[at - start] = (highMatches | (high & ~highSum)) >>> 31;
        low = lowSum | (low & ~lowMatches);
        high = highSum | (high & ~highMatches);
      }
      common += countBits(~low) + countBits(~high);
    }
    return this.#share(common, end - start);
  }

  #share(common: number, otherLength: number): number {
    const total = this.#length + otherLength;
    return total === 0 ? 1 : (2 * common) / total;
  }
}

/** A gram is a run of this many characters. */
export const GRAM_LENGTH = 4;

/** One search reads at most this many index cells, so its cost does not grow with the catalog. */
const CELLS_PER_SEARCH = 12_000;
const MAX_HASH_BITS = 22;

/** Calls `visit` with a 32-bit hash of each gram of the text. */
function forEachGram(text: string, visit: (hash: number) => void): void {
  let first = 0;
  let second = 0;
  let third = 0;
  for (let at = 0, seen = 1; at < text.length; at++, seen++) {
    const fourth = text.codePointAt(at)!;
    if (fourth > 0xffff) at++;
    if (seen >= GRAM_LENGTH) {
      const head = Math.imul(Math.imul(first, 0x1000193) + second, 0x1000193) + third;
      visit(Math.imul(Math.imul(head, 0x1000193) + fourth, 0x9e3779b1));
    }
    first = second;
    second = third;
    third = fourth;
  }
}

export function hasGrams(text: string): boolean {
  return [...text.slice(0, 2 * GRAM_LENGTH)].length >= GRAM_LENGTH;
}

/** How many of the grams of `text` occur in `other`; a repeated one counts each time. */
export function countSharedGrams(text: string, other: string): number {
  const grams = new Set<number>();
  forEachGram(other, (hash) => grams.add(hash));
  let count = 0;
  forEachGram(text, (hash) => {
    if (grams.has(hash)) count++;
  });
  return count;
}

/** Finds the texts that have the most grams in common with another. */
export class GramIndex {
  readonly #shift: number;
  /** The texts with a gram in bucket `b` are `#cells[#starts[b]]` up to `#starts[b + 1]`. */
  readonly #starts: Int32Array;
  readonly #cells: Int32Array;
  readonly #lengths: Int32Array;
  /** Scratch space of a search, all zero between searches. */
  readonly #hits: Int32Array;

  constructor(texts: readonly string[]) {
    const size = texts.reduce((sum, text) => sum + text.length, 16);
    const shift = Math.max(Math.clz32(size), 32 - MAX_HASH_BITS);
    const buckets = 2 ** (32 - shift);
    const forEachCell = (visit: (bucket: number, id: number) => void): void => {
      const lastId = new Int32Array(buckets).fill(-1);
      for (const [id, text] of texts.entries()) {
        forEachGram(text, (hash) => {
          if (lastId[hash >>> shift] === id) return;
          lastId[hash >>> shift] = id;
          visit(hash >>> shift, id);
        });
      }
    };
    const starts = new Int32Array(buckets + 1);
    forEachCell((bucket) => starts[bucket]!++);
    for (let bucket = 0; bucket < buckets; bucket++) starts[bucket + 1]! += starts[bucket]!;
    const cells = new Int32Array(starts[buckets]!);
    forEachCell((bucket, id) => {
      cells[--starts[bucket]!] = id;
    });
    this.#shift = shift;
    this.#starts = starts;
    this.#cells = cells;
    this.#lengths = Int32Array.from(texts, (text) => text.length);
    this.#hits = new Int32Array(texts.length);
  }

  /** Rare grams say most about a text and cost least, so they are read first. */
  #bucketsByRarity(text: string): number[] {
    const starts = this.#starts;
    const buckets = new Set<number>();
    forEachGram(text, (hash) => buckets.add(hash >>> this.#shift));
    return [...buckets].sort((a, b) => starts[a + 1]! - starts[a]! - starts[b + 1]! + starts[b]!);
  }

  #countHits(text: string): number[] {
    const starts = this.#starts;
    const cells = this.#cells;
    const hits = this.#hits;
    const found: number[] = [];
    let budget = CELLS_PER_SEARCH;
    for (const bucket of this.#bucketsByRarity(text)) {
      const start = starts[bucket]!;
      const end = Math.min(starts[bucket + 1]!, start + budget);
      for (let cell = start; cell < end; cell++) {
        const id = cells[cell]!;
        if (hits[id]!++ === 0) found.push(id);
      }
      budget -= end - start;
    }
    return found;
  }

  /** The numbers of up to `limit` texts, by their share of common grams, the largest first. */
  search(text: string, limit: number): number[] {
    const RANKS = 256;
    const hits = this.#hits;
    const found = this.#countHits(text);
    // A counting sort: `hits` now holds the rank, and `places` where each rank's texts go.
    const places = new Array<number>(RANKS + 1).fill(0);
    for (const id of found) {
      const share = (2 * hits[id]!) / (text.length + this.#lengths[id]!);
      hits[id] = Math.floor((1 - Math.min(share, 1)) * (RANKS - 1));
      places[hits[id]! + 1]!++;
    }
    for (let rank = 0; rank < RANKS; rank++) places[rank + 1]! += places[rank]!;
    const best = new Array<number>(Math.min(limit, found.length));
    for (const id of found) {
      const place = places[hits[id]!]!++;
      if (place < limit) best[place] = id;
      hits[id] = 0;
    }
    return best;
  }
}

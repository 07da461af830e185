/** A gram is a run of this many characters. */
const GRAM_LENGTH = 4;

/** One search counts at most this many index cells, so its cost does not grow with the catalog. */
const CELLS_PER_SEARCH = 6000;
/** The cell of a text that is left out costs this share of one that is counted. */
const SKIPPED_CELL_COST = 0.125;
const MAX_HASH_BITS = 22;
/** The steps in which a search sorts what it finds. */
const RANKS = 256;

/** Writes a 32-bit hash of each gram of the text, and returns how many there are. */
function hashGrams(text: string, hashes: Int32Array): number {
  let end = 0;
  let first = 0;
  let second = 0;
  let third = 0;
  for (let at = 0, seen = 1; at < text.length; at++, seen++) {
    const fourth = text.codePointAt(at)!;
    if (fourth > 0xffff) at++;
    if (seen >= GRAM_LENGTH) {
      const head = Math.imul(Math.imul(first, 0x1000193) + second, 0x1000193) + third;
      hashes[end++] = Math.imul(Math.imul(head, 0x1000193) + fourth, 0x9e3779b1);
    }
    first = second;
    second = third;
    third = fourth;
  }
  return end;
}

/** The hash of each gram of the text, in order. */
export function gramsOf(text: string): Int32Array {
  const hashes = new Int32Array(text.length);
  return hashes.subarray(0, hashGrams(text, hashes));
}

/** Finds the texts that have the most grams in common with another. */
export class GramIndex {
  readonly #texts: readonly string[];
  /** How many grams each text has. */
  readonly #gramCounts: Int32Array;
  /** The grams of one text at a time: to keep those of all would double the index. */
  readonly #hashes: Int32Array;
  readonly #shift: number;
  /** The texts with a gram in bucket `b` are `#cells[#starts[b]]` up to `#starts[b + 1]`. */
  readonly #starts: Int32Array;
  readonly #cells: Int32Array;
  /** Scratch space of a search. `#hits` is all zero between searches. */
  readonly #hits: Int32Array;
  readonly #found = new Int32Array(CELLS_PER_SEARCH);
  readonly #ranked = new Int32Array(CELLS_PER_SEARCH);
  readonly #places = new Int32Array(RANKS + 1);

  constructor(texts: readonly string[]) {
    const size = texts.reduce((sum, text) => sum + text.length, 16);
    this.#texts = texts;
    this.#gramCounts = new Int32Array(texts.length);
    this.#hashes = new Int32Array(texts.reduce((most, text) => Math.max(most, text.length), 0));
    this.#shift = Math.max(Math.clz32(size) + 1, 32 - MAX_HASH_BITS);
    this.#starts = new Int32Array(2 ** (32 - this.#shift) + 1);
    this.#cells = new Int32Array(size);
    this.#hits = new Int32Array(texts.length);
    this.#fillBuckets(1);
    addUp(this.#starts);
    this.#fillBuckets(-1);
  }

  /** A step of 1 measures the buckets. A step of -1 then fills each, from its end. */
  #fillBuckets(step: 1 | -1): void {
    const hashes = this.#hashes;
    const starts = this.#starts;
    const lastId = new Int32Array(starts.length).fill(-1);
    for (let id = 0; id < this.#texts.length; id++) {
      const count = hashGrams(this.#texts[id]!, hashes);
      this.#gramCounts[id] = count;
      for (let at = 0; at < count; at++) {
        const bucket = hashes[at]! >>> this.#shift;
        if (lastId[bucket] === id) continue;
        lastId[bucket] = id;
        starts[bucket]! += step;
        if (step < 0) this.#cells[starts[bucket]!] = id;
      }
    }
  }

  /** The next call overwrites the result. */
  #gramsOf(id: number): Int32Array {
    return this.#hashes.subarray(0, hashGrams(this.#texts[id]!, this.#hashes));
  }

  /** How many of these grams text `id` has; a repeated one counts each time. */
  countShared(grams: Int32Array, id: number): number {
    const own = new Set(this.#gramsOf(id));
    let count = 0;
    for (let at = 0; at < grams.length; at++) if (own.has(grams[at]!)) count++;
    return count;
  }

  /** Each gram's bucket, plus its size times the number of buckets; the smallest first. */
  #bucketsBySize(grams: Int32Array): Float64Array {
    const starts = this.#starts;
    const keys = new Float64Array(grams.length);
    for (let at = 0; at < grams.length; at++) {
      const bucket = grams[at]! >>> this.#shift;
      keys[at] = (starts[bucket + 1]! - starts[bucket]!) * (starts.length - 1) + bucket;
    }
    return keys.sort();
  }

  /** Fills `#hits`, and returns how many texts it put in `#found`. */
  #countHits(grams: Int32Array, positions: Int32Array): number {
    const starts = this.#starts;
    const cells = this.#cells;
    const hits = this.#hits;
    const found = this.#found;
    // Rare grams say most about a text and cost least, so they are read first.
    const keys = this.#bucketsBySize(grams);
    let budget = CELLS_PER_SEARCH;
    let count = 0;
    for (let at = 0; at < keys.length; at++) {
      if (at > 0 && keys[at] === keys[at - 1]) continue;
      const bucket = keys[at]! & (starts.length - 2);
      const end = starts[bucket + 1]!;
      for (let cell = starts[bucket]!; cell < end && budget >= 1; cell++) {
        const id = cells[cell]!;
        const isLeftOut = positions[id] === -1;
        budget -= isLeftOut ? SKIPPED_CELL_COST : 1;
        if (!isLeftOut && hits[id]!++ === 0) found[count++] = id;
      }
    }
    return count;
  }

  /**
   * The numbers of up to `limit` texts, by their share of these grams, the largest first. A text
   * whose position is -1 is left out. The next search overwrites the result.
   */
  search(grams: Int32Array, limit: number, positions: Int32Array): Int32Array {
    const count = this.#countHits(grams, positions);
    const hits = this.#hits;
    const found = this.#found;
    const gramCounts = this.#gramCounts;
    // A counting sort: `hits` now holds the rank, and `places` where each rank's texts go.
    const places = this.#places.fill(0);
    for (let at = 0; at < count; at++) {
      const id = found[at]!;
      const characters = grams.length + gramCounts[id]! + 2 * (GRAM_LENGTH - 1);
      const rank = Math.max(RANKS - 1 - (((2 * RANKS * hits[id]!) / characters) | 0), 0);
      hits[id] = rank;
      places[rank + 1]!++;
    }
    addUp(places);
    for (let at = 0; at < count; at++) {
      const id = found[at]!;
      this.#ranked[places[hits[id]!]!++] = id;
      hits[id] = 0;
    }
    return this.#ranked.subarray(0, Math.min(limit, count));
  }
}

/** Replaces each count by the sum of the counts up to it. */
function addUp(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at]! += counts[at - 1]!;
}

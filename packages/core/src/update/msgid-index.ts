import { GramIndex, gramsOf } from './gram-index.js';
import type { Message } from './message.js';
import { Similarity } from './similarity.js';

/** As in `msgmerge`: the least similarity that is suggested, and the edge of a fitting context. */
const THRESHOLD = 0.6;
const CONTEXT_BONUS = 0.00001;

/** How many candidates one search compares, so that its cost does not grow with the catalog. */
const MAX_CANDIDATES = 200;
const MAX_SHORT_CANDIDATES = 4000;
/** A long text gets fewer candidates: about this many pairs of bytes in all. */
const MAX_BYTE_PAIRS = 800_000_000;
/** The most bytes that can still resemble a text too short to have grams. */
const SHORT_BYTES = 28;

/** A similar message. Of two that score alike, GNU takes the greater `tieBreak`, then the first. */
export interface Match {
  /** Among the catalog's translated entries. */
  position: number;
  score: number;
  tieBreak: number;
}

const isBetter = (a: Match, b: Match): boolean =>
  (a.score - b.score || a.tieBreak - b.tieBreak || b.position - a.position) > 0;

/** Finds similar msgids among a list of messages. It knows no translation, so languages share it. */
export class MsgidIndex {
  readonly #messages: readonly Message[];
  readonly #grams: GramIndex;
  readonly #encoder = new TextEncoder();
  readonly #similarity = new Similarity();
  /** All msgids in UTF-8, because GNU compares bytes; number `n` starts at `#offsets[n]`. */
  readonly #bytes: Uint8Array;
  readonly #offsets: Int32Array;
  #short: Int32Array | undefined;

  constructor(messages: readonly Message[]) {
    const msgids = messages.map(({ msgid }) => msgid);
    this.#messages = messages;
    this.#grams = new GramIndex(msgids);
    this.#bytes = new Uint8Array(msgids.reduce((size, msgid) => size + 3 * msgid.length, 0));
    this.#offsets = new Int32Array(msgids.length + 1);
    let end = 0;
    for (const [id, msgid] of msgids.entries()) {
      end += this.#encoder.encodeInto(msgid, this.#bytes.subarray(end)).written;
      this.#offsets[id + 1] = end;
    }
  }

  #lengthOf(id: number): number {
    return this.#offsets[id + 1]! - this.#offsets[id]!;
  }

  /** The messages with a short msgid, the shortest first. */
  #shortCandidates(positions: Int32Array): Int32Array {
    this.#short ??= Int32Array.from(this.#messages.keys())
      .filter((id) => this.#lengthOf(id) <= SHORT_BYTES)
      .sort((a, b) => this.#lengthOf(a) - this.#lengthOf(b) || a - b);
    return this.#short.filter((id) => positions[id] !== -1).subarray(0, MAX_SHORT_CANDIDATES);
  }

  /**
   * The most similar message, or `toBeat` if none is better. `positions` has the place of each
   * message among a catalog's translated entries, or -1 for one that is not among them.
   */
  nearest(
    msgid: string,
    msgctxt: string | undefined,
    positions: Int32Array,
    toBeat: Match | undefined,
  ): Match | undefined {
    const similarity = this.#similarity;
    const bytes = this.#encoder.encode(msgid);
    similarity.setText(bytes);
    const limit = Math.min(MAX_CANDIDATES, Math.ceil(MAX_BYTE_PAIRS / bytes.length ** 2));
    const grams = gramsOf(msgid);
    const hasGrams = grams.length > 0;
    const candidates = hasGrams
      ? this.#grams.search(grams, limit, positions)
      : this.#shortCandidates(positions);
    let best = toBeat;
    for (const id of candidates) {
      const least = best?.score ?? THRESHOLD;
      if (similarity.bound(this.#lengthOf(id)) + CONTEXT_BONUS < least) continue;
      let score = similarity.to(this.#bytes, this.#offsets[id]!, this.#offsets[id + 1]!);
      const context = this.#messages[id]?.msgctxt;
      if (context === undefined || context === msgctxt) score += CONTEXT_BONUS;
      if (score < least || score === THRESHOLD) continue;
      const tieBreak = hasGrams ? this.#grams.countShared(grams, id) : -this.#lengthOf(id);
      // The search also finds texts whose grams only share a hash bucket with ours.
      if (hasGrams && tieBreak === 0) continue;
      const match = { position: positions[id]!, score, tieBreak };
      if (!best || isBetter(match, best)) best = match;
    }
    return best;
  }
}

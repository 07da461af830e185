import type { Entry } from '../model/entry.js';
import { GramIndex, gramsOf } from './gram-index.js';
import { Similarity } from './similarity.js';

/** As in `msgmerge`: the least similarity that is suggested, and the edge of a fitting context. */
const THRESHOLD = 0.6;
const CONTEXT_BONUS = 0.00001;

/** Comparing two texts costs the product of their lengths. */
const MAX_MSGID_LENGTH = 20_000;
/** How many candidates one search compares, so that its cost does not grow with the catalog. */
const MAX_CANDIDATES = 200;
const MAX_SHORT_CANDIDATES = 4000;
/** A long text gets fewer candidates: about this many pairs of bytes in all. */
const MAX_BYTE_PAIRS = 800_000_000;
/** The most bytes that can still resemble a text too short to have grams. */
const SHORT_BYTES = 28;

/** The index of a larger catalog is not held for the next one: memory matters more there. */
const MAX_SHARED_MSGIDS = 50_000;

interface IndexedMsgids {
  msgids: readonly string[];
  contexts: readonly (string | undefined)[];
  /** The result of each search so far, which the msgids and contexts alone decide. */
  nearest: Map<string, number>;
  grams: GramIndex;
  /** All msgids in UTF-8, because GNU compares bytes; number `n` starts at `offsets[n]`. */
  bytes: Uint8Array;
  offsets: Int32Array;
}

/** The languages of a project are updated one after another, and often have the same msgids. */
let lastIndexed: WeakRef<IndexedMsgids> | undefined;

function indexMsgids(entries: readonly Entry[]): IndexedMsgids {
  const last = lastIndexed?.deref();
  const isInLast = ({ msgid, msgctxt }: Entry, id: number): boolean =>
    last?.msgids[id] === msgid && last.contexts[id] === msgctxt;
  if (last?.msgids.length === entries.length && entries.every(isInLast)) return last;
  const msgids = entries.map(({ msgid }) => msgid);
  const contexts = entries.map(({ msgctxt }) => msgctxt);
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(msgids.reduce((size, msgid) => size + 3 * msgid.length, 0));
  const offsets = new Int32Array(msgids.length + 1);
  for (let id = 0; id < msgids.length; id++) {
    const start = offsets[id]!;
    offsets[id + 1] = start + encoder.encodeInto(msgids[id]!, bytes.subarray(start)).written;
  }
  const indexed = {
    msgids,
    contexts,
    nearest: new Map(),
    grams: new GramIndex(msgids),
    bytes,
    offsets,
  };
  if (msgids.length <= MAX_SHARED_MSGIDS) lastIndexed = new WeakRef(indexed);
  return indexed;
}

/** Finds the translated entry whose msgid is nearest to a new one, as `msgmerge` would. */
export class FuzzyIndex {
  readonly #entries: Entry[];
  readonly #nearest: Map<string, number>;
  readonly #grams: GramIndex;
  readonly #encoder = new TextEncoder();
  readonly #similarity = new Similarity();
  readonly #bytes: Uint8Array;
  readonly #offsets: Int32Array;
  #short: Int32Array | undefined;

  constructor(entries: Iterable<Entry>) {
    this.#entries = [...entries].filter(
      ({ msgid, msgstr, isHeader }) => msgstr[0] && !isHeader && msgid.length <= MAX_MSGID_LENGTH,
    );
    const { nearest, grams, bytes, offsets } = indexMsgids(this.#entries);
    this.#nearest = nearest;
    this.#grams = grams;
    this.#bytes = bytes;
    this.#offsets = offsets;
  }

  #lengthOf(id: number): number {
    return this.#offsets[id + 1]! - this.#offsets[id]!;
  }

  /** The entries with a short msgid, the shortest first. */
  #shortEntries(): Int32Array {
    this.#short ??= Int32Array.from(this.#entries.keys())
      .filter((id) => this.#lengthOf(id) <= SHORT_BYTES)
      .sort((a, b) => this.#lengthOf(a) - this.#lengthOf(b) || a - b)
      .slice(0, MAX_SHORT_CANDIDATES);
    return this.#short;
  }

  /** The entry with the most similar msgid, if one is similar enough. Its own context wins a tie. */
  find(msgid: string, msgctxt?: string): Entry | undefined {
    if (msgid.length > MAX_MSGID_LENGTH) return undefined;
    const key = JSON.stringify([msgid, msgctxt]);
    const id = this.#nearest.get(key) ?? this.#search(msgid, msgctxt);
    this.#nearest.set(key, id);
    return this.#entries[id];
  }

  /** The number of the nearest entry, or -1. */
  #search(msgid: string, msgctxt: string | undefined): number {
    const similarity = this.#similarity;
    const bytes = this.#encoder.encode(msgid);
    similarity.setText(bytes);
    const limit = Math.min(MAX_CANDIDATES, Math.ceil(MAX_BYTE_PAIRS / bytes.length ** 2));
    const grams = gramsOf(msgid);
    const candidates = grams.length > 0 ? this.#grams.search(grams, limit) : this.#shortEntries();
    let best = -1;
    let bestScore = THRESHOLD;

    for (let at = 0; at < candidates.length; at++) {
      const id = candidates[at]!;
      if (similarity.bound(this.#lengthOf(id)) + CONTEXT_BONUS < bestScore) continue;
      let score = similarity.to(this.#bytes, this.#offsets[id]!, this.#offsets[id + 1]!);
      if (score + CONTEXT_BONUS < bestScore) continue;
      const context = this.#entries[id]!.msgctxt;
      if (context === undefined || context === msgctxt) score += CONTEXT_BONUS;
      if (score < bestScore || (score === bestScore && (best < 0 || grams.length === 0))) continue;
      if (grams.length > 0 && !this.#grams.sharesAny(grams, id)) continue;
      if (score === bestScore) {
        // Of two equally near msgids, GNU takes the one with more common grams, then the first.
        const lead = this.#grams.countShared(grams, id) - this.#grams.countShared(grams, best);
        if (lead < 0 || (lead === 0 && id > best)) continue;
      }
      best = id;
      bestScore = score;
    }
    return best;
  }
}

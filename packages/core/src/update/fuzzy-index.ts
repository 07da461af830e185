import { type Entry, messageKey } from '../model/entry.js';
import type { Message } from './message.js';
import { type Match, MsgidIndex } from './msgid-index.js';

/** Comparing two texts costs the product of their lengths. */
const MAX_MSGID_LENGTH = 20_000;

/** What the languages of one template share. */
interface IndexedTemplate {
  /** The number of each message, by its key. */
  ids: Map<string, number>;
  index?: MsgidIndex;
  /** The searches in the last catalog. One with the same translated messages has the same results. */
  searches?: { signature: string; results: Map<string, Match | undefined> };
}

const indexedTemplates = new WeakMap<readonly Message[], IndexedTemplate>();

function indexTemplate(messages: readonly Message[]): IndexedTemplate {
  const indexed = indexedTemplates.get(messages) ?? {
    ids: new Map(messages.map(({ msgid, msgctxt }, id) => [messageKey(msgid, msgctxt), id])),
  };
  indexedTemplates.set(messages, indexed);
  return indexed;
}

/** Finds the translated entry whose msgid is nearest to a new one, as `msgmerge` would. */
export class FuzzyIndex {
  readonly #entries: Entry[];
  readonly #parts: { index: MsgidIndex; positions: Int32Array }[] = [];
  readonly #results: Map<string, Match | undefined>;

  constructor(entries: Iterable<Entry>);
  /** @internal The template's messages are indexed once, and only the catalog's others here. */
  constructor(entries: Iterable<Entry>, template: readonly Message[]);
  constructor(entries: Iterable<Entry>, template: readonly Message[] = []) {
    this.#entries = [...entries].filter(
      ({ msgid, msgstr, isHeader }) => msgstr[0] && !isHeader && msgid.length <= MAX_MSGID_LENGTH,
    );
    const shared = indexTemplate(template);
    const ids = this.#entries.map(({ key }) => shared.ids.get(key));
    // In a catalog with few translations, a search of the whole template would find mostly blanks.
    const sharesIndex = 2 * ids.filter((id) => id !== undefined).length > template.length;
    const positions = new Int32Array(template.length).fill(-1);
    const others = new Map<Entry, number>();
    for (const [position, entry] of this.#entries.entries()) {
      const id = sharesIndex ? ids[position] : undefined;
      if (id === undefined) others.set(entry, position);
      else if (positions[id] === -1) positions[id] = position;
    }
    const index = new MsgidIndex([...others.keys()]);
    this.#parts.push({ index, positions: Int32Array.from(others.values()) });
    if (sharesIndex) {
      shared.index ??= new MsgidIndex(template);
      this.#parts.push({ index: shared.index, positions });
    }
    const signature = JSON.stringify(this.#entries.map(({ key }, at) => ids[at] ?? key));
    if (shared.searches?.signature !== signature) {
      shared.searches = { signature, results: new Map() };
    }
    this.#results = shared.searches.results;
  }

  /** The entry with the most similar msgid, if one is similar enough. Its own context wins a tie. */
  find(msgid: string, msgctxt?: string): Entry | undefined {
    if (msgid.length > MAX_MSGID_LENGTH || this.#entries.length === 0) return undefined;
    const key = JSON.stringify([msgid, msgctxt]);
    let best = this.#results.get(key);
    if (!this.#results.has(key)) {
      for (const { index, positions } of this.#parts) {
        best = index.nearest(msgid, msgctxt, positions, best);
      }
      this.#results.set(key, best);
    }
    return best && this.#entries[best.position];
  }
}

/**
 * One limit for all locale requests of a domain, because clients can send any number of headers.
 */
export const MAX_CACHED_TEXTS = 50_000;
const MAX_MSGID_LENGTH = 1000;

/** One reader's texts by msgid. An object interns its keys, so it is faster than a Map. */
export interface ReaderTexts {
  texts: Record<string, string>;
}

export const noTexts = (): Record<string, string> => Object.create(null);

/**
 * Caches the text of messages without values. One look-up then serves them, also when they are
 * untranslated or come from a catalog further down the list.
 */
export class TextCache {
  readonly #readers = new Set<ReaderTexts>();
  #size = 0;

  remember(reader: ReaderTexts, msgid: string, text: string): void {
    if (msgid.length > MAX_MSGID_LENGTH) return;
    if (this.#size >= MAX_CACHED_TEXTS) this.#clear();
    this.#readers.add(reader);
    reader.texts[msgid] = text;
    this.#size++;
  }

  #clear(): void {
    for (const reader of this.#readers) reader.texts = noTexts();
    this.#readers.clear();
    this.#size = 0;
  }
}

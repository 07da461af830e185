import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { FuzzyIndex } from './fuzzy-index.js';
import { type Importer, importerOf } from './importer.js';
import type { Message } from './message.js';
import { formCountOf } from './plural-shape.js';
import { reviewFlags } from './refresh.js';
import { addComments, suggestTranslation } from './translation.js';

export interface MemoryOptions {
  /**
   * Turns suggestions on. It is the template's list of messages, the same array for every language,
   * so that they are indexed only once.
   */
  suggestsFor?: readonly Message[] | undefined;
  compendia?: readonly Catalog[];
}

/** Where an update finds text for a message that the catalog has no translation of. */
export class TranslationMemory {
  /** The entries that got the translation of a similar message. */
  readonly suggested: Entry[] = [];
  readonly #catalog: Catalog;
  readonly #compendia: readonly { compendium: Catalog; take: Importer }[];
  readonly #template: readonly Message[] | undefined;
  readonly #formCount: number;
  #index: FuzzyIndex | undefined;

  constructor(catalog: Catalog, { suggestsFor, compendia = [] }: MemoryOptions) {
    this.#catalog = catalog;
    this.#compendia = compendia.map((compendium) => ({
      compendium,
      take: importerOf(catalog, compendium),
    }));
    this.#template = suggestsFor;
    this.#formCount = formCountOf(catalog);
  }

  /** Gives an empty entry the first translation that a compendium has of its very message. */
  fill(entry: Entry): boolean {
    const { msgid, msgctxt } = entry;
    for (const { compendium, take } of this.#compendia) {
      const found = [compendium.get(msgid, msgctxt), compendium.getObsolete(msgid, msgctxt)];
      const from = found.find((candidate) => candidate?.translated)?.view();
      if (!from) continue;
      take(entry, from);
      addComments(entry, from.comments);
      reviewFlags(entry, from.flags);
      return true;
    }
    return false;
  }

  /** Gives a new entry the translation of the most similar message, as fuzzy. */
  suggest(entry: Entry): boolean {
    if (!this.#template) return false;
    // As in `msgmerge`, a message that a compendium knows is not new, even if it is empty there.
    const { msgid, msgctxt } = entry;
    if (this.#compendia.some(({ compendium }) => compendium.has(msgid, msgctxt))) return false;
    this.#index ??= new FuzzyIndex(
      this.#catalog.entries.concat(...this.#compendia.map(({ compendium }) => compendium.entries)),
      this.#template,
    );
    const similar = this.#index.find(msgid, msgctxt);
    if (!similar) return false;
    suggestTranslation(entry, similar, this.#formCount);
    this.suggested.push(entry);
    return true;
  }
}

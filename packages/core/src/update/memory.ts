import { isFromLogReport } from '../layout/house-style.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { type Importer, importerOf } from './foreign.js';
import { FuzzyIndex } from './fuzzy-index.js';
import { fitEmptyForms, formCountOf } from './plural-shape.js';
import { reviewFlags, settle } from './refresh.js';
import { addComments, suggestTranslation } from './translation.js';

/** Where an update finds text for a message that the catalog has no translation of. */
export class TranslationMemory {
  /** The entries that got the translation of a similar message. */
  readonly suggested: Entry[] = [];
  readonly #catalog: Catalog;
  readonly #compendia: readonly { compendium: Catalog; take: Importer }[];
  readonly #takeFromTemplate: Importer;
  readonly #formCount: number;
  #index: FuzzyIndex | undefined;

  constructor(catalog: Catalog, template: Catalog, compendia: readonly Catalog[]) {
    this.#catalog = catalog;
    this.#compendia = compendia.map((compendium) => ({
      compendium,
      take: importerOf(catalog, compendium),
    }));
    this.#takeFromTemplate = importerOf(catalog, template);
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

  #suggest(entry: Entry): boolean {
    // As in `msgmerge`, a message that a compendium knows is not new, even if it is empty there.
    const { msgid, msgctxt } = entry;
    if (this.#compendia.some(({ compendium }) => compendium.has(msgid, msgctxt))) return false;
    this.#index ??= new FuzzyIndex(
      this.#catalog.entries.concat(...this.#compendia.map(({ compendium }) => compendium.entries)),
    );
    const similar = this.#index.find(msgid, msgctxt);
    if (!similar) return false;
    suggestTranslation(entry, similar, this.#formCount);
    this.suggested.push(entry);
    return true;
  }

  /** Frees the index of similar messages, which is as large as the catalog's text. */
  endSuggesting(): void {
    this.#index = undefined;
  }

  /** The entry for a message that is new to the catalog. */
  create(message: Entry, suggests: boolean): Entry {
    const { msgctxt, msgid, msgidPlural, extractedComments, references, flags } = message;
    const entry = new Entry({ msgctxt, msgid, msgidPlural, extractedComments, references, flags });
    if (msgidPlural !== undefined && isFromLogReport(message)) entry.unfoldPlural();
    if (this.fill(entry) || (suggests && this.#suggest(entry))) return entry;
    entry.comments = message.comments.slice();
    if (message.translated) this.#takeFromTemplate(entry, message);
    fitEmptyForms(entry, this.#formCount);
    settle(entry, message);
    return entry;
  }
}

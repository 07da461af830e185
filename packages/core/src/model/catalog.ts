import { canonicalCharset, createCodec, type Diagnostic, fail } from '@lexipo/utils';
import { contradictionIn, refuseConversion } from './contradiction.js';
import { readDomain, writeDomain } from './domain.js';
import { describeDuplicate, findDuplicates } from './duplicates.js';
import { Entry, type EntryInit, messageKey } from './entry.js';
import { Header } from './header.js';
import { IncludeDirective, type Item, RawText } from './items.js';
import { type LineEnd, SOURCE, type Source } from './origin.js';

/** What a new catalog starts with. `header` and `charset` each give it a header entry. */
export interface CatalogInit {
  filename?: string;
  header?: Record<string, string> | Iterable<readonly [string, string]>;
  charset?: string;
  lineEnd?: LineEnd;
}

/** Where a new item goes: next to one that the catalog has. */
export interface Position {
  before?: Item;
  after?: Item;
}

/** Counted as `msgfmt --statistics` does. `total` leaves out the obsolete entries. */
export interface Statistics {
  total: number;
  translated: number;
  fuzzy: number;
  untranslated: number;
  obsolete: number;
}

const isHeader = (item: Item): item is Entry => item instanceof Entry && item.isHeader;

/**
 * The contents of one PO, MO or JSON file.
 *
 * @example
 * const catalog = new Catalog({ header: { Language: 'nl' }, charset: 'UTF-8' });
 * catalog.add({ msgid: 'Open', msgstr: 'Openen' });
 * catalog.get('Open').msgstr; // ['Openen']
 */
export class Catalog {
  /** Named in diagnostics. */
  filename: string | undefined;
  /** What new and changed entries end their lines with. */
  lineEnd: LineEnd;
  /** Whether the file starts with a byte order mark. */
  bom = false;
  /** The warnings from reading; in tolerant mode, the errors too. */
  readonly diagnostics: Diagnostic[] = [];
  readonly header: Header;
  /** @internal */
  [SOURCE]: Source | undefined;
  #items: Item[] = [];
  /** Derived from the items when first needed. */
  #entries: Entry[] | undefined;
  #byKey: Map<string, Entry | Entry[]> | undefined;
  /**
   * The charset of a BOM or of the `charset` option. It counts while the header names `declared`.
   */
  #readAs: { charset: string; declared: string | undefined } | undefined;

  constructor({ filename, header, charset, lineEnd = '\n' }: CatalogInit = {}) {
    this.filename = filename;
    this.lineEnd = lineEnd;
    this.header = new Header(this);
    const fields = header && (Symbol.iterator in header ? header : Object.entries(header));
    for (const [name, value] of fields ?? []) this.header.set(name, value);
    if (charset !== undefined) this.charset = charset;
  }

  /** Everything in the file, in order: the header, entries, directives and other text. */
  get items(): readonly Item[] {
    return this.#items;
  }

  /** Replaces all items at once, which is the quick way to add, move or remove many. */
  setItems(items: readonly Item[]): void {
    this.#items = items.slice();
    this.#entries = undefined;
    this.#byKey = undefined;
  }

  /** In file order, obsolete ones included, without the header. */
  get entries(): readonly Entry[] {
    this.#entries ??= this.#items.filter(
      (item): item is Entry => item instanceof Entry && !item.isHeader,
    );
    return this.#entries;
  }

  /** The `$include` lines, in file order. */
  get directives(): readonly IncludeDirective[] {
    return this.#items.filter((item) => item instanceof IncludeDirective);
  }

  /** The entry with the empty msgid, whose fields `header` reads and writes. */
  get headerEntry(): Entry | undefined {
    return this.#items.find(isHeader);
  }
  set headerEntry(entry: Entry | undefined) {
    const index = this.#items.findIndex(isHeader);
    const replacement = entry ? [entry] : [];
    this.setItems(this.#items.toSpliced(Math.max(index, 0), index < 0 ? 0 : 1, ...replacement));
  }

  /**
   * The canonical name of the charset that `encodePo` writes. Setting it converts the file, and
   * throws a `LexipoError` for an unknown name or for bytes that contradict the present charset.
   */
  get charset(): string {
    const declared = this.header.charset;
    if (this.#readAs && this.#readAs.declared === declared) return this.#readAs.charset;
    return canonicalCharset(declared ?? 'UTF-8');
  }
  set charset(name: string) {
    const { charset } = createCodec(name, { file: this.filename });
    if (charset !== this.charset) {
      const contradiction = contradictionIn(this);
      if (contradiction) refuseConversion(contradiction);
      this.bom = charset.startsWith('UTF-16');
    }
    this.#readAs = undefined;
    if (charset !== canonicalCharset(this.header.charset ?? '')) this.header.charset = name;
  }

  /** @internal */
  markReadAs(charset: string): void {
    this.#readAs = { charset, declared: this.header.charset };
  }

  /** The text domain that a `# domain "x"` comment or a `domain "x"` line at the top names. */
  get domain(): string | undefined {
    return readDomain(this);
  }
  set domain(domain: string | undefined) {
    writeDomain(this, domain);
  }

  #index(): Map<string, Entry | Entry[]> {
    if (!this.#byKey) {
      this.#byKey = new Map();
      for (const entry of this.entries) this.#addToIndex(entry);
    }
    return this.#byKey;
  }

  #lookUp(key: string, obsolete: boolean): Entry | undefined {
    const found = this.#index().get(key);
    if (Array.isArray(found)) return found.find((entry) => entry.obsolete === obsolete);
    return found?.obsolete === obsolete ? found : undefined;
  }

  #addToIndex(entry: Entry): void {
    const { key } = entry;
    const definitions = this.#byKey?.get(key);
    // Nearly every key has one entry, and a list for each would double the index.
    if (Array.isArray(definitions)) definitions.push(entry);
    else this.#byKey?.set(key, definitions ? [definitions, entry] : entry);
  }

  /** The first active entry for a message. An empty msgctxt differs from none. */
  get(msgid: string, msgctxt?: string): Entry | undefined {
    return this.#lookUp(messageKey(msgid, msgctxt), false);
  }

  /** The first obsolete entry for a message. */
  getObsolete(msgid: string, msgctxt?: string): Entry | undefined {
    return this.#lookUp(messageKey(msgid, msgctxt), true);
  }

  /** Whether a message has an active entry. */
  has(msgid: string, msgctxt?: string): boolean {
    return this.get(msgid, msgctxt) !== undefined;
  }

  /**
   * Adds an entry, by default after the last active one. If the message is already there, nothing
   * changes and that entry is returned.
   *
   * @throws LexipoError `item-not-found` if the position names an item of another catalog.
   */
  add(init: Entry | EntryInit, position: Position = {}): Entry {
    const entry = init instanceof Entry ? init : new Entry(init);
    if (entry.isHeader) {
      this.headerEntry ??= entry;
      return this.headerEntry;
    }
    const existing = entry.obsolete ? undefined : this.get(entry.msgid, entry.msgctxt);
    if (existing) return existing;
    this.#insert(entry, position);
    this.#addToIndex(entry);
    return entry;
  }

  /** Adds an `$include` line. Throws a `LexipoError` for a bad path or position. */
  addInclude(path: string, position: Position = {}): IncludeDirective {
    const directive = new IncludeDirective(path);
    this.#insert(directive, position);
    return directive;
  }

  #insert(item: Item, { before, after }: Position): void {
    let index = this.#items.length;
    if (before) index = this.#indexOf(before);
    else if (after) index = this.#indexOf(after) + 1;
    else if (!(item instanceof Entry && item.obsolete)) index = this.#endOfActiveItems();
    this.#items.splice(index, 0, item);
    this.#entries = undefined;
  }

  #endOfActiveItems(): number {
    let end = this.#items.length;
    for (let index = end - 1; index >= 0; index--) {
      const item = this.#items[index];
      if (item instanceof Entry && item.obsolete) end = index;
      else if (!(item instanceof RawText)) break;
    }
    return end;
  }

  #indexOf(item: Item): number {
    const index = this.#items.indexOf(item);
    if (index < 0) fail('item-not-found', 'that is not in this catalog', { file: this.filename });
    return index;
  }

  /** Takes an item out, and tells whether it was there. */
  remove(item: Item): boolean {
    const index = this.#items.indexOf(item);
    if (index >= 0) this.setItems(this.#items.toSpliced(index, 1));
    return index >= 0;
  }

  /** Puts one item in the place of another, or throws the `LexipoError` `item-not-found`. */
  replace(item: Item, replacement: Item): void {
    this.setItems(this.#items.with(this.#indexOf(item), replacement));
  }

  /** An error for each message that is defined again. */
  duplicates(): Diagnostic[] {
    // Most callers go on to look messages up, and need the index anyway.
    const hasDistinctKeys = this.#index().size === this.entries.length;
    if (hasDistinctKeys && this.#items.findLast(isHeader) === this.headerEntry) return [];
    const pairs = [...findDuplicates(this.#items)];
    return pairs.map(([entry, first]) => describeDuplicate(entry, first, this.filename));
  }

  /** Keeps the first definition of each message, and returns the others. */
  removeDuplicates(): Entry[] {
    const duplicates = findDuplicates(this.#items);
    this.setItems(this.#items.filter((item) => !(item instanceof Entry && duplicates.has(item))));
    return [...duplicates.keys()];
  }

  /** Each active entry's `key` (its msgid, if it has no context) and first form. */
  toMap(): Map<string, string> {
    const map = new Map<string, string>();
    for (const { key, msgstr, obsolete } of this.entries) {
      if (!obsolete && !map.has(key)) map.set(key, msgstr[0] ?? '');
    }
    return map;
  }

  /** How many messages are translated, fuzzy, untranslated and obsolete. */
  statistics(): Statistics {
    const counts = { total: 0, translated: 0, fuzzy: 0, untranslated: 0, obsolete: 0 };
    for (const entry of this.entries) {
      if (entry.obsolete) counts.obsolete++;
      else if (!entry.msgstr[0]) counts.untranslated++;
      else if (entry.fuzzy) counts.fuzzy++;
      else counts.translated++;
    }
    counts.total = counts.translated + counts.fuzzy + counts.untranslated;
    return counts;
  }
}

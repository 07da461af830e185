import {
  Catalog,
  Entry,
  type Header,
  type ParseOptions,
  type PluralRule,
  parsePo,
  pluralRuleOf,
  type StringifyOptions,
  stringifyPo,
} from '@lexipo/core';
import { fail, quoted } from '@lexipo/utils';
import { type FileNames, fileSetOf } from './arguments.js';
import { dateText, type EditableTableInit, entriesOf, newCatalog } from './new-catalog.js';
import { TableEntry, type TableEntryInit } from './table-entry.js';

/** Counts of messages; the header is not one. */
export interface TableStats {
  msgids: number;
  fuzzy: number;
  /** Those that no source refers to. */
  inactive: number;
}

/**
 * A PO file as a table of translations that source code refers to. It is a view: all is kept in
 * `catalog`, so what is not changed keeps its bytes.
 * @example
 * const table = new EditableTable({ domain: 'shop' });
 * table.add({ msgid: 'Pay', references: 'src/pay.ts:4' }).setMsgstr('Betalen');
 */
export class EditableTable {
  readonly catalog: Catalog;
  readonly #views = new WeakMap<Entry, TableEntry>();
  #rule: { header: string | undefined; rule: PluralRule } | undefined;

  /**
   * Starts an empty table, or looks at a catalog.
   * @throws A `LexipoError`: `lexicon-no-domain`, or a fault of the plural rule or the charset.
   */
  constructor(init: EditableTableInit | Catalog) {
    this.catalog = init instanceof Catalog ? init : newCatalog(init);
    for (const each of init instanceof Catalog ? [] : entriesOf(init)) {
      const view = each instanceof TableEntry ? each : new TableEntry(each);
      // The index of another table holds that table's header.
      if (!view.entry.isHeader) this.add(view);
    }
  }

  /**
   * Reads the text or the bytes of a PO file.
   * @throws A `LexipoError`, as `parsePo` does.
   */
  static parse(input: string | Uint8Array, options?: ParseOptions): EditableTable {
    return new EditableTable(parsePo(input, options));
  }

  get filename(): string | undefined {
    return this.catalog.filename;
  }

  get charset(): string {
    return this.catalog.charset;
  }

  get header(): Header {
    return this.catalog.header;
  }

  /** Follows the header, also after a change. */
  get pluralRule(): PluralRule {
    const header = this.catalog.headerEntry?.msgstr[0];
    if (!this.#rule || this.#rule.header !== header) {
      this.#rule = { header, rule: pluralRuleOf(this.header.pluralForms) };
    }
    return this.#rule.rule;
  }

  #view(entry: Entry): TableEntry {
    const view = this.#views.get(entry) ?? new TableEntry(entry);
    this.#views.set(entry, view);
    return view;
  }

  /** The entry for a message, obsolete or not. The empty msgid gives the header's. */
  get(msgid: string, msgctxt?: string): TableEntry | undefined {
    const { catalog } = this;
    const entry =
      msgid === '' && msgctxt === undefined
        ? catalog.headerEntry
        : (catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt));
    return entry && this.#view(entry);
  }

  /** The form for a count, fuzzy or not; undefined if there is no text. */
  msgstr(msgid: string, count = 1, msgctxt?: string): string | undefined {
    return this.get(msgid, msgctxt)?.msgstr(this.pluralRule.index(count));
  }

  /**
   * Adds a message, with room for all plural forms.
   * @throws A `LexipoError` with the code `lexicon-duplicate` if the table has it.
   */
  add(init: TableEntry | TableEntryInit): TableEntry {
    const view = init instanceof TableEntry ? init : new TableEntry(init);
    const { entry } = view;
    const existing = this.get(entry.msgid, entry.msgctxt)?.entry;
    if (existing) {
      const location = { file: this.filename, ...existing.location };
      fail('lexicon-duplicate', `the table already has ${quoted(entry.msgid)}`, location);
    }
    if (entry.msgidPlural !== undefined) {
      const forms = entry.translated ? entry.msgstr : [];
      const length = Math.max(forms.length, this.pluralRule.nplurals);
      entry.msgstr = Array.from({ length }, (_, index) => forms[index] ?? '');
    }
    this.#views.set(this.catalog.add(entry), view);
    return view;
  }

  /**
   * All entries or the active ones, in file order and without the header.
   * @throws A `LexipoError` with the code `lexicon-bad-argument` for any other selection.
   */
  translations(which: 'all' | 'active' | 'ALL' | 'ACTIVE' = 'all'): TableEntry[] {
    const selection = String(which ?? 'all').toLowerCase();
    if (selection !== 'all' && selection !== 'active') {
      fail(
        'lexicon-bad-argument',
        `translations takes "all" or "active", not ${quoted(selection)}`,
      );
    }
    const all = this.catalog.entries.map((entry) => this.#view(entry));
    return selection === 'active' ? all.filter((view) => view.isActive) : all;
  }

  /** Returns the number of references left in the table. */
  removeReferencesTo(file: string): number {
    return this.translations().reduce((left, view) => left + view.removeReferencesTo(file), 0);
  }

  /** Returns the number of references left in the table. */
  keepReferencesTo(files: FileNames): number {
    const kept = fileSetOf(files);
    return this.translations().reduce((left, view) => left + view.keepReferencesTo(kept), 0);
  }

  /** Removes the useless entries, and marks the other inactive ones obsolete. */
  retireInactive(): void {
    const isKept = (entry: Entry): boolean => !this.#view(entry).isUseless;
    const { catalog } = this;
    catalog.setItems(catalog.items.filter((item) => !(item instanceof Entry) || isKept(item)));
    for (const view of this.translations()) view.entry.obsolete = !view.isActive;
  }

  /** Counts the messages. */
  stats(): TableStats {
    const all = this.translations();
    return {
      msgids: all.length,
      fuzzy: all.filter((view) => view.fuzzy).length,
      inactive: all.filter((view) => !view.isActive).length,
    };
  }

  /** Sets `PO-Revision-Date`; to now by default. */
  markUpdated(date?: Date | string): void {
    this.header.set('PO-Revision-Date', dateText(date));
  }

  /** The table as the text of a PO file. */
  toString(options?: StringifyOptions): string {
    return stringifyPo(this.catalog, options);
  }
}

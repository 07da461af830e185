import { type PluralRule, pluralRuleOf } from '@lexipo/core';
import type { DiagnosticHandler } from '@lexipo/utils';
import { type CompactSource, contentsOf, type Translation } from './compact-source.js';

export interface CompactOptions {
  /** Also keeps the translations that are marked fuzzy. */
  useFuzzy?: boolean;
  /** Told of a faulty plural rule. */
  onDiagnostic?: DiagnosticHandler;
}

export interface CompactEntry {
  msgid: string;
  msgctxt?: string;
  msgstr: Translation;
}

const foldName = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** The usable translations of one catalog and nothing else, arranged for look-up. */
export class CompactTable {
  readonly filename: string | undefined;
  /** The charset that the file was in. */
  readonly originalCharset: string | undefined;
  readonly #header: [string, string][];
  readonly #rule: PluralRule;
  // The messages without a msgctxt. Objects intern their keys, so they are faster than a Map.
  readonly #singulars: Record<string, string> = Object.create(null);
  readonly #plurals: Record<string, readonly string[]> = Object.create(null);
  readonly #contexts = new Map<string, Map<string, Translation>>();

  constructor(source: CompactSource, { useFuzzy, onDiagnostic }: CompactOptions = {}) {
    const { header, rows, filename, charset } = contentsOf(source);
    this.filename = filename;
    this.originalCharset = charset;
    this.#header = header;
    this.#rule = pluralRuleOf(this.header('plural-forms'), (diagnostic) =>
      onDiagnostic?.({ ...diagnostic, file: filename }),
    );
    for (const [msgid, msgctxt, translation, fuzzy] of rows) {
      const isUsable = (useFuzzy || !fuzzy) && [translation].flat().some(Boolean);
      if (!isUsable || this.msgid(msgid, msgctxt ?? undefined)) continue;
      if (msgctxt !== null) {
        const variants = this.#contexts.get(msgid) ?? new Map();
        this.#contexts.set(msgid, variants.set(msgctxt, translation));
      } else if (typeof translation !== 'string') this.#plurals[msgid] = translation;
      else if (msgid) this.#singulars[msgid] = translation;
    }
  }

  /** A header field, named in any case. */
  header(field: string): string | undefined {
    return this.#header.find(([name]) => foldName(name) === foldName(field))?.[1];
  }

  get nplurals(): number {
    return this.#rule.nplurals;
  }

  pluralIndex(count: number): number {
    return this.#rule.index(count);
  }

  /** The translation of a message: its text, or all its plural forms. */
  msgid(msgid: string, msgctxt?: string): Translation | undefined {
    if (msgctxt !== undefined) return this.#contexts.get(msgid)?.get(msgctxt);
    return this.#singulars[msgid] ?? this.#plurals[msgid];
  }

  /** The text for a count, which is one by default. Undefined if that form is empty. */
  msgstr(msgid: string, count?: number, msgctxt?: string): string | undefined {
    // Search first where the caller expects the message to be: a miss costs as much as a hit.
    const translation =
      (count !== undefined && msgctxt === undefined && this.#plurals[msgid]) ||
      this.msgid(msgid, msgctxt);
    return typeof translation === 'object'
      ? translation[this.#rule.index(count ?? 1)] || undefined
      : translation;
  }

  /** Each msgctxt under which a msgid is translated, in file order. */
  contexts(msgid: string): string[] {
    return [...(this.#contexts.get(msgid)?.keys() ?? [])];
  }

  translations(): CompactEntry[] {
    const msgids = [
      ...Object.keys({ ...this.#singulars, ...this.#plurals }),
      ...this.#contexts.keys(),
    ];
    return [...new Set(msgids)].flatMap((msgid) =>
      [undefined, ...this.contexts(msgid)].flatMap((msgctxt) => {
        const msgstr = this.msgid(msgid, msgctxt);
        return msgstr ? { msgid, msgctxt, msgstr } : [];
      }),
    );
  }
}

import type { Catalog, ElementJson, Entry } from '@lexipo/core';
import { type Row, rowOfElement, textOf } from './message-table.js';

/** What translating needs of `po --as-json`'s output. */
export interface JsonTranslations {
  meta?: Record<string, unknown>;
  elements: readonly (Pick<ElementJson, 'msgid'> & Partial<ElementJson>)[];
}

/** What a `CompactTable` is made of: a parsed catalog, or one as JSON. */
export type CompactSource = Catalog | JsonTranslations;

interface Contents {
  header: [name: string, value: string][];
  rows: Row[];
}

function rowOfEntry({ msgid, msgctxt, msgidPlural, msgstr, fuzzy }: Entry): Row {
  return { msgid, msgctxt, translation: msgidPlural === undefined ? msgstr[0]! : msgstr, fuzzy };
}

/**
 * The header and the translations of a source. The two kinds are told apart by their shape,
 * so that a bundle for JSON needs none of core's classes.
 */
export function contentsOf(source: CompactSource): Contents {
  if ('elements' in source) {
    const fields = Object.entries(source.meta ?? {});
    return {
      header: fields.map(([name, value]) => [name, textOf(value)]),
      rows: source.elements.map(rowOfElement),
    };
  }
  const active = source.entries.filter((entry) => !entry.obsolete);
  const contents = {
    header: source.header.fields(),
    rows: active.map(rowOfEntry),
  };
  // A parsed string is a slice, which keeps its whole file alive. JSON makes true copies.
  return JSON.parse(JSON.stringify(contents));
}

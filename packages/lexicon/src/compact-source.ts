import type { Catalog, ElementJson, Entry } from '@lexipo/core';
import type { Row } from './message-table.js';

/** What translating needs of `po --as-json`'s output. */
export interface JsonTranslations {
  meta?: Record<string, unknown>;
  elements: readonly (Pick<ElementJson, 'msgid'> & Partial<ElementJson>)[];
}

/** What a `CompactTable` is made of: a parsed catalog, or one as JSON. */
export type CompactSource = Catalog | JsonTranslations;

type MarkedRow = Row & { fuzzy: boolean };

interface Contents {
  header: [name: string, value: string][];
  rows: Row[];
}

/** JSON has a string as it is, as its lines, or as a number. */
function textOf(json: unknown): string {
  return typeof json === 'string' ? json : [json].flat().join('');
}

function rowOfElement(element: JsonTranslations['elements'][number]): MarkedRow {
  const { msgid, msgid_plural, msgstr, context, flags } = element;
  return {
    msgid: textOf(msgid),
    context: context == null ? undefined : textOf(context),
    msgstr: msgid_plural == null ? textOf(msgstr) : [msgstr].flat().map(textOf),
    fuzzy: /\bfuzzy/.test(String(flags)),
  };
}

function rowOfEntry({ msgid, msgctxt, msgidPlural, msgstr, fuzzy }: Entry): MarkedRow {
  return {
    msgid,
    context: msgctxt,
    msgstr: msgidPlural === undefined ? (msgstr[0] ?? '') : msgstr,
    fuzzy,
  };
}

/**
 * The header and the usable entries of a source. The two kinds are told apart by their shape,
 * so that a bundle for JSON needs none of core's classes.
 */
export function contentsOf(source: CompactSource, useFuzzy: boolean | undefined): Contents {
  const isUsable = (row: MarkedRow): boolean => useFuzzy || !row.fuzzy;
  if ('elements' in source) {
    const fields = Object.entries(source.meta ?? {});
    return {
      header: fields.map(([name, value]) => [name, textOf(value)]),
      rows: source.elements.map(rowOfElement).filter(isUsable),
    };
  }
  const active = source.entries.filter((entry) => !entry.obsolete);
  const contents = {
    header: source.header.fields(),
    rows: active.map(rowOfEntry).filter(isUsable),
  };
  // A parsed string is a slice, which keeps its whole file alive. JSON makes true copies.
  return JSON.parse(JSON.stringify(contents));
}

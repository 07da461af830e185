import type { Catalog, ElementJson, Entry } from '@lexipo/core';

/** What translating needs of `po --as-json`'s output. */
export interface JsonTranslations {
  meta?: Record<string, unknown>;
  elements: readonly (Pick<ElementJson, 'msgid'> & Partial<ElementJson>)[];
}

export type CompactSource = Catalog | JsonTranslations;

/** One text, or one for each plural form. */
export type Translation = string | readonly string[];

type Row = [msgid: string, translation: Translation, msgctxt?: string];

type Contents = [header: [name: string, value: string][], rows: Row[]];

/** JSON has a string as it is, as its lines, or as a number. */
const text = (json: unknown): string => [json].flat().join('');

function rowsOf(entry: Partial<Entry & ElementJson>, useFuzzy: boolean | undefined): Row[] {
  const { msgid, msgstr, msgctxt = entry.context, msgidPlural = entry.msgid_plural } = entry;
  const { fuzzy = /\bfuzzy/.test(`${entry.flags}`) } = entry;
  const translation = msgidPlural == null ? text(msgstr) : [msgstr].flat().map(text);
  // As in an MO file, a plural whose first form is empty counts as untranslated.
  if (entry.obsolete || (fuzzy && !useFuzzy) || !translation[0]) return [];
  return [msgctxt == null ? [text(msgid), translation] : [text(msgid), translation, text(msgctxt)]];
}

/** Reads both sources by their shape, so that a bundle for JSON needs none of core's classes. */
export function contentsOf(source: CompactSource, useFuzzy: boolean | undefined): Contents {
  const {
    meta,
    header,
    entries,
    elements = entries,
  } = source as Catalog & Partial<JsonTranslations>;
  const contents = [
    header?.fields?.() ?? Object.entries(meta ?? {}),
    elements.flatMap((entry) => rowsOf(entry as Entry & ElementJson, useFuzzy)),
  ];
  // A parsed string is a slice, which keeps its whole file alive. JSON makes true copies.
  return JSON.parse(JSON.stringify(contents));
}

import type { Catalog, ElementJson, Entry } from '@lexipo/core';

/** What translating needs of `po --as-json`'s output. */
export interface JsonTranslations {
  meta?: Record<string, unknown>;
  elements: readonly (Pick<ElementJson, 'msgid'> & Partial<ElementJson>)[];
}

/** What a `CompactTable` is made of: a parsed catalog, or one as JSON. */
export type CompactSource = Catalog | JsonTranslations;

/** One text, or one for each plural form. */
export type Translation = string | readonly string[];

interface Row {
  msgid: string;
  msgctxt: string | undefined;
  translation: Translation;
  fuzzy: boolean;
}

interface Contents {
  header: [name: string, value: string][];
  rows: Row[];
}

/** JSON has a string as it is, as its lines, or as a number. */
function textOf(json: unknown): string {
  return typeof json === 'string' ? json : [json].flat().join('');
}

function rowOfElement(element: JsonTranslations['elements'][number]): Row {
  const { msgid, msgid_plural, msgstr, context, flags } = element;
  return {
    msgid: textOf(msgid),
    msgctxt: context == null ? undefined : textOf(context),
    translation: msgid_plural == null ? textOf(msgstr) : [msgstr].flat().map(textOf),
    fuzzy: /\bfuzzy/.test(String(flags)),
  };
}

function rowOfEntry({ msgid, msgctxt, msgidPlural, msgstr, fuzzy }: Entry): Row {
  return { msgid, msgctxt, translation: msgidPlural === undefined ? msgstr[0]! : msgstr, fuzzy };
}

/** As in an MO file, a plural whose first form is empty counts as untranslated. */
function isTranslated({ translation }: Row): boolean {
  return Boolean(typeof translation === 'object' ? translation[0] : translation);
}

/**
 * The header and the usable translations of a source. The two kinds are told apart by their shape,
 * so that a bundle for JSON needs none of core's classes.
 */
export function contentsOf(source: CompactSource, useFuzzy: boolean | undefined): Contents {
  const isUsable = (row: Row): boolean => isTranslated(row) && (useFuzzy || !row.fuzzy);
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

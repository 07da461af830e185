import type { Catalog, ElementJson } from '@lexipo/core';

/** What translating needs of `po --as-json`'s output. */
export interface JsonTranslations {
  meta?: Record<string, unknown>;
  elements: readonly (Pick<ElementJson, 'msgid' | 'msgid_plural' | 'context' | 'flags'> & {
    msgstr?: ElementJson['msgstr'];
  })[];
}

export type CompactSource = Catalog | JsonTranslations;

/** One text, or one for each plural form. */
export type Translation = string | readonly string[];

type Row = [msgid: string, msgctxt: string | null, translation: Translation, unreviewed: boolean];

export interface Contents {
  header: [name: string, value: string][];
  rows: Row[];
  filename?: string;
  charset?: string;
}

/** JSON has a string as it is, as its lines, or as a number. */
const text = (json: unknown): string => [json].flat().join('');

function contentsOfJson({ meta, elements }: JsonTranslations): Contents {
  return {
    header: Object.entries(meta ?? {}).map(([name, value]) => [name, text(value)]),
    rows: elements.map(({ msgid, msgid_plural, msgstr, context, flags }) => [
      text(msgid),
      context == null ? null : text(context),
      msgid_plural == null ? text(msgstr) : [msgstr].flat().map(text),
      /(^|[ ,])fuzzy\b/.test(`${flags}`),
    ]),
  };
}

function contentsOfCatalog({ header, entries, filename, charset }: Catalog): Contents {
  const rows = entries
    .filter((entry) => !entry.obsolete)
    .map(
      ({ msgid, msgidPlural, msgstr, msgctxt, fuzzy }): Row => [
        msgid,
        msgctxt ?? null,
        msgidPlural == null ? msgstr[0]! : msgstr,
        fuzzy,
      ],
    );
  // A parsed string is a slice, which keeps its whole file alive. JSON makes true copies.
  return JSON.parse(JSON.stringify({ header: header.fields(), rows, filename, charset }));
}

/** Tells the sources apart by shape, so that a bundle for JSON needs none of core's classes. */
export function contentsOf(source: CompactSource): Contents {
  return 'elements' in source ? contentsOfJson(source) : contentsOfCatalog(source);
}

import { Catalog, currentDate, formatPoDate, parsePluralForms } from '@lexipo/core';
import { fail, readSettings } from '@lexipo/utils';
import type { TableEntry, TableEntryInit } from './table-entry.js';

type NewEntry = TableEntry | TableEntryInit;

/** What a new table starts with. Log::Report's names for these settings work too. */
export interface EditableTableInit {
  /** Required, unless it is given as `textdomain`. */
  domain?: string;
  textdomain?: string;
  /** The first entries, in a list or under their msgids. */
  index?: Iterable<NewEntry> | ReadonlyMap<string, NewEntry> | Readonly<Record<string, NewEntry>>;
  version?: string;
  /** The creation and revision date; now by default. */
  date?: Date | string;
  /** UTF-8 by default. */
  charset?: string;
  /** Where `writeEditableTable` writes by default. */
  filename?: string;
  /** 2 by default. */
  nplurals?: number;
  /** A C expression in `n`; `n!=1` by default. */
  plural?: string;
  /** A whole `Plural-Forms` value, instead of `nplurals` and `plural`. */
  pluralForms?: string;
}

const NAMES: readonly (keyof EditableTableInit)[] = [
  'domain',
  'version',
  'date',
  'charset',
  'filename',
  'nplurals',
  'plural',
  'pluralForms',
  'index',
];

const PERL_NAMES = /* @__PURE__ */ new Map<string, keyof EditableTableInit>([
  ['textdomain', 'domain'],
  ['nrPlurals', 'nplurals'],
  ['pluralAlg', 'plural'],
]);

export function entriesOf({ index = [] }: EditableTableInit): NewEntry[] {
  if (index instanceof Map) return [...index.values()];
  return Symbol.iterator in index ? [...(index as Iterable<NewEntry>)] : Object.values(index);
}

export function dateText(date: Date | string = currentDate()): string {
  return typeof date === 'string' ? date : formatPoDate(date);
}

/** An empty catalog with a full header. */
export function newCatalog(given: EditableTableInit): Catalog {
  const init = readSettings(given, NAMES, undefined, PERL_NAMES);
  const { domain, version, filename, charset = 'UTF-8', nplurals = 2, plural = 'n!=1' } = init;
  if (!domain) fail('lexicon-no-domain', 'a new table needs a domain', { file: filename });
  const pluralForms = init.pluralForms ?? `nplurals=${nplurals}; plural=(${plural});`;
  // A rule that cannot be read is refused now, not written into a file.
  parsePluralForms(pluralForms);
  const date = dateText(init.date);
  const header = {
    'Project-Id-Version': version ? `${domain} ${version}` : domain,
    'Report-Msgid-Bugs-To': '',
    'POT-Creation-Date': date,
    'PO-Revision-Date': date,
    'Last-Translator': '',
    'Language-Team': '',
    'MIME-Version': '1.0',
    'Content-Type': `text/plain; charset=${charset}`,
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': pluralForms,
  };
  return new Catalog({ filename, header, charset });
}

import { Catalog, currentDate, formatPoDate, parsePluralForms } from '@lexipo/core';
import { fail, readSettings } from '@lexipo/utils';

/** What goes into the header of a new table. */
export interface EditableTableInit {
  domain: string;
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
];

export function dateText(date: Date | string = currentDate()): string {
  return typeof date === 'string' ? date : formatPoDate(date);
}

/** An empty catalog with a full header. */
export function newCatalog(given: EditableTableInit): Catalog {
  const init = readSettings(given, NAMES);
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

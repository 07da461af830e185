import { Catalog } from '../model/catalog.js';
import { currentDate } from '../model/dates.js';
import { type ApplyHeaderOptions, applyHeaderSettings, type HeaderSettings } from './settings.js';

/** The options of {@link createCatalog}. */
export interface CreateCatalogOptions extends ApplyHeaderOptions {
  /** Gives its top comment, its domain and the header fields that are not about one language. */
  template?: Catalog;
  /** Named in diagnostics. */
  filename?: string;
}

/** The header that xgettext writes: in its order, and with its placeholders for unknown values. */
const BLANK_HEADER = {
  'Project-Id-Version': 'PACKAGE VERSION',
  'Report-Msgid-Bugs-To': '',
  'POT-Creation-Date': '',
  'PO-Revision-Date': '',
  'Last-Translator': 'FULL NAME <EMAIL@ADDRESS>',
  'Language-Team': 'LANGUAGE <LL@li.org>',
  Language: '',
  'MIME-Version': '1.0',
  'Content-Type': 'text/plain',
  'Content-Transfer-Encoding': '8bit',
};

/** Fields about one translation, which a catalog made from it must not inherit. */
const NOT_INHERITED = /^(?:content-|language|last-translator|plural-forms|po-revision-date)/i;

/**
 * Starts a catalog that has a complete header and no messages. The settings win over the template.
 * The charset is UTF-8 and the dates are now, unless either says otherwise.
 *
 * @throws What {@link checkHeaderSettings} throws.
 * @example
 * const catalog = createCatalog({ language: 'nl' }, { template });
 * updateCatalog(catalog, template);
 */
export function createCatalog(
  settings: HeaderSettings = {},
  options: CreateCatalogOptions = {},
): Catalog {
  const { template, filename } = options;
  const catalog = new Catalog({ filename, header: BLANK_HEADER });
  for (const [name, value] of template?.header.fields() ?? []) {
    if (name !== '' && !NOT_INHERITED.test(name)) catalog.header.set(name, value);
  }
  const { headerEntry } = catalog;
  if (headerEntry && template?.headerEntry)
    headerEntry.comments = [...template.headerEntry.comments];
  const now = currentDate();
  const complete = {
    ...settings,
    charset: settings.charset ?? 'UTF-8',
    domain: settings.domain ?? template?.domain,
    createdOn: settings.createdOn ?? (template?.header.creationDate ? undefined : now),
    revisedOn: settings.revisedOn ?? now,
  };
  applyHeaderSettings(catalog, complete, options);
  return catalog;
}

import { Catalog } from '@lexipo/core';
import { applyHeader, headerSettingsOf } from './header.js';
import type { Session } from './session.js';
import { readSettings } from './settings.js';

/** In the order of a file from xgettext, whose placeholders stand for what nobody has said. */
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

/** A catalog without messages. The flags win over the settings, and those over the template. */
export function newCatalog(session: Session, template?: Catalog): Catalog {
  const { flags } = session;
  const catalog = new Catalog({ header: BLANK_HEADER });
  for (const [name, value] of template?.header.fields() ?? []) {
    if (name !== '' && !NOT_INHERITED.test(name)) catalog.header.set(name, value);
  }
  catalog.headerEntry!.comments = [...(template?.headerEntry?.comments ?? [])];
  applyHeader(session, catalog, {
    charset: 'UTF-8',
    domain: template?.domain,
    'created-on': template?.header.creationDate ? undefined : 'now',
    'revised-on': 'now',
    ...(flags.settings !== undefined && readSettings(session, flags.settings)),
    ...headerSettingsOf(flags),
  });
  return catalog;
}

import { type Catalog, Entry, pluralFormsFor } from '@lexipo/core';
import { createCodec, fail, parseLocale, quoted } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { headerDate, isTimeZone } from './dates.js';
import { type Flags, HEADER_FLAGS } from './flags.js';
import { type Session, warn } from './session.js';

const FIELD_OF = {
  'bugs-to': 'Report-Msgid-Bugs-To',
  translator: 'Last-Translator',
  team: 'Language-Team',
  encoding: 'Content-Transfer-Encoding',
} as const;
const DATE_FIELD_OF = {
  'created-on': 'POT-Creation-Date',
  'revised-on': 'PO-Revision-Date',
} as const;

type OtherSetting = 'domain' | 'lang' | 'charset' | 'project' | 'version' | 'tz' | 'header';

/** What the header flags and the settings file say, under the names of the flags. */
export type HeaderSettings = Partial<
  Record<keyof typeof FIELD_OF | keyof typeof DATE_FIELD_OF | OtherSetting, string>
>;

function keysOf<Key extends string>(record: Record<Key, unknown>): Key[] {
  return Object.keys(record) as Key[];
}

export function headerSettingsOf(flags: Flags): HeaderSettings {
  const given = HEADER_FLAGS.filter((name) => name !== 'settings' && name in flags);
  return validated(Object.fromEntries(given.map((name) => [name, flags[name]])));
}

function zoneOf({ tz }: HeaderSettings): string | undefined {
  return tz === 'local' ? undefined : tz;
}

/** Returns the settings if their zone, dates, locale and charset are what they must be. */
export function validated(settings: HeaderSettings): HeaderSettings {
  const refuse = (value: string, expected: string): never =>
    fail('header-bad-value', `${quoted(value)} is not ${expected}`);
  const { lang, charset } = settings;
  const zone = zoneOf(settings);
  if (zone !== undefined && !isTimeZone(zone))
    refuse(zone, 'a time zone such as Asia/Tokyo or +0900');
  for (const date of keysOf(DATE_FIELD_OF).flatMap((name) => settings[name] ?? [])) {
    if (!headerDate(date, zone))
      refuse(date, 'a date such as 2025-03-01T09:30Z, 1740817800 or +1D');
  }
  for (const name of ['project', 'version', ...keysOf(FIELD_OF)] as const) {
    // gettext looks for these words in the whole header, not only in their own fields.
    const [word] = /charset\s*=|nplurals=|plural=/i.exec(settings[name] ?? '') ?? [];
    if (word)
      fail('header-bad-value', `${name} cannot hold ${quoted(word)}: gettext would obey it`);
  }
  if (lang !== undefined && !parseLocale(lang)) refuse(lang, 'a locale such as nl or pt_BR');
  if (charset === undefined) return settings;
  enableLegacyCharsets();
  // GNU gettext knows `utf-8` in any case, but not other spellings such as `utf8`.
  const portable = createCodec(charset).charset;
  return portable === charset.toUpperCase() ? settings : { ...settings, charset: portable };
}

/** Keeps the half of `Shop 1.0` that is not given. */
function projectId(old: string | undefined, { project, version }: HeaderSettings): string {
  const words = old && old !== 'PACKAGE VERSION' ? old.split(' ') : [];
  const oldVersion = words.length > 1 && /\d|^VERSION$/.test(words.at(-1)!) ? words.pop() : '';
  return `${project?.trim() ?? (words.join(' ') || 'PACKAGE')} ${version?.trim() ?? oldVersion}`.trim();
}

/** A rule that plural translations already follow is never replaced: their order would be wrong. */
function setLanguage(session: Session, catalog: Catalog, language: string): void {
  const { header, entries, filename } = catalog;
  const hasRule = /\d/.test(header.pluralForms ?? '');
  const isInUse = entries.some((entry) => entry.msgidPlural !== undefined && entry.translated);
  const keepsRule = hasRule && (isInUse || header.language === language);
  header.language = language;
  if (keepsRule) return;
  const rule = pluralFormsFor(language);
  if (rule) header.pluralForms = rule;
  else {
    const message = `no plural rule is known for ${quoted(language)}: fill in Plural-Forms`;
    warn(session, 'plural-unknown-language', message, filename);
  }
}

function setTopComment(catalog: Catalog, text: string): void {
  const { domain } = catalog;
  const lines = text === '' ? [] : text.trimEnd().split(/\r\n?|\n/);
  catalog.headerEntry ??= new Entry({ msgid: '' });
  catalog.headerEntry.comments = lines.map((line) => line.replace(/^# ?/, ''));
  catalog.domain ??= domain;
}

/** Changes only the fields that the settings name. */
export function applyHeader(session: Session, catalog: Catalog, settings: HeaderSettings): void {
  const { header } = catalog;
  const zone = zoneOf(settings);
  if (settings.project !== undefined || settings.version !== undefined) {
    header.set('Project-Id-Version', projectId(header.get('Project-Id-Version'), settings));
  }
  for (const name of keysOf(DATE_FIELD_OF)) {
    const text = settings[name];
    if (text !== undefined) header.set(DATE_FIELD_OF[name], headerDate(text, zone));
  }
  for (const name of keysOf(FIELD_OF)) {
    if (settings[name] !== undefined) header.set(FIELD_OF[name], settings[name]);
  }
  if (settings.lang !== undefined) setLanguage(session, catalog, settings.lang);
  if (settings.header !== undefined) setTopComment(catalog, settings.header);
  if (settings.domain !== undefined) catalog.domain = settings.domain;
  if (settings.charset !== undefined) catalog.charset = settings.charset;
}

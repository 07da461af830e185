import { createCodec, type DiagnosticHandler, fail, parseLocale, quoted } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import { formatPoDate } from '../model/dates.js';
import { Entry } from '../model/entry.js';
import { pluralFormsFor } from '../plural/language-rules.js';

/** What to say in a catalog's header. A setting that is left out changes nothing. */
export interface HeaderSettings {
  /** The name in `Project-Id-Version`. */
  project?: string;
  /** The version in `Project-Id-Version`. */
  version?: string;
  /** `Report-Msgid-Bugs-To`. */
  bugsTo?: string;
  /** `Last-Translator`. */
  translator?: string;
  /** `Language-Team`. */
  team?: string;
  /** `Content-Transfer-Encoding`. */
  encoding?: string;
  /** `Language`, such as `pt_BR`. It also gives `Plural-Forms`. */
  language?: string;
  /** The charset to write the catalog in. */
  charset?: string;
  /** The text domain. */
  domain?: string;
  /** The comment at the top of the file. */
  comment?: string;
  /** `POT-Creation-Date`. */
  createdOn?: Date;
  /** `PO-Revision-Date`. */
  revisedOn?: Date;
  /** The zone in which the dates are written, such as `Asia/Tokyo` or `+0900`. */
  timeZone?: string;
}

/** The options of {@link applyHeaderSettings}. */
export interface ApplyHeaderOptions {
  /** Gets a warning when no plural rule is known for the language. */
  onDiagnostic?: DiagnosticHandler;
}

const TEXT_FIELDS = [
  ['bugsTo', 'Report-Msgid-Bugs-To'],
  ['translator', 'Last-Translator'],
  ['team', 'Language-Team'],
  ['encoding', 'Content-Transfer-Encoding'],
] as const;
const DATE_FIELDS = [
  ['createdOn', 'POT-Creation-Date'],
  ['revisedOn', 'PO-Revision-Date'],
] as const;
const PROJECT_FIELDS = [
  ['project', 'Project-Id-Version'],
  ['version', 'Project-Id-Version'],
] as const;

/**
 * Refuses settings that would make a broken header, before any catalog is touched.
 *
 * @throws A `LexipoError`: `header-bad-value`, or the error for an unknown charset.
 */
export function checkHeaderSettings(settings: HeaderSettings): void {
  for (const [name, field] of [...PROJECT_FIELDS, ...TEXT_FIELDS]) {
    // gettext looks for these words in the whole header, not only in their own fields.
    const [word] = /charset\s*=|nplurals=|plural=/i.exec(settings[name] ?? '') ?? [];
    if (word) {
      fail('header-bad-value', `${field} cannot hold ${quoted(word)}: gettext would obey it`);
    }
  }
  for (const [name, field] of DATE_FIELDS) {
    if (Number.isNaN(settings[name]?.getTime())) fail('header-bad-value', `${field} is no date`);
  }
  const { language, charset } = settings;
  if (language !== undefined && !parseLocale(language)) {
    fail('header-bad-value', `${quoted(language)} is not a locale such as nl or pt_BR`);
  }
  if (charset !== undefined) createCodec(charset);
}

/** GNU gettext knows `utf-8` in any case, but not other spellings such as `utf8`. */
function portableCharset(name: string): string {
  const { charset } = createCodec(name);
  return charset === name.toUpperCase() ? name : charset;
}

/** The new `Project-Id-Version`, such as `Shop 1.0`. A name or version that is not given stays. */
function projectId(old: string | undefined, { project, version }: HeaderSettings): string {
  const words = old && old !== 'PACKAGE VERSION' ? old.split(' ') : [];
  const last = words.length > 1 ? words.at(-1) : undefined;
  const oldVersion = last !== undefined && /\d|^VERSION$/.test(last) ? words.pop() : '';
  const name = project?.trim() ?? (words.join(' ') || 'PACKAGE');
  return `${name} ${version?.trim() ?? oldVersion}`.trim();
}

/** A rule that plural translations already follow is never replaced: their order would be wrong. */
function setLanguage(catalog: Catalog, language: string, warn?: DiagnosticHandler): void {
  const { header, entries, filename: file } = catalog;
  const hasRule = /\d/.test(header.pluralForms ?? '');
  const isInUse = entries.some((entry) => entry.msgidPlural !== undefined && entry.translated);
  const keepsRule = hasRule && (isInUse || header.language === language);
  header.language = language;
  if (keepsRule) return;
  const rule = pluralFormsFor(language);
  if (rule) header.pluralForms = rule;
  else {
    const message = `no plural rule is known for ${quoted(language)}: fill in Plural-Forms`;
    warn?.({ code: 'plural-unknown-language', severity: 'warning', message, file });
  }
}

function setTopComment(catalog: Catalog, text: string): void {
  const { domain } = catalog;
  const lines = text === '' ? [] : text.trimEnd().split(/\r\n?|\n/);
  catalog.headerEntry ??= new Entry({ msgid: '' });
  catalog.headerEntry.comments = lines.map((line) => line.replace(/^# ?/, ''));
  catalog.domain ??= domain;
}

/**
 * Changes the header fields that the settings name, and no others.
 *
 * @throws What {@link checkHeaderSettings} throws.
 * @example
 * applyHeaderSettings(catalog, { version: '2.0', revisedOn: new Date() });
 */
export function applyHeaderSettings(
  catalog: Catalog,
  settings: HeaderSettings,
  { onDiagnostic }: ApplyHeaderOptions = {},
): void {
  checkHeaderSettings(settings);
  const { header } = catalog;
  if (settings.project !== undefined || settings.version !== undefined) {
    header.set('Project-Id-Version', projectId(header.get('Project-Id-Version'), settings));
  }
  for (const [name, field] of DATE_FIELDS) {
    const date = settings[name];
    if (date !== undefined) header.set(field, formatPoDate(date, settings.timeZone));
  }
  for (const [name, field] of TEXT_FIELDS) {
    if (settings[name] !== undefined) header.set(field, settings[name]);
  }
  if (settings.language !== undefined) setLanguage(catalog, settings.language, onDiagnostic);
  if (settings.comment !== undefined) setTopComment(catalog, settings.comment);
  if (settings.domain !== undefined) catalog.domain = settings.domain;
  if (settings.charset !== undefined) catalog.charset = portableCharset(settings.charset);
}

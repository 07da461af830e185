import {
  applyHeaderSettings,
  type Catalog,
  type HeaderSettings as CoreSettings,
  checkHeaderSettings,
} from '@lexipo/core';
import { fail, quoted } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { headerDate, isTimeZone } from './dates.js';
import { type Flags, HEADER_FLAGS } from './flags.js';
import type { Session } from './session.js';

type SameName = 'project' | 'version' | 'translator' | 'team' | 'encoding' | 'charset' | 'domain';
type OtherName = 'bugs-to' | 'lang' | 'header' | 'created-on' | 'revised-on' | 'tz';

/** What the header flags and the settings file say, under the names of the flags. */
export type HeaderSettings = Partial<Record<SameName | OtherName, string>>;

/** The header flags that were given. Throws as `validated` does. */
export function headerSettingsOf(flags: Flags): HeaderSettings {
  const given = HEADER_FLAGS.filter((name) => name !== 'settings' && name in flags);
  return validated(Object.fromEntries(given.map((name) => [name, flags[name]])));
}

function refuse(value: string, expected: string): never {
  return fail('header-bad-value', `${quoted(value)} is not ${expected}`);
}

function dateOf(text: string | undefined, zone: string | undefined): Date | undefined {
  if (text === undefined) return undefined;
  return (
    headerDate(text, zone) ?? refuse(text, 'a date such as 2025-03-01T09:30Z, 1740817800 or +1D')
  );
}

/** The settings as core takes them. Throws `header-bad-value` for a bad zone or date. */
export function toCoreSettings(settings: HeaderSettings): CoreSettings {
  const { project, version, translator, team, encoding, charset, domain, tz } = settings;
  const timeZone = tz === 'local' ? undefined : tz;
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    refuse(timeZone, 'a time zone such as Asia/Tokyo or +0900');
  }
  return {
    project,
    version,
    translator,
    team,
    encoding,
    charset,
    domain,
    timeZone,
    bugsTo: settings['bugs-to'],
    language: settings.lang,
    comment: settings.header,
    createdOn: dateOf(settings['created-on'], timeZone),
    revisedOn: dateOf(settings['revised-on'], timeZone),
  };
}

/** Returns the settings, or throws if a zone, date, locale or charset is not what it must be. */
export function validated(settings: HeaderSettings): HeaderSettings {
  enableLegacyCharsets();
  checkHeaderSettings(toCoreSettings(settings));
  return settings;
}

/** Changes only the fields that the settings name. */
export function applyHeader(session: Session, catalog: Catalog, settings: HeaderSettings): void {
  applyHeaderSettings(catalog, toCoreSettings(settings), { onDiagnostic: session.reporter.report });
}

import { type Catalog, createCatalog } from '@lexipo/core';
import { headerSettingsOf, toCoreSettings } from './header.js';
import type { Session } from './session.js';
import { readSettings } from './settings.js';

/** A catalog without messages. The flags win over the settings, and those over the template. */
export function newCatalog(session: Session, template?: Catalog): Catalog {
  const { flags, reporter } = session;
  const settings = {
    ...(flags.settings !== undefined && readSettings(session, flags.settings)),
    ...headerSettingsOf(flags),
  };
  return createCatalog(toCoreSettings(settings), { template, onDiagnostic: reporter.report });
}

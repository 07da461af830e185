// The modes that bring a catalog in line with another one.
import { limitHeapFor, usageError } from '@lexipo/command-kit';
import {
  Catalog,
  type CatalogFormat,
  type Entry,
  mergeCatalog,
  syncCatalog,
  updateCatalog,
} from '@lexipo/core';
import { fail } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { applyHeader, headerSettingsOf } from '../header.js';
import { includedBy, inputPaths, loadResolved } from '../input.js';
import { newCatalog } from '../new-catalog.js';
import { runTask } from '../pipeline.js';
import { type Session, STANDARD_STREAM, warn } from '../session.js';

function summarize({ reporter }: Session, catalog: Catalog, lists: Record<string, Entry[]>): void {
  const counts = Object.entries(lists).map(([what, entries]) => `${entries.length} ${what}`);
  reporter.info(`${catalog.filename}: ${counts.join(', ')}`);
}

function noteConversion({ reporter }: Session, { filename }: Catalog): void {
  reporter.notice(`${filename} is now UTF-8, to hold the new messages`);
}

/** `po --update`: brings each input up to date with the template. */
export function update(session: Session): void {
  const { flags, reporter } = session;
  const inputs = inputPaths(session);
  const templatePath = flags.pot ?? usageError('--update needs --pot, the template');
  const template = loadResolved(session, templatePath);
  limitHeapFor(template.items.length);
  const compendia = (flags.compendium ?? []).map((path) => loadResolved(session, path));
  const edit = (catalog: Catalog, format: CatalogFormat): void => {
    const file = catalog.filename;
    if (format === 'mo') {
      const message =
        'an MO file cannot hold new, fuzzy or obsolete messages: give --output FILE.po';
      fail('mo-unsupported', message, { file });
    }
    const included = includedBy(session, catalog);
    const fuzzyMatching = flags['fuzzy-matching'];
    const report = updateCatalog(catalog, template, { fuzzyMatching, compendia, included });
    const { added, suggested, revived, obsoleted, skipped } = report;
    summarize(session, catalog, { added, suggested, revived, obsolete: obsoleted });
    for (const warning of report.warnings) reporter.report(warning);
    if (skipped.length > 0) {
      const what = counted(skipped.length, 'context');
      reporter.notice(`${file} keeps its own set of contexts; ${what} of the template left out`);
    }
    if (report.convertedToUtf8) noteConversion(session, catalog);
  };
  runTask(session, { inPlace: 'always', edit }, inputs);
}

/** Unless another language is asked for, a new target gets the source's header. */
function newTarget(session: Session, source: Catalog): Catalog {
  const { lang, settings } = session.flags;
  if (lang !== undefined || settings !== undefined) return newCatalog(session, source);
  const catalog = new Catalog({ lineEnd: source.lineEnd });
  catalog.headerEntry = source.headerEntry?.clone();
  catalog.charset = source.charset;
  applyHeader(session, catalog, headerSettingsOf(session.flags));
  return catalog;
}

/** `po --sync`: gives the target the messages of the source. */
export function sync(session: Session): void {
  const { flags, operands } = session;
  const target = flags.output;
  const [sourcePath, ...extra] = operands;
  const hasOneSource = sourcePath !== undefined && extra.length === 0;
  if (target === undefined || target === STANDARD_STREAM || !hasOneSource) {
    usageError('--sync takes one source and a target: po --sync --output TARGET SOURCE');
  }
  const source = loadResolved(session, sourcePath);
  limitHeapFor(source.items.length);
  const edit = (catalog: Catalog, format: CatalogFormat): void => {
    // MO has no obsolete entries, so there the only way not to delete one is to leave it active.
    const apply = format === 'mo' ? mergeCatalog : syncCatalog;
    const { charset } = catalog;
    const report = apply(catalog, source, {
      included: includedBy(session, catalog),
      onDiagnostic: (warning) => session.reporter.report(warning),
    });
    summarize(session, catalog, { ...report });
    if (catalog.charset !== charset) noteConversion(session, catalog);
    const left = catalog.entries.filter(({ msgid, msgctxt }) => !source.has(msgid, msgctxt));
    if (format !== 'mo' || left.length === 0) return;
    const message = `kept ${counted(left.length, 'message')} that the source lacks, as MO has no obsolete entries`;
    warn(session, 'mo-kept', message, target);
  };
  runTask(session, { inPlace: 'always', edit, create: () => newTarget(session, source) }, [target]);
}

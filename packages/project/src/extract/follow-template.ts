// A domain without sources follows a template that another tool writes.
import { type Catalog, encodePo, updateCatalog } from '@lexipo/core';
import type { LocationStyle } from '@lexipo/extract';
import { inFile } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import { fileOf } from '../references.js';
import type { OpenFile, Update } from './open-file.js';

export function restyled(references: readonly string[], style: LocationStyle = 'full'): string[] {
  if (style === 'full') return [...references];
  return style === 'file' ? [...new Set(references.map(fileOf))] : [];
}

/** Gives a template, in memory, the references that the domain's catalogs are to have. */
export function restyleReferences(template: Catalog, { settings }: ProjectDomain): Catalog {
  if ((settings.locations ?? 'full') === 'full') return template;
  for (const entry of template.entries) {
    entry.references = restyled(entry.references, settings.locations);
  }
  return template;
}

export function followTemplate(
  domain: ProjectDomain,
  template: Catalog,
  file: OpenFile,
  included: readonly Catalog[],
  log: Log,
): Update {
  const { catalog, path, original } = file;
  const { suggest, width, gnuVersion } = domain.settings;
  const options = { fuzzyMatching: suggest, keepOrder: true, included };
  const report = updateCatalog(catalog, template, options);
  log.report(report.warnings, domain);
  if (report.convertedToUtf8) {
    const message = 'converted to UTF-8, because its charset cannot hold a new message';
    log.report([{ code: 'extract-converted', severity: 'warning', message, file: path }], domain);
  }
  const bytes =
    original?.length && !report.changed
      ? original
      : inFile(path, () => encodePo(catalog, { width, gnuVersion }));
  const added = report.added.length + report.revived.length;
  return { ...file, bytes, added, vanished: report.obsoleted.length + report.removed.length };
}

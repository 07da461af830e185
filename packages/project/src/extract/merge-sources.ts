import { encodePo } from '@lexipo/core';
import { mergeDomain } from '@lexipo/extract/node';
import { type DiagnosticHandler, inFile } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import type { Project } from '../project.js';
import { includedBy, includeSettingsOf } from '../read.js';
import type { DomainScan } from '../sources/scan.js';
import { addForeign, foreignEntries, withLentReferences } from './foreign.js';
import type { OpenFile, Update } from './open-file.js';

/** Brings the template and the catalogs of a domain in line with its sources, in memory. */
export function mergeSources(
  project: Project,
  domain: ProjectDomain,
  { sources, contextRules, isComplete }: DomainScan,
  files: readonly OpenFile[],
  log: Log,
): Update[] {
  const { locations, potLocations = locations, order = 'source', suggest = true } = domain.settings;
  const { commentTags, width, gnuVersion } = domain.settings;
  const template = files.find(({ locale }) => locale === undefined)?.catalog;
  const keepsNoReferences = locations === 'never';
  // Without any reference, the messages of a broken file would seem to be gone.
  if (!isComplete && keepsNoReferences && (!template || potLocations === 'never')) return [];

  const scope = sources.scope();
  const onDiagnostic: DiagnosticHandler = (diagnostic) => {
    // The error of a broken source says better why no message was found.
    if (isComplete || diagnostic.code !== 'update-no-messages') log.report([diagnostic], domain);
  };
  const foreign = template ? foreignEntries(template, scope) : [];
  const borrowers = files.filter(({ locale }) => keepsNoReferences && locale !== undefined);
  const styled = files.map((file) => ({
    ...file,
    locations: file.locale ? locations : potLocations,
  }));
  const options = { scope, contextRules, order, suggest, commentTags, onDiagnostic };
  const reports = withLentReferences(
    borrowers.map(({ catalog }) => catalog),
    foreign,
    () =>
      mergeDomain(styled, sources.messagesOf(domain.name) ?? [], {
        ...options,
        ownsUnreferenced: keepsNoReferences,
        ...includeSettingsOf(project, domain),
      }),
  );
  const onlyForeign = template ? foreignEntries(template, scope) : [];
  return log.each('updating', [...reports], ([file, report]) => {
    const { catalog, path } = file;
    const included =
      template && onlyForeign.length > 0
        ? includedBy(project, domain, catalog, { template, updated: files })
        : [];
    const extra = addForeign(catalog, onlyForeign, locations, included);
    const bytes = inFile(path, () => encodePo(catalog, { width, gnuVersion }));
    const added = report.added.length + extra.length;
    return { ...file, bytes, added, vanished: report.vanished.length };
  });
}

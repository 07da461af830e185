import { fail, quoted } from '@lexipo/utils';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import { withoutLinks } from '../paths.js';
import type { CatalogFile, Project } from '../project.js';
import { includedBy, readTemplate, refuseDuplicates } from '../read.js';
import type { DomainScan } from '../sources/scan.js';
import { followTemplate, restyleReferences } from './follow-template.js';
import { mergeSources } from './merge-sources.js';
import { type OpenFile, openFile, type Update } from './open-file.js';

export const hasSources = ({ settings }: ProjectDomain): boolean =>
  Boolean(settings.sources?.length);

export function isChanged({ bytes, original }: Update): boolean {
  return !original || Buffer.compare(bytes, original) !== 0;
}

/** The files that an update of a domain may write. */
export function placesOf(
  project: Project,
  domain: ProjectDomain,
  catalogs: readonly CatalogFile[],
): { path: string; locale?: string }[] {
  const template = domain.pot && hasSources(domain) ? [{ path: project.path(domain.pot) }] : [];
  return withoutLinks([...template, ...catalogs.filter((file) => file.domain === domain)]);
}

export function openFiles(
  domain: ProjectDomain,
  places: readonly { path: string; locale?: string }[],
  log: Log,
): OpenFile[] {
  return log.each('reading', places, ({ path, locale }) => openFile(domain, path, locale));
}

/** Works out what the files of a domain should hold. A domain with nothing to follow gives none. */
export function planUpdates(
  project: Project,
  domain: ProjectDomain,
  scan: DomainScan | undefined,
  files: readonly OpenFile[],
  log: Log,
): Update[] {
  if (scan) return mergeSources(project, domain, scan, files, log);
  if (domain.pot === undefined) return [];
  const template =
    readTemplate(project, domain) ??
    fail(
      'file-not-found',
      `the template ${quoted(domain.pot)} does not exist, and there are no sources to make it from`,
      project.locate('domains', domain.name, 'pot'),
    );
  restyleReferences(refuseDuplicates(template), domain);
  return log.each('updating', files, (file) => {
    const included = includedBy(project, domain, file.catalog, { template, updated: files });
    return followTemplate(domain, template, file, included, log);
  });
}

// Turns a project's domain into a job for `updateFiles`.
import { type Catalog, type Severities, stringifyPo } from '@lexipo/core';
import { followTemplate } from '@lexipo/core/internal';
import {
  type DomainJob,
  LANGUAGES,
  type PoFile,
  restyle,
  SourceUpdater,
  type Updater,
} from '@lexipo/extract/internal';
import { fail, parseLocale, quoted } from '@lexipo/utils';
import type { Cache } from '../cache/cache.js';
import { UpToDateFiles } from '../cache/up-to-date.js';
import type { ProjectDomain } from '../domain.js';
import type { Log } from '../log.js';
import { withoutLinks } from '../paths.js';
import type { CatalogFile, Project } from '../project.js';
import { hasSources, includeSettingsOf, readTemplate, refuseDuplicates } from '../read.js';
import type { DomainScan } from '../sources/scan.js';
import { openFile } from './open-file.js';
import { addOtherSources, POT_TRAITS } from './other-sources.js';

export interface ProjectJob extends DomainJob {
  projectDomain: ProjectDomain;
}

/** The domain's template if `extract` writes it, and these of its catalogs. */
export function poFilesOf(
  project: Project,
  domain: ProjectDomain,
  catalogs: readonly Pick<CatalogFile, 'path' | 'locale'>[],
): PoFile[] {
  const { pot, settings } = domain;
  const isScanned = hasSources(domain);
  const locations = settings.potLocations ?? settings.locations;
  const template = pot && isScanned ? [{ path: project.path(pot), locations }] : [];
  // Log::Report takes the charset from a name such as `ja.euc-jp.po`.
  const languages = catalogs.map(({ path, locale }) => ({
    path,
    locale,
    keepsCharset: isScanned && parseLocale(locale)?.codeset !== undefined,
  }));
  return withoutLinks<PoFile>([...template, ...languages]);
}

export function sourceUpdater(
  project: Project,
  domain: ProjectDomain,
  scan: DomainScan,
  log: Log,
  upToDate?: UpToDateFiles,
): Updater {
  const { locations, potLocations = locations, order = 'source', suggest = true } = domain.settings;
  const scope = addOtherSources(project, domain, scan, log);
  const hasNoReferences = locations === 'never' && (!domain.pot || potLocations === 'never');
  const messages = scan.sources.messagesOf(domain.name) ?? [];
  return new SourceUpdater(messages, {
    scope: upToDate?.follow([messages, scan.isComplete], scope) ?? scope,
    locations,
    order,
    suggest,
    contextRules: scan.contextRules,
    commentTags: domain.settings.commentTags,
    languages: [...LANGUAGES, POT_TRAITS],
    ownsUnreferenced: locations === 'never',
    keepsAll: hasNoReferences && !scan.isComplete,
    spreadsTemplate: true,
  });
}

/** For a template that another tool writes. In memory it gets the references of the catalogs' style. */
export function templateUpdater({ settings }: ProjectDomain, template: Catalog): Updater {
  const { locations = 'full', suggest } = settings;
  for (const entry of locations === 'full' ? [] : template.entries) {
    entry.references = restyle(entry.references, locations);
  }
  return {
    update({ catalog, locale }, { included }) {
      const options = { fuzzyMatching: suggest, keepOrder: true, included };
      const language = catalog.header.language ?? locale;
      return followTemplate(catalog, template, options, { language });
    },
    finish: () => [],
  };
}

function updaterOf(
  project: Project,
  domain: ProjectDomain,
  upToDate?: UpToDateFiles,
): Updater | undefined {
  if (domain.pot === undefined) return undefined;
  const template =
    readTemplate(project, domain) ??
    fail(
      'file-not-found',
      `the template ${quoted(domain.pot)} does not exist, and there are no sources to make it from`,
      project.locate('domains', domain.name, 'pot'),
    );
  upToDate?.follow([template.charset, stringifyPo(template)]);
  return templateUpdater(domain, refuseDuplicates(template));
}

/**
 * The job that updates a domain's files from its scan or, if it has no sources, from its template.
 */
export function jobOf(
  project: Project,
  domain: ProjectDomain,
  catalogs: readonly Pick<CatalogFile, 'path' | 'locale'>[],
  scan: DomainScan | undefined,
  log: Log,
  cache?: Cache,
): ProjectJob {
  const { width, gnuVersion, checks } = domain.settings;
  // The fault of a source says better why no message was found.
  const silenced: Severities = scan?.isComplete === false ? { 'update-no-messages': 'off' } : {};
  const places = poFilesOf(project, domain, catalogs);
  const upToDate = cache && new UpToDateFiles(project, domain, places, cache);
  return {
    domain: domain.name,
    projectDomain: domain,
    places,
    cache: upToDate,
    open: (place) => openFile(domain, place),
    start: () =>
      scan
        ? sourceUpdater(project, domain, scan, log, upToDate)
        : updaterOf(project, domain, upToDate),
    options: {
      width,
      gnuVersion,
      ...includeSettingsOf(project, domain),
      refusesMissingIncludes: !scan,
    },
    severities: { ...checks, ...silenced },
  };
}

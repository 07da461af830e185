import { Catalog, Entry } from '@lexipo/core';
import { fail, quoted } from '@lexipo/utils';
import type { ProjectDomain } from './domain.js';
import { sourceUpdater } from './extract/job.js';
import { startCatalog } from './extract/open-file.js';
import type { Log } from './log.js';
import type { Project } from './project.js';
import { hasSources, readPo, readTemplate } from './read.js';
import { ProjectScanner } from './sources/scan.js';

/** The messages of a catalog without its translator's work. */
function blanked(catalog: Catalog): Catalog {
  const project = catalog.header.get('Project-Id-Version');
  const template = new Catalog({ header: project ? { 'Project-Id-Version': project } : {} });
  const messages = catalog.entries
    .filter(({ obsolete }) => !obsolete)
    .map(({ msgctxt, msgid, msgidPlural, extractedComments, references, flags }) => {
      const fromSource = { msgctxt, msgid, msgidPlural, extractedComments, references, flags };
      return new Entry({ ...fromSource, fuzzy: false });
    });
  template.setItems([...template.items, ...messages]);
  return template;
}

function fromSources(project: Project, domain: ProjectDomain, log: Log): Catalog {
  const path = project.path(domain.pot ?? `${domain.name}.pot`);
  const catalog = startCatalog(domain, { path });
  const scan = new ProjectScanner(project, log).scan(domain);
  const { locations, potLocations = locations } = domain.settings;
  const updater = sourceUpdater(project, domain, scan, log);
  updater.update({ catalog, locations: potLocations }, { included: [], referrers: [] });
  log.report(updater.finish(), domain);
  return catalog;
}

function fromFullestCatalog(project: Project, domain: ProjectDomain, log: Log): Catalog {
  let fullest: Catalog | undefined;
  for (const { path } of project.catalogs({ domains: [domain.name] })) {
    const catalog = log.attempt(() => readPo(path));
    if (catalog && catalog.statistics().total > (fullest?.statistics().total ?? -1))
      fullest = catalog;
  }
  if (fullest) return blanked(fullest);
  const message = `the domain ${quoted(domain.name)} has no template, sources or catalog to take its messages from`;
  return fail('project-no-template', message, project.locate('domains', domain.name));
}

/** A domain's template or, if it has none, one made in memory from its sources or its catalogs. */
export function messagesOf(project: Project, domain: ProjectDomain, log: Log): Catalog {
  const make = hasSources(domain) ? fromSources : fromFullestCatalog;
  return readTemplate(project, domain) ?? make(project, domain, log);
}

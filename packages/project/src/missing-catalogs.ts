import { type Diagnostic, quoted } from '@lexipo/utils';
import type { ProjectDomain } from './domain.js';
import type { Project } from './project.js';

/** For a domain whose `catalogs` fits no file. */
export function noCatalogsWarning(project: Project, { name, catalogs }: ProjectDomain): Diagnostic {
  const message = `${quoted(catalogs.pattern)} fits no file, so the domain ${quoted(name)} has no translations; correct it, or start a language with \`lexipo add\``;
  const location = project.locate('domains', name, 'catalogs');
  return { code: 'project-no-catalogs', severity: 'warning', message, ...location };
}

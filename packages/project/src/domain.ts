import type { DomainConfig, ProjectConfig } from './config/types.js';
import { Layout } from './layout.js';
import { type OutputLayout, outputLayoutOf } from './outputs/output-layout.js';

/** One text domain of a project. */
export interface ProjectDomain {
  name: string;
  /** Its own settings, over those of the whole project. */
  settings: DomainConfig;
  catalogs: Layout;
  outputs: OutputLayout[];
  /** The template's path from the project's root, if it has one. */
  pot: string | undefined;
}

/** Where the MO files go if the configuration does not say. */
export const besideCatalogs = (catalogs: string): string => catalogs.replace(/\.\w+$/, '.mo');

export function domainsOf(config: ProjectConfig): ProjectDomain[] {
  const { domains, $schema: _schema, sourceLanguage: _language, ...shared } = config;
  return Object.entries(domains).map(([name, own]) => ({
    name,
    settings: { ...shared, ...own, checks: { ...shared.checks, ...own.checks } },
    catalogs: new Layout(own.catalogs, name),
    outputs: [own.output ?? besideCatalogs(own.catalogs)]
      .flat()
      .map((output) => outputLayoutOf(output, name)),
    pot: own.pot && new Layout(own.pot, name).pattern,
  }));
}

import { type Catalog, parsePo } from '@lexipo/core';
import { type Preprocessed, type PreprocessOptions, preprocess } from '@lexipo/preprocessor';
import { fileLoader } from '@lexipo/preprocessor/node';
import { LexipoError } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import type { ProjectDomain } from './domain.js';
import { isFile } from './paths.js';
import type { Project } from './project.js';

export const hasSources = ({ settings }: ProjectDomain): boolean =>
  Boolean(settings.sources?.length);

export const readPo = (path: string): Catalog => parsePo(readBytes(path), { filename: path });

export function refuseDuplicates(catalog: Catalog): Catalog {
  const duplicates = catalog.duplicates();
  if (duplicates.length > 0) throw new LexipoError(duplicates);
  return catalog;
}

/** The project's root stands in for the working directory, so any subfolder gives one result. */
export function includeSettingsOf(
  project: Project,
  { settings: { includeDirectories = [] } }: ProjectDomain,
): { cwd: string; includeDirectories: string[] } {
  const fromHere = (path: string): string => project.path(path);
  return { cwd: fromHere('.'), includeDirectories: includeDirectories.map(fromHere) };
}

/** Resolves includes and `{id:…}` in place. `onFiles` hears of each file that is read or missed. */
export function resolveCatalog(
  project: Project,
  domain: ProjectDomain,
  catalog: Catalog,
  { onFiles, ...options }: PreprocessOptions & { onFiles?: (paths: string[]) => void } = {},
): Preprocessed {
  const find = fileLoader({ ...includeSettingsOf(project, domain), onMissing: onFiles });
  const load: typeof find = (path, context) => {
    const file = find(path, context);
    if (file) onFiles?.([file.filename]);
    return file;
  };
  return preprocess(catalog, { load, ...options });
}

/** A domain's template with its includes resolved, if it has one and that exists. */
export function readTemplate(project: Project, domain: ProjectDomain): Catalog | undefined {
  const path = domain.pot && project.path(domain.pot);
  if (!path || !isFile(path)) return undefined;
  return resolveCatalog(project, domain, readPo(path), { references: false }).catalog;
}

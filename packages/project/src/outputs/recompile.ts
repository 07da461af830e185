// For `lexipo resolve`: a committed output in conflict is settled by compiling it anew.
import { resolve } from 'node:path';
import { Compiler } from '../compile.js';
import { isLocaleName } from '../languages.js';
import { Log } from '../log.js';
import { portablePath } from '../paths.js';
import type { Project, RunOptions } from '../project.js';
import { findLeftovers } from './leftovers.js';
import { filesOf } from './plan.js';

/** Whether a path, from the working directory, is an output of some language, present or gone. */
export function isOutput(project: Project, path: string): boolean {
  const absolute = resolve(path);
  const fromRoot = portablePath(project.root, absolute);
  const catalogs = project.catalogs();
  if (catalogs.some((file) => resolve(file.path) === absolute)) return false;
  const isWritten = catalogs.some(({ domain, locale }) =>
    domain.outputs
      .flatMap((layout) => filesOf(project, layout, locale))
      .some((file) => resolve(file.path) === absolute),
  );
  const layouts = project.domains.flatMap(({ outputs }) => outputs);
  return isWritten || layouts.some((layout) => isLocaleName(layout.localeIn(fromRoot) ?? ''));
}

/**
 * Writes these outputs, and no others. A path that is in neither list has a catalog with an error,
 * which has been reported. The paths come back as they were given.
 */
export function recompileOutputs(
  project: Project,
  paths: readonly string[],
  options: RunOptions = {},
): { compiled: string[]; withoutCatalog: string[] } {
  const log = new Log(options);
  const among = (files: readonly { path: string }[]): string[] => {
    const found = new Set(files.map(({ path }) => resolve(path)));
    return paths.filter((path) => found.has(resolve(path)));
  };
  const compiled = new Compiler(project, options, log).writeOnly(paths);
  return log.finish({ compiled: among(compiled), withoutCatalog: among(findLeftovers(project)) });
}

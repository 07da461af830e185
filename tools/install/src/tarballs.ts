import { join } from 'node:path';
import { APPS, LIBRARIES, type Package, UMBRELLA } from '@lexipo/workspace/packages';
import { run } from './shell.js';

export const PUBLISHED = [UMBRELLA, ...APPS, ...LIBRARIES];

export function tarballOf({ name, version }: Package, folder: string): string {
  return join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}

/** pnpm, unlike npm, turns `workspace:` ranges into versions and adds the root's licence. */
export function packAll(folder: string): void {
  for (const { directory } of PUBLISHED)
    run(directory, 'pnpm', 'pack', '--pack-destination', folder);
}

function withOwnDependencies(needed: Package): Package[] {
  const direct = LIBRARIES.filter(({ name }) => name in (needed.dependencies ?? {}));
  return [...new Set([needed, ...direct.flatMap(withOwnDependencies)])];
}

/** What one `npm install` must name, so that npm asks no registry for a package of ours. */
export function tarballsFor(needed: Package, folder: string): string[] {
  return withOwnDependencies(needed).map((each) => tarballOf(each, folder));
}

/** pnpm, Yarn and Bun look for a dependency on the registry, unless `resolutions` says otherwise. */
export function resolutionsFor(folder: string): Record<string, string> {
  const depended = LIBRARIES.filter(({ name }) =>
    LIBRARIES.some(({ dependencies = {} }) => name in dependencies),
  );
  return Object.fromEntries(
    depended.map((each) => [each.name, `file:./${folder}/${tarballOf(each, '')}`]),
  );
}

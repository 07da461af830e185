// Packs every package into one folder, for installing without a registry.
import { basename, resolve } from 'node:path';
import { APPS, LIBRARIES, ROOT, UMBRELLA } from '@lexipo/workspace/packages';
import { packAll, resolutionsFor, tarballOf, tarballsFor } from './tarballs.js';

const folder = resolve(ROOT, process.argv[2] ?? 'tarballs');
const name = basename(folder);
const pathTo = (tarball: string): string => `./${name}/${tarball}`;
packAll(folder);

console.log(`Packed into ${folder}. With that folder at the top of your project, this line
installs the commands and all libraries. pnpm, Yarn and Bun take it with \`add\`.

  npm install ${pathTo(tarballOf(UMBRELLA, ''))}

To install only a part with npm, name the package and those that it depends on:
`);
for (const each of [...APPS, ...LIBRARIES]) {
  console.log(`  # ${each.name}\n  npm install ${tarballsFor(each, '').map(pathTo).join(' ')}`);
}
console.log(`
With pnpm, Yarn or Bun, put this in your package.json, and \`add\` only the first file of such a line:

"resolutions": ${JSON.stringify(resolutionsFor(name), undefined, 2)}`);

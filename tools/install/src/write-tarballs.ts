// Packs every package into one folder, for installing without a registry.
import { resolve } from 'node:path';
import { ROOT } from '@lexipo/workspace/packages';
import { PUBLISHED, packAll, tarballsFor } from './tarballs.js';

const folder = resolve(ROOT, process.argv[2] ?? 'tarballs');
packAll(folder);
console.log(`Packed into ${folder}. Copy what you need into your project, and there run:`);
for (const each of PUBLISHED) {
  const paths = tarballsFor(each, '').map((name) => `./${name}`);
  console.log(`\n# ${each.name}\nnpm install ${paths.join(' ')}`);
}

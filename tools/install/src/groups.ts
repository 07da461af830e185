import { cpSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { APPS, LIBRARIES, type Package, ROOT, UMBRELLA } from '@lexipo/workspace/packages';
import { check } from './check.js';
import { checkCommands, checkFirstSentence, checkMissingParser } from './commands.js';
import { checkContents, checkPublint, checkTypeResolution } from './contents.js';
import { checkLight, checkLoading, checkPageWeight, checkTypes, TYPE_SETUPS } from './libraries.js';
import { createProjectWith, MANAGERS, type Manager } from './managers.js';
import { binOfNode, OTHER_NODES } from './nodes.js';
import { checkDryRunPublish, checkVersioning, cloneForRelease } from './release.js';
import { createProject, npmInstall, run } from './shell.js';
import { PUBLISHED, resolutionsFor, tarballOf, tarballsFor } from './tarballs.js';

interface Folders {
  tarballs: string;
  /** An empty folder for this group alone. */
  scratch: string;
}

// Yarn 4 cannot build a pnpm workspace, so its users let npm make a tarball of the git URL.
const { yarn4: _, ...BUILDING_FROM_GIT } = MANAGERS;

const LIGHT_LIBRARIES = ['@lexipo/core', '@lexipo/translator'];

/** npm once refused to install lexipo beside each of these. */
const AWKWARD_PEERS = [
  ['vue@3.6.0-rc.9', 'svelte@3', 'react@17'],
  ['vue@2.5', 'svelte@5'],
];

/** What a project in TypeScript has that uses the packages for the frameworks. */
const FRAMEWORKS: Record<string, string[]> = {
  '@lexipo/react': ['react@19', '@types/react@19'],
  '@lexipo/vue': ['vue@3.5'],
  '@lexipo/svelte': ['svelte@5'],
};

function libraryNamed(name: string): Package {
  const library = LIBRARIES.find((each) => each.name === name);
  if (!library) throw new Error(`there is no library ${name}`);
  return library;
}

function fromGit(name: string, manager: Manager, { scratch }: Folders): void {
  // The checkout has just been built from nothing, so each clone need not be as well.
  process.env.TURBO_CACHE_DIR = join(ROOT, '.turbo', 'cache');
  const url = `git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD').trim()}`;
  const specs = [...(manager.gitFlags?.(url) ?? []), url];
  check(`${name}, a git URL: installs`, () => createProjectWith(manager, scratch, specs));
  check(`${name}, a git URL: gets to a translated sentence`, () =>
    checkFirstSentence(scratch, { exec: manager.exec?.() }),
  );
}

function fromTarballs(name: string, manager: Manager, { tarballs, scratch }: Folders): void {
  const [whole, parts] = [join(scratch, 'whole'), join(scratch, 'parts')];
  const inVendor = (each: Package): string => `${each.name}@file:./${tarballOf(each, 'vendor')}`;
  for (const project of [whole, parts]) {
    cpSync(tarballs, join(project, 'vendor'), { recursive: true });
  }
  check(`${name}, the umbrella: installs and gets to a translated sentence`, () => {
    createProjectWith(manager, whole, [inVendor(UMBRELLA)]);
    checkFirstSentence(whole, { exec: manager.exec?.() });
  });
  check(`${name}, single packages: install and get to a translated sentence`, () => {
    const translator = libraryNamed('@lexipo/translator');
    if (name === 'npm') {
      const libraries = tarballsFor(translator, 'vendor').map((path) => `./${path}`);
      createProjectWith(manager, parts, [...APPS.map(inVendor), ...libraries]);
    } else {
      const manifest = { resolutions: resolutionsFor('vendor') };
      createProjectWith(manager, parts, [...APPS, translator].map(inVendor), manifest);
    }
    checkFirstSentence(parts, { exec: manager.exec?.(), scope: '@lexipo' });
  });
  if (name !== 'npm') return;
  check('the packed apps: the five commands work on the example', () => checkCommands(parts));
}

function checkImports(each: Package, project: string): void {
  check(`${each.name}: import and require give one copy`, () => checkLoading(each, project));
  for (const [label, setup] of Object.entries(TYPE_SETUPS)) {
    check(`${each.name}: type-checks under ${label}`, () => checkTypes(each, project, setup));
  }
}

function forEachManager(
  prefix: string,
  managers: Record<string, Manager>,
  group: (name: string, manager: Manager, folders: Folders) => void,
): Record<string, (folders: Folders) => void> {
  return Object.fromEntries(
    Object.entries(managers).map(([name, manager]) => [
      `${prefix}-${name}`,
      (folders: Folders) => group(name, manager, folders),
    ]),
  );
}

/** The slowest come first, so that no core is left waiting at the end. */
export const GROUPS: Record<string, (folders: Folders) => void> = {
  ...forEachManager('git', BUILDING_FROM_GIT, fromGit),

  libraries({ tarballs, scratch }) {
    for (const library of LIBRARIES) {
      const { name } = library;
      const project = join(scratch, basename(name));
      const specs = [...tarballsFor(library, tarballs), ...(FRAMEWORKS[name] ?? [])];
      check(`${name}: installs`, () => createProject(project, specs));
      check(`${name}: import and require give one copy`, () => checkLoading(library, project));
      // The umbrella has the same declarations, and tries them under each setup.
      check(`${name}: type-checks`, () =>
        checkTypes(library, project, TYPE_SETUPS['node16, from CommonJS']),
      );
      if (LIGHT_LIBRARIES.includes(name)) {
        check(`${name}: brings no native code and no CLI library`, () => checkLight(project));
      }
    }
  },

  contents({ tarballs }) {
    for (const each of PUBLISHED) {
      const tarball = tarballOf(each, tarballs);
      check(`${each.name}: only built files, types, README and licences`, () =>
        checkContents(each, tarball),
      );
      check(`${each.name}: publint is clean`, () => checkPublint(tarball));
      if (!each.exports) continue;
      check(`${each.name}: @arethetypeswrong/cli finds no problem`, () =>
        checkTypeResolution(each, tarball),
      );
    }
  },

  umbrella({ tarballs, scratch }) {
    const project = join(scratch, 'app');
    const specs = [tarballOf(UMBRELLA, tarballs), ...Object.values(FRAMEWORKS).flat()];
    check('lexipo: installs beside React, Vue and Svelte', () => createProject(project, specs));
    checkImports(UMBRELLA, project);
    check('lexipo: a page is no larger than with @lexipo/translator', () =>
      checkPageWeight(project),
    );
    AWKWARD_PEERS.forEach((peers, index) => {
      check(`lexipo: installs beside ${peers.join(', ')}`, () => {
        const beside = createProject(join(scratch, `peers-${index}`), peers);
        npmInstall(beside, tarballOf(UMBRELLA, tarballs));
      });
    });
    check('lexipo: names the cause if the binary of oxc-parser does not load', () =>
      checkMissingParser(project),
    );
  },

  nodes({ tarballs, scratch }) {
    // The example imports the translator by the name of its single package.
    const translator = tarballsFor(libraryNamed('@lexipo/translator'), tarballs);
    const specs = [tarballOf(UMBRELLA, tarballs), ...translator];
    const project = createProject(join(scratch, 'app'), specs);
    check('lexipo: the five commands work on the example', () => checkCommands(project));
    const path = process.env.PATH;
    for (const release of OTHER_NODES) {
      check(`packed under Node ${process.versions.node}, all works under ${release}`, () => {
        process.env.PATH = [binOfNode(release), path].join(delimiter);
        checkFirstSentence(project);
        checkCommands(project);
      });
    }
  },

  ...forEachManager('tarball', MANAGERS, fromTarballs),

  release({ scratch }) {
    const clone = join(scratch, 'release');
    check('changeset version gives every package a new version', () => {
      cloneForRelease(clone);
      checkVersioning(clone);
    });
    check('a dry-run publish names every package', () => checkDryRunPublish(clone));
  },
};

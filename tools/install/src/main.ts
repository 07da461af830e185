// Tries each way to install lexipo, in empty directories outside the checkout. Arguments pick
// groups by name. The git and release groups see only what is committed.
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { APPS, LIBRARIES, ROOT, UMBRELLA } from '@lexipo/workspace/packages';
import { withScratch } from '@lexipo/workspace/scratch';
import { checkCommands, checkFirstSentence } from './commands.js';
import { checkContents, checkPublint } from './contents.js';
import { checkLight, checkLoading, checkTypes, TYPE_SETUPS } from './libraries.js';
import { checkDryRunPublish, checkVersioning, cloneForRelease } from './release.js';
import { createProject } from './shell.js';
import { PUBLISHED, packAll, tarballOf, tarballsFor } from './tarballs.js';

const LIGHT_LIBRARIES = ['@lexipo/core', '@lexipo/translator'];
const TRANSLATOR = LIBRARIES.find(({ name }) => name === '@lexipo/translator')!;

const tally = { passed: 0, failed: 0 };

function check(name: string, action: () => void): void {
  try {
    action();
    tally.passed++;
    console.log(`ok    ${name}`);
  } catch (error) {
    tally.failed++;
    console.log(`FAIL  ${name}\n${String(error).replace(/^/gm, '      ')}`);
  }
}

function checkInstalledCommands(name: string, packages: string[], folder: string): void {
  withScratch((scratch) => {
    const [project, program] = [join(scratch, 'commands'), join(scratch, 'program')];
    const bin = join(project, 'node_modules', '.bin');
    check(`${name}: installs`, () => {
      createProject(project, packages);
      createProject(program, tarballsFor(TRANSLATOR, folder));
    });
    check(`${name}: an empty folder gets to a translated sentence`, () =>
      checkFirstSentence(bin, program),
    );
    check(`${name}: the five commands work on the example`, () => checkCommands(bin, program));
  });
}

/** Each group gets the folder that holds the tarballs, and may work in it. */
const GROUPS: Record<string, (folder: string) => void> = {
  tarballs(folder) {
    for (const each of PUBLISHED) {
      const tarball = tarballOf(each, folder);
      check(`${each.name}: only built files, types, README and licence`, () =>
        checkContents(tarball, each === UMBRELLA ? ['schema.json'] : []),
      );
      check(`${each.name}: publint is clean`, () => checkPublint(tarball));
    }
  },

  libraries(folder) {
    for (const library of LIBRARIES) {
      const { name } = library;
      const project = join(folder, basename(name));
      // React ships no types, so a project in TypeScript has these.
      const types = name === '@lexipo/react' ? ['@types/react@19'] : [];
      const specs = [...tarballsFor(library, folder), ...types];
      check(`${name}: installs`, () => createProject(project, specs));
      check(`${name}: import and require give one copy`, () => checkLoading(library, project));
      for (const [label, setup] of Object.entries(TYPE_SETUPS)) {
        check(`${name}: type-checks under ${label}`, () => checkTypes(library, project, setup));
      }
      if (LIGHT_LIBRARIES.includes(name)) {
        check(`${name}: brings no native code and no CLI library`, () => checkLight(project));
      }
    }
  },

  commands(folder) {
    checkInstalledCommands('the packed umbrella', [tarballOf(UMBRELLA, folder)], folder);
    checkInstalledCommands(
      'the packed apps',
      APPS.map((app) => tarballOf(app, folder)),
      folder,
    );
  },

  git(folder) {
    checkInstalledCommands('a git URL', [`git+${pathToFileURL(ROOT)}`], folder);
  },

  release(folder) {
    const clone = join(folder, 'release');
    check('changeset version gives every package a new version', () => {
      cloneForRelease(clone);
      checkVersioning(clone);
    });
    check('a dry-run publish names every package', () => checkDryRunPublish(clone));
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown !== undefined) {
  console.error(`no group "${unknown}": choose from ${Object.keys(GROUPS).join(', ')}`);
  process.exit(2);
}

withScratch((folder) => {
  packAll(folder);
  for (const name of chosen) GROUPS[name]!(folder);
});
console.log(`\n${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;

import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fail } from '@lexipo/utils';

/** A framework whose compiler parses its components. */
export interface Framework {
  title: string;
  /** What to install, as advice to the user. */
  packages: string;
  /** The modules that may hold its compiler, the best first. */
  modules: readonly string[];
  /** Its npm package, and the versions of it whose compiler we cannot use. */
  package?: { name: string; tooOld: RegExp };
}

export const firstLine = (error: unknown): string =>
  String((error as Error).message).replace(/\n.*/s, '');

function refuseOldVersion(
  framework: Framework,
  load: NodeJS.Require,
  file: string | undefined,
): void {
  if (!framework.package) return;
  const { name, tooOld } = framework.package;
  let version: string;
  try {
    version = load(`${name}/package.json`).version;
  } catch {
    return;
  }
  if (!tooOld.test(version)) return;
  const cause = `the compiler of ${name} ${version} is too old to read this component`;
  fail('component-no-compiler', `${cause}: install ${framework.packages}`, { file });
}

/**
 * Loads the compiler that a component's own project builds it with. For a file outside any
 * project, that of the working directory serves, or one that is installed beside lexipo.
 *
 * @throws LexipoError `component-no-compiler`.
 */
export function loadCompiler<Compiler>(framework: Framework, file: string | undefined): Compiler {
  const folders = [dirname(resolve(file ?? 'component')), process.cwd()];
  const { title, packages, modules } = framework;
  for (const origin of [...folders.map((folder) => join(folder, 'index.js')), import.meta.url]) {
    const load = createRequire(origin);
    refuseOldVersion(framework, load, file);
    for (const name of modules) {
      let path: string;
      try {
        path = load.resolve(name);
      } catch {
        continue;
      }
      try {
        return load(path);
      } catch (error) {
        fail('component-no-compiler', `cannot load ${path}: ${firstLine(error)}`, { file });
      }
    }
  }
  const advice = `install ${packages} in the project that this file belongs to`;
  return fail('component-no-compiler', `cannot find the compiler of ${title}: ${advice}`, { file });
}

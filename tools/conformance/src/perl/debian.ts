import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type RunOptions, run, scratch } from '../environment.js';

/** The output of a program that must succeed. */
export function outputOf(program: string, args: string[], options?: RunOptions): string {
  const { status, stdout, stderr } = run(program, args, options);
  if (status !== 0) throw new Error(`${program} exited with ${status}: ${stderr}`);
  return stdout.toString();
}

function installedFiles(name: string): string[] {
  return outputOf('dpkg', ['-L', name]).split('\n');
}

/** Downloads a Debian package and unpacks it, without installing it. Returns its root. */
export function unpack(name: string): string {
  const cwd = scratch();
  outputOf('apt-get', ['download', name], { cwd });
  outputOf('dpkg', ['-x', readdirSync(cwd)[0]!, 'root'], { cwd });
  return join(cwd, 'root');
}

/** A scratch directory whose `lib` holds the modules of an installed package. */
export function copyOfModules(name: string): string {
  const directory = scratch();
  for (const file of installedFiles(name).filter((path) => /\/perl5\/.*\.pm$/.test(path))) {
    cpSync(file, join(directory, file.replace(/.*\/perl5\//, 'lib/')));
  }
  return directory;
}

/** The original script. It is among the package's docs, which slim systems do not install. */
export function originalXgettext(): string {
  const name = 'liblog-report-lexicon-perl';
  const path = installedFiles(name).find((file) => file.endsWith('/xgettext-perl'))!;
  return existsSync(path) ? path : join(unpack(name), path);
}

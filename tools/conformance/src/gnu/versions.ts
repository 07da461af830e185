import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cachePath } from '../cache.js';
import { run, shared } from '../environment.js';

/** The releases of GNU gettext that the rows compare with: Debian 12's and Debian 13's. */
export const GNU_VERSIONS = ['0.21', '0.23.1'] as const;

export type GnuRelease = (typeof GNU_VERSIONS)[number];

/** The path of one of GNU's programs. 0.21 is the system's; 0.23.1 is unpacked on first use. */
export function gnuProgram(program: string, version: GnuRelease = '0.23.1'): string {
  if (version === '0.21') return program;
  const directory = cachePath(`gettext-${version}`);
  if (!existsSync(join(directory, 'bin', 'xgettext'))) {
    const { status, stderr } = run('bash', [shared('tools/unpack-gettext'), 'trixie', directory]);
    if (status !== 0) throw new Error(`cannot unpack GNU gettext ${version}: ${stderr}`);
  }
  return join(directory, 'bin', program);
}

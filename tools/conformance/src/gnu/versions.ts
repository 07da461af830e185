import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type GnuVersion, parseGnuVersion } from '@lexipo/core';
import { cachePath } from '../cache.js';
import { run, shared } from '../environment.js';
import { type Row, type RowSource, rowOfError } from '../row.js';

/** The Debian suite that has each release. 0.21 is that of the system, Debian 12. */
const SUITES = { '0.21': undefined, '0.23.1': 'trixie', '1.0': 'sid' } as const;

export type GnuRelease = keyof typeof SUITES;

function releaseNamed(name: string): GnuRelease {
  if (Object.hasOwn(SUITES, name)) return name as GnuRelease;
  throw new Error(`LEXIPO_GNU takes ${Object.keys(SUITES).join(', ')}, not "${name}"`);
}

/** The releases that the rows compare with. `LEXIPO_GNU=1.0` names others; Debian's sid moves. */
export const GNU_VERSIONS = (process.env.LEXIPO_GNU ?? '0.21,0.23.1').split(',').map(releaseNamed);

/** Where the programs of a release are, unless it is the system's. It is unpacked on first use. */
function binDirectoryOf(version: GnuRelease): string | undefined {
  const suite = SUITES[version];
  if (suite === undefined) return undefined;
  const directory = cachePath(`gettext-${version}`);
  const isUnpacked = join(directory, 'complete');
  if (!existsSync(isUnpacked)) {
    mkdirSync(directory, { recursive: true });
    // Two rows may ask at once. The second waits for the lock, and then finds the work done.
    const once = '[ -e "$0" ] || { bash "$@" && touch "$0"; }';
    const unpack = [shared('tools/unpack-gettext'), suite, directory];
    const { status, stderr } = run('flock', [directory, 'sh', '-c', once, isUnpacked, ...unpack]);
    if (status !== 0) throw new Error(`cannot unpack GNU gettext ${version}: ${stderr}`);
  }
  return join(directory, 'bin');
}

const DEFAULT_RELEASE: GnuRelease = '0.23.1';
let current: GnuRelease = DEFAULT_RELEASE;

/** The path of one of GNU's programs: within `againstEachGnu` of that release, and else of 0.23.1. */
export function gnuProgram(program: string, version: GnuRelease = current): string {
  return join(binDirectoryOf(version) ?? '', program);
}

/** One release of GNU gettext, and how lexipo is told to write what it writes. */
export interface Gnu {
  release: GnuRelease;
  gnuVersion: GnuVersion;
  /** For `po`. */
  flags: string[];
}

/** Makes rows once for each release, with its programs first on the `PATH`, and names them after it. */
export function againstEachGnu(makeRows: (gnu: Gnu) => Row[] | Promise<Row[]>): RowSource {
  return async () => {
    const rows: Row[] = [];
    const path = process.env.PATH;
    for (const release of GNU_VERSIONS) {
      try {
        current = release;
        process.env.PATH = [binDirectoryOf(release), path].filter(Boolean).join(delimiter);
        const [banner = ''] = run('msgfmt', ['--version']).stdout.toString().split('\n');
        if (!banner.endsWith(` ${release}`)) throw new Error(`"${banner}" is not ${release}`);
        const gnuVersion = parseGnuVersion(release)!;
        const made = await makeRows({ release, gnuVersion, flags: ['--gnu-version', gnuVersion] });
        for (const row of made) rows.push({ ...row, name: `${row.name} [GNU ${release}]` });
      } catch (error) {
        rows.push(rowOfError(`GNU ${release}`, error));
      } finally {
        current = DEFAULT_RELEASE;
        process.env.PATH = path;
      }
    }
    return rows;
  };
}

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../cache.js';
import { filesUnder } from '../environment.js';
import { outputOf } from '../perl/debian.js';

/** Debian 13, because Debian 12 has hardly any program that uses Blueprint. */
const SUITE = 'trixie';

function mirror(): string {
  const lists = filesUnder('/etc/apt', /^sources\.list(?:$|\.d\/.)/);
  const text = lists.map((file) => readFileSync(file, 'utf8')).join('\n');
  const address = /https?:\/\/\S+\/debian\/?(?=\s)/.exec(text)?.[0];
  if (!address) throw new Error('apt has no Debian mirror');
  return address;
}

/** apt-get with lists of its own, so that those of the system stay as they are. */
function aptGet(state: string, args: string[], cwd: string): void {
  const settings = [
    `Dir::Etc::SourceList=${state}/sources.list`,
    `Dir::Etc::SourceParts=${state}/none`,
    `Dir::State::Lists=${state}/lists`,
    `Dir::State::status=${state}/status`,
    `Dir::Cache=${state}/none`,
    'APT::Sandbox::User=root',
    'Debug::NoLocking=true',
  ];
  outputOf('apt-get', ['-qq', ...settings.flatMap((setting) => ['-o', setting]), ...args], { cwd });
}

function aptState(kind: 'sources' | 'binaries' = 'sources'): string {
  return cached(`apt-${SUITE}-${kind}`, (state) => {
    for (const folder of ['none', 'lists/partial'])
      mkdirSync(join(state, folder), { recursive: true });
    const keyring = '/usr/share/keyrings/debian-archive-keyring.gpg';
    const list = `${kind === 'sources' ? 'deb-src' : 'deb'} [signed-by=${keyring}] ${mirror()} ${SUITE} main\n`;
    writeFileSync(join(state, 'sources.list'), list);
    writeFileSync(join(state, 'status'), '');
    aptGet(state, ['update'], state);
  });
}

/** The upstream sources of a Debian package, unpacked. */
export function sourcePackage(name: string): string {
  return cached(`source-${name}`, (directory) => {
    aptGet(aptState(), ['source', '--download-only', '--tar-only', name], directory);
    const downloads = filesUnder(directory, /./);
    for (const archive of downloads.filter((file) => /(?<!\.debian)\.tar\.\w+$/.test(file))) {
      outputOf('tar', ['-xf', archive, '--exclude=*.po'], { cwd: directory });
    }
    for (const file of downloads) rmSync(file);
  });
}

/** The files of a binary package of the system, or of Debian 13, unpacked but not installed. */
export function binaryPackage(name: string, suite?: typeof SUITE): string {
  return cached(`binary-${name}${suite ? `-${suite}` : ''}`, (directory) => {
    if (suite) aptGet(aptState('binaries'), ['download', name], directory);
    else outputOf('apt-get', ['download', name], { cwd: directory });
    for (const archive of filesUnder(directory, /\.deb$/)) {
      outputOf('dpkg', ['-x', archive, directory]);
      rmSync(archive);
    }
  });
}

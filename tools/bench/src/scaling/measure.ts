// How the time and the memory of each command grow with its input.
import { copyFileSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, scratch } from '@lexipo/conformance/environment';
import type { Inputs } from '../inputs.js';
import { commandTable, probe } from './probe.js';
import { longStringProject, type Project, repeatedProject, writeProject } from './project.js';

/** `out/app/de.po` is a fresh copy of the older translation in every run. */
const JOBS: Record<string, string> = {
  'po --dump': '-o out/x.po current.po',
  'po --compile': '-o out/x.mo current.po',
  'po --as-json': '-o out/x.json current.po',
  'po --as-po': '-o out/x.po current.json',
  'po --format': '-o out/x.po current.po',
  'po --check': 'current.po',
  'po --stats': 'current.po',
  'po --add': '--msgid New out/app/de.po',
  'po --sync': '-o out/app/de.po new.pot',
  'po --update': '--pot new.pot out/app/de.po',
  popp: 'current.po out/x.po',
  'xgettext-perl': '-p out -d app app.pl',
  'xgettext-ts': '-p out -d app app.js',
};

function measure(job: string, args: string, cwd: string): string {
  rmSync(join(cwd, 'out'), { recursive: true, force: true });
  mkdirSync(join(cwd, 'out/app'), { recursive: true });
  copyFileSync(join(cwd, 'older.po'), join(cwd, 'out/app/de.po'));
  const [command, ...words] = `${job} ${args}`.split(' ');
  const { usage, stderr } = probe(command as Command, words, cwd);
  if (!usage) {
    console.error(`${job}: ${stderr.slice(0, 500)}`);
    process.exitCode = 1;
    return 'failed';
  }
  const { seconds, megabytes } = usage;
  return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s, ${megabytes.toFixed(0)} MB`;
}

/** A Markdown table: a line for each command, with its time and peak memory at each size. */
export function scalingTable({ mainFile, olderFile }: Inputs): string {
  const times = (copies: number) => (): Project => repeatedProject(mainFile, olderFile, copies);
  const copiesIn100Mb = Math.ceil(101e6 / statSync(mainFile).size);
  const sizes: [string, () => Project][] = [
    ...[1, 10, 100, copiesIn100Mb].map((n): [string, () => Project] => [`${n}×`, times(n)]),
    ['1 MB string', () => longStringProject(mainFile, 1e6)],
    ['10 MB string', () => longStringProject(mainFile, 1e7)],
  ];
  const root = scratch();
  const columns = sizes.map(([name, make], index) => {
    const directory = join(root, String(index));
    writeProject(directory, make());
    const size = statSync(join(directory, 'current.po')).size / 1e6;
    const cells = Object.entries(JOBS).map(([job, args]) => measure(job, args, directory));
    rmSync(directory, { recursive: true });
    return [`${name} (${Number(size.toPrecision(3))} MB)`, ...cells];
  });
  return commandTable(Object.keys(JOBS), columns);
}

// One job for each way in which the commands replace files.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Command, scratch } from '../environment.js';

export interface Job {
  command: Command;
  args: string[];
}

/** The visible files of a directory, by relative path. */
export type Files = Map<string, string>;

export const JOBS: Job[] = [
  'po --add --msgid New --msgstr Nieuw locale/app/nl.po',
  'po --update --pot new.pot locale/app/nl.po locale/app/de.po',
  'po --sync --output locale/app/nl.po new.pot',
  'po --format --overwrite --no-wrap locale/app/nl.po',
  'po --compile --output-dir out locale/app/nl.po locale/app/de.po',
  'popp locale/app/nl.po out/nl.po',
  'xgettext-perl -p locale -d app app.pl',
].map((line) => ({ command: line.split(' ')[0] as Command, args: line.split(' ').slice(1) }));

export const FIXED_CLOCK = { SOURCE_DATE_EPOCH: '1700000000' };

const MSGIDS = Array.from({ length: 200 }, (_, number) => `Message ${number}`);

function poText(msgids: readonly string[], msgstr: string): string {
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
  return header + msgids.map((msgid) => `\nmsgid  "${msgid}"\nmsgstr "${msgstr}"\n`).join('');
}

export function newProject(): string {
  const current = [...MSGIDS.slice(1), 'Added'];
  const files = {
    'locale/app/nl.po': poText(MSGIDS, 'Bericht'),
    'locale/app/de.po': poText(MSGIDS, 'Nachricht'),
    'new.pot': poText(current, ''),
    'app.pl': current.map((msgid) => `__('${msgid}');\n`).join(''),
    'out/nl.mo': 'an older build',
    'out/nl.po': 'an older build',
  };
  const directory = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
  return directory;
}

export function filesOf(directory: string): Files {
  const isHidden = (name: string): boolean =>
    [name, dirname(name)].some((path) => /^\.[^.]/.test(basename(path)));
  const names = readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((name) => !isHidden(name) && statSync(join(directory, name)).isFile())
    .sort();
  return new Map(names.map((name) => [name, readFileSync(join(directory, name), 'latin1')]));
}

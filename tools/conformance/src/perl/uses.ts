import { basename } from 'node:path';
import { readCatalog } from '@lexipo/core/node';
import { filesUnder, lexipo } from '../environment.js';

/** One reference of one entry. */
export interface Use {
  domain: string;
  file: string;
  line: number;
  msgid: string;
  msgidPlural: string | undefined;
}

/** Every use of a message in the templates that a run of `xgettext-perl` wrote. */
export function usesIn(directory: string): Use[] {
  return filesUnder(directory, /\.po$/).flatMap((path) =>
    readCatalog(path).entries.flatMap(({ msgid, msgidPlural, references }) =>
      references.map((reference) => {
        const colon = reference.lastIndexOf(':');
        const domain = basename(path).replace(/(?:\.utf-8)?\.po$/, '');
        const line = Number(reference.slice(colon + 1));
        return { domain, file: reference.slice(0, colon), line, msgid, msgidPlural };
      }),
    ),
  );
}

/** Runs our `xgettext-perl` in a directory, into a new lexicon there. */
export function ourUses(cwd: string, args: string[]): Use[] {
  const { status, stderr } = lexipo('xgettext-perl', ['-p', 'ours', ...args], { cwd });
  if (status !== 0) throw new Error(`xgettext-perl exited with ${status}: ${stderr}`);
  return usesIn(`${cwd}/ours`);
}

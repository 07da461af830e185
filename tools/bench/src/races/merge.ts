import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { lexipo, run, scratch } from '@lexipo/conformance/environment';
import { gnuProgram } from '@lexipo/conformance/gnu/versions';
import type { Catalog } from '@lexipo/core';
import { readCatalog, writeCatalog } from '@lexipo/core/node';
import type { Inputs } from '../inputs.js';
import { type Result, runRace } from '../race.js';

const SIDE_BYTES = 500_000;

/** What each side does to the base: a developer moves the code, and a translator rewords. */
const EDITS: Record<string, (catalog: Catalog) => void> = {
  'base.po': () => {},
  'ours.po': ({ entries }) => {
    for (const [index, entry] of entries.entries()) {
      if (index % 2 === 0) entry.references = entry.references.map((place) => `${place}0`);
    }
  },
  'theirs.po': ({ entries }) => {
    for (const [index, entry] of entries.entries()) {
      if (index % 25 === 0) entry.msgstr = entry.msgstr.map((form) => form.replace(' ', ' so '));
    }
  },
};

export function mergeRaces({ mainFile }: Inputs): Result[] {
  const cwd = scratch();
  const share = Math.min(1, SIDE_BYTES / statSync(mainFile).size);
  for (const [name, edit] of Object.entries(EDITS)) {
    const catalog = readCatalog(mainFile);
    catalog.setItems(catalog.items.slice(0, Math.ceil(catalog.items.length * share)));
    edit(catalog);
    writeCatalog(join(cwd, name), catalog);
  }
  const args = [...Object.keys(EDITS), '-o', 'merged.po'];
  const msgcat = gnuProgram('msgcat');
  // msgcat cannot merge, so only the messages that each has written can be compared.
  const messages = (): string =>
    readCatalog(join(cwd, 'merged.po'))
      .entries.map(({ key }) => key)
      .join('\n');
  const prepare = (): void => rmSync(join(cwd, 'merged.po'), { force: true });
  return runRace({
    work: '`po --merge` of three 0.5 MB files',
    contenders: [
      { name: 'lexipo', prepare, messages, run: () => lexipo('po', ['--merge', ...args], { cwd }) },
      { name: '`msgcat` of the three', prepare, messages, run: () => run(msgcat, args, { cwd }) },
    ],
    rounds: 15,
  });
}

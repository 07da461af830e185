// A team changes extractors, or uses both, while Log::Report serves the lexicon.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readCatalog, writeCatalog } from '@lexipo/core/node';
import { type Command, filesUnder, lexipo } from '../environment.js';
import { copyOfModules, originalXgettext, outputOf } from '../perl/debian.js';
import { type RowSource, Tally } from '../row.js';

const SERVE = fileURLToPath(new URL('../perl/serve.pl', import.meta.url));
const DOMAIN = 'xml-compile';
const DUTCH = `messages/${DOMAIN}/nl.po`;
const TEMPLATE = `messages/${DOMAIN}.utf-8.po`;
const ARGUMENTS = ['-p', 'messages', '--from-code', 'iso-8859-1', 'lib'];

/** The project has no plural that is long enough to be folded. */
const LONG_PLURALS = `package XML::Compile::Parcels;
use Log::Report '${DOMAIN}';
__nx "One parcel waits", "{_count} parcels are waiting for you at the pick-up point near your home", 2;
__nx "The one parcel that you ordered last week is waiting for you at the pick-up point", "{_count} wait", 2;
`;

interface Call {
  domain: string;
  msgid: string;
  msgidPlural: string | undefined;
  count: number;
  expected: string;
}

function ours(cwd: string, command: Command, args: string[]): void {
  const { status, stderr } = lexipo(command, args, { cwd });
  if (status !== 0) throw new Error(`${command} exited with ${status}: ${stderr}`);
}

/** Gives each form a text of its own that is too long for one line. */
function translate(path: string): Call[] {
  const catalog = readCatalog(path);
  const calls = catalog.entries.flatMap((entry) => {
    const { msgid, msgidPlural } = entry;
    const padding = 'één "vertaling" die zo lang is dat zij zeker niet op een enkele regel past';
    entry.msgstr = entry.msgstr.map((_, form) => `${form}: ${padding}: ${msgid}`);
    entry.fuzzy = false;
    entry.unfoldPlural();
    return entry.msgstr.map((expected, form) => {
      return { domain: DOMAIN, msgid, msgidPlural, count: form + 1, expected };
    });
  });
  writeCatalog(path, catalog);
  return calls;
}

function shiftLines(cwd: string): void {
  for (const path of filesUnder(join(cwd, 'lib'), /\.pm$/)) {
    writeFileSync(path, Buffer.concat([Buffer.from('\n'), readFileSync(path)]));
  }
}

export default (() => {
  const cwd = copyOfModules('libxml-compile-perl');
  const original = originalXgettext();
  writeFileSync(join(cwd, 'lib/XML/Compile/Parcels.pm'), LONG_PLURALS);
  const turns = {
    lexipo: () => ours(cwd, 'xgettext-perl', ARGUMENTS),
    original: () => outputOf('perl', [original, ...ARGUMENTS], { cwd }),
    'po --update': () => ours(cwd, 'po', ['--update', '--pot', TEMPLATE, DUTCH]),
  };
  turns.original();
  mkdirSync(join(cwd, 'messages', DOMAIN));
  writeFileSync(join(cwd, DUTCH), '');
  turns.lexipo();
  const calls = translate(join(cwd, DUTCH));

  const served = new Tally(
    'libxml-compile-perl: Log::Report serves every message after each turn of the two extractors',
  );
  const input = JSON.stringify({ lexicon: 'messages', locale: 'nl', calls });
  const order = ['lexipo', 'original', 'lexipo', 'po --update', 'original', 'lexipo'] as const;
  for (const [index, turn] of order.entries()) {
    shiftLines(cwd);
    turns[turn]();
    const answers: string[] = JSON.parse(outputOf('perl', [SERVE], { cwd, input }));
    for (const [at, { msgid, expected }] of calls.entries()) {
      served.record(answers[at] === expected, `${index + 1}, ${turn}: ${msgid}: ${answers[at]}`);
    }
  }
  return [served];
}) satisfies RowSource;

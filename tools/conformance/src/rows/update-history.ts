// What updates may not do to real catalogs: lose work over a random history, or disturb a line
// that has not changed. GNU gettext reads and lays out the files.
import { readFileSync, statSync } from 'node:fs';
import { type Catalog, encodePo, type GnuVersion, parsePo, updateCatalog } from '@lexipo/core';
import { enableLegacyCharsets } from '@lexipo/utils/node';
import { filesUnder, run, shared } from '../environment.js';
import { readWithLineFeeds, shortName } from '../gnu/blocks.js';
import { againstEachGnu, gnuProgram } from '../gnu/versions.js';
import { findFault } from '../history/judge.js';
import { Dice, messagesOf, randomHistory, templateOf } from '../history/steps.js';
import { Tally } from '../row.js';

const MAX_HISTORY_BYTES = 60_000;
const LAYOUTS = ['--width=50', '--width=120', '--no-wrap'];

function gnu(program: string, options: string[], input: Uint8Array): Buffer {
  const { status, stdout, stderr } = run(gnuProgram(program), options, { input });
  if (status !== 0) throw new Error(`${program} refuses the file: ${stderr}`);
  return stdout;
}

function readWithGnu(bytes: Uint8Array): Catalog {
  const input = Buffer.from(
    Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n'),
    'latin1',
  );
  const catalog = parsePo(gnu('msgconv', ['--to-code=UTF-8', '--force-po'], input));
  // GNU's tools drop an obsolete entry whose first form is empty, with the comments that we keep.
  for (const entry of parsePo(bytes).entries) {
    if (entry.obsolete && !entry.msgstr[0]) catalog.add(entry);
  }
  return catalog;
}

function historyFault(file: string, seed: number): string | undefined {
  const original = readFileSync(file);
  try {
    return findFault(original, randomHistory(original, new Dice(seed)), readWithGnu);
  } catch (error) {
    return String(error);
  }
}

/** The file after an update in which every line number is greater by `distance`. */
function shifted(bytes: Uint8Array, distance: number, gnuVersion: GnuVersion): Buffer {
  const catalog = parsePo(bytes);
  const shift = (reference: string): string =>
    reference.replace(/(?<=:)\d+$/, (line) => String(Number(line) + distance));
  const messages = messagesOf(catalog).map((message) => ({
    ...message,
    references: message.references?.map(shift),
  }));
  updateCatalog(catalog, templateOf(messages));
  return Buffer.from(encodePo(catalog, { gnuVersion }));
}

const withoutReferences = (bytes: Buffer): string =>
  bytes.toString('latin1').replace(/^#:.*\r?\n/gm, '');

export default againstEachGnu(({ gnuVersion }) => {
  enableLegacyCharsets();
  const histories = new Tally('a random history loses nothing, and the right template undoes it');
  const moved = new Tally('moving every reference changes only #: lines, as found and at 3 widths');
  const wrapped = new Tally("moved references follow the file's own width, as msgcat wraps them");
  const files = filesUnder(shared('corpus'), /\.po$/).filter(
    (file) => run(gnuProgram('msgconv'), ['--to-code=UTF-8', file]).status === 0,
  );

  for (const [index, file] of files.entries()) {
    if (statSync(file).size < MAX_HISTORY_BYTES) {
      const fault = historyFault(file, index);
      histories.record(!fault, `${shortName(file)}: ${fault}`);
    }
    if (!/^#:.*:\d/m.test(readFileSync(file, 'latin1'))) continue;
    for (const layout of [undefined, ...LAYOUTS]) {
      const laidOut = layout
        ? gnu('msgcat', [layout, '-'], readWithLineFeeds(file))
        : readFileSync(file);
      // The first update may tidy, as msgmerge does: it drops the `#|` lines of reviewed entries.
      const before = shifted(laidOut, 0, gnuVersion);
      const after = shifted(before, 1000, gnuVersion);
      const subject = `${shortName(file)} ${layout ?? 'as found'}`;
      const onlyReferences = withoutReferences(after) === withoutReferences(before);
      moved.record(onlyReferences && !after.equals(before), subject);
      if (layout !== LAYOUTS[0]) continue;
      const referencesOf = (bytes: Buffer): string =>
        String(bytes.toString('latin1').match(/^#:.*/gm));
      wrapped.record(
        referencesOf(after) === referencesOf(gnu('msgcat', [layout!, '-'], after)),
        subject,
      );
    }
  }
  return [histories, moved, wrapped];
});

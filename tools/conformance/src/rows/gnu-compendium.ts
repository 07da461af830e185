// `po --update --compendium` against msgmerge.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { encodePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { scratch } from '../environment.js';
import { readWithLineFeeds, shortName } from '../gnu/blocks.js';
import { Comparison, corpusPairs, isSmall } from '../gnu/update-trial.js';
import { type RowSource, Tally } from '../row.js';

/** A third of the catalog's entries stay, a third are emptied, and the compendium is the whole. */
function thinnedOut(file: string): string {
  const catalog = readCatalog(file);
  const dropped = new Set<unknown>(catalog.entries.filter((_, index) => index % 3 === 0));
  for (const entry of catalog.entries.filter((_, index) => index % 3 === 1)) {
    Object.assign(entry, { comments: [], previous: undefined, fuzzy: false });
    entry.msgstr.fill('');
  }
  catalog.setItems(catalog.items.filter((item) => !dropped.has(item)));
  const path = join(scratch(), basename(file));
  writeFileSync(path, encodePo(catalog));
  return path;
}

function withLineFeeds(file: string): string {
  const path = join(scratch(), basename(file));
  writeFileSync(path, readWithLineFeeds(file));
  return path;
}

export default (() => {
  const compendium = new Comparison(
    'po --update --compendium gives the active entries of msgmerge',
    0.99,
  );
  const stable = new Tally('a second po --update --compendium changes nothing');
  const pairs = corpusPairs().filter(isSmall);
  for (const [file, origin] of pairs.filter((_, index) => index % 6 === 1)) {
    const options = [`--compendium=${withLineFeeds(file)}`];
    stable.record(compendium.add([thinnedOut(file), origin], options).isStable(), shortName(file));
  }
  return [...compendium.rows, stable];
}) satisfies RowSource;

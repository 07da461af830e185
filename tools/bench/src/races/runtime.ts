import { readFileSync } from 'node:fs';
import { type Entry, parsePo } from '@lexipo/core';
import { CompactTable } from '@lexipo/lexicon';
import { catalogTranslator, Domain } from '@lexipo/translator';
import * as gettextParser from 'gettext-parser';
import Tannin from 'tannin';
import type { Inputs } from '../inputs.js';
import { type Contender, contender, median, type Result, runRace } from '../race.js';

const LOOKUPS = 200_000;
const COPIES_WEIGHED = 5;
const OTHER_LOCALES =
  'ar bg ca cs da el es et fi fr he hu id it ja ko lt nb nl pl pt pt_BR ro ru sk sv tr uk vi zh_CN';

/** Property keys are interned, like the string literals that a program passes. */
const asLiteral = (text: string): string => Object.keys({ [text]: 0 })[0]!;

/** The msgids in a fixed, scattered order, repeated to fill one run. */
function askedFor(entries: readonly Entry[]): string[] {
  if (entries.length === 0) throw new Error('the main file needs singular and plural messages');
  const msgids = entries.map(({ msgid }) => asLiteral(msgid));
  return Array.from({ length: LOOKUPS }, (_, turn) => msgids[(turn * 7919) % msgids.length]!);
}

function lookUpRaces(bytes: Buffer): Result[] {
  const catalog = parsePo(bytes);
  const usable = catalog.entries.filter(
    (entry) =>
      !entry.fuzzy && !entry.obsolete && entry.msgctxt === undefined && entry.msgstr.every(Boolean),
  );
  const domain = new Domain('bench').configure({ translator: catalogTranslator({ xx: catalog }) });
  const { __, __n } = domain.forLocale('xx');
  // A reader who lacks their first choice makes the domain watch all its catalogs for a new one.
  const others = OTHER_LOCALES.split(' ').map((locale) => [locale, { elements: [] }]);
  const translator = catalogTranslator({ ...Object.fromEntries(others), de: catalog });
  const { __: inAustria } = new Domain('bench').configure({ translator }).forLocale('de-AT');
  const messages = Object.fromEntries(usable.map(({ msgid, msgstr }) => [msgid, msgstr]));
  const header = { plural_forms: catalog.header.pluralForms ?? 'nplurals=2; plural=n != 1;' };
  // Through JSON, as tannin's users load it.
  const tannin = new Tannin(JSON.parse(JSON.stringify({ bench: { ...messages, '': header } })));

  const singulars = askedFor(usable.filter((entry) => entry.msgidPlural === undefined));
  const plurals = askedFor(usable.filter((entry) => entry.msgidPlural !== undefined));
  const missing = singulars.map((msgid) => asLiteral(`New: ${msgid}`));
  const texts = new Array<string>(LOOKUPS).fill('');
  // Each contender has a loop of its own, so that no call site is shared between them.
  const looping = (name: string, run: () => void): Contender =>
    contender({ name, prepare: () => texts.fill(''), run, messages: () => texts.join('\n') });
  // Most counts are small, and every eighth is not.
  const countAt = (turn: number): number => (turn % 8 ? turn % 30 : turn);

  return [
    ...runRace({
      work: 'Look up a singular',
      operations: LOOKUPS,
      rounds: 45,
      contenders: [
        looping('lexipo', () => {
          for (let i = 0; i < LOOKUPS; i++) texts[i] = __(singulars[i]!);
        }),
        looping('tannin', () => {
          for (let i = 0; i < LOOKUPS; i++)
            texts[i] = tannin.dcnpgettext('bench', undefined, singulars[i]!);
        }),
      ],
    }),
    ...runRace({
      work: 'Show an untranslated message',
      operations: LOOKUPS,
      rounds: 45,
      contenders: [
        looping('lexipo', () => {
          for (let i = 0; i < LOOKUPS; i++) texts[i] = __(missing[i]!);
        }),
        looping('tannin', () => {
          for (let i = 0; i < LOOKUPS; i++)
            texts[i] = tannin.dcnpgettext('bench', undefined, missing[i]!);
        }),
      ],
    }),
    ...runRace({
      work: 'Show an untranslated message, `de` serving `de-AT`',
      operations: LOOKUPS,
      rounds: 45,
      contenders: [
        looping('lexipo', () => {
          for (let i = 0; i < LOOKUPS; i++) texts[i] = inAustria(missing[i]!);
        }),
        looping('tannin', () => {
          for (let i = 0; i < LOOKUPS; i++)
            texts[i] = tannin.dcnpgettext('bench', undefined, missing[i]!);
        }),
      ],
    }),
    ...runRace({
      work: 'Look up a plural',
      operations: LOOKUPS,
      rounds: 45,
      contenders: [
        looping('lexipo', () => {
          for (let i = 0; i < LOOKUPS; i++) texts[i] = __n(plurals[i]!, 'many', countAt(i));
        }),
        looping('tannin', () => {
          for (let i = 0; i < LOOKUPS; i++)
            texts[i] = tannin.dcnpgettext('bench', undefined, plurals[i]!, 'many', countAt(i));
        }),
      ],
    }),
  ];
}

function usedMemory(): number {
  if (!globalThis.gc) throw new Error('weighing the heap needs node --expose-gc');
  // The engine remembers the subject of the last match, which may be a whole file.
  /./.test('x');
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The megabytes that one result holds. Only one lives at a time, as copies would share keys. */
function weigh(load: () => unknown): number {
  const weights = Array.from({ length: COPIES_WEIGHED }, () => {
    const held = [load()];
    const withResult = usedMemory();
    held.pop();
    return (withResult - usedMemory()) / 1e6;
  });
  return median(weights);
}

export async function runtimeRaces({ mainFile }: Inputs): Promise<Result[]> {
  // React and Lingui do extra checks otherwise, which a deployed program does not pay for.
  process.env.NODE_ENV = 'production';
  const { bundleSize, fillingRaces } = await import('./runtime-filling.js');
  const { pageWeights } = await import('./page-weight.js');
  const bytes = readFileSync(mainFile);
  // First, while nothing else has interned these msgids.
  const heap: Result = {
    work: 'Heap held by a compact table',
    peer: 'gettext-parser',
    ours: weigh(() => new CompactTable(parsePo(bytes))),
    theirs: weigh(() => gettextParser.po.parse(bytes)),
    unit: 'MB',
  };
  return [
    ...lookUpRaces(bytes),
    ...fillingRaces(),
    heap,
    await bundleSize(),
    ...(await pageWeights(bytes)),
  ];
}

// Catalogs full of right and wrong placeholders: real files hold too few faults to test a checker.
import { readFileSync } from 'node:fs';
import {
  Catalog,
  type Entry,
  type EntryInit,
  parsePo,
  pluralFormsFor,
  stringifyPo,
} from '@lexipo/core';
import { filesUnder, shared } from '../environment.js';

const PRINTF =
  '%s|%d|%i|%u|%x|%f|%c|%%|%|%5s|%-5d|%.2f|%1$s|%2$s|%1$d|%2$d|%0$s|%ld|% d|%y|%*d|%05d';

export const DIALECT_SAMPLES: Record<string, string> = {
  'c-format': `${PRINTF}|%lu|%lld|%Lf|%zu|%hhd|%m|%p|%ls|%S|%.*s|%1$*2$d|%<PRIu64>|%<PRIuMAX>|%ju|%'d`,
  'perl-format': `${PRINTF}|%vd|%*vd|%D|%b|%lld|%qd|%lf|%_|%1$*2$d|%.*s`,
  'php-format': `${PRINTF}|%'x5s|%b|%e|%+d|%.s`,
  'javascript-format': `${PRINTF}|%j|%b|%o|%+d`,
  'python-format': `${PRINTF}|%r|%.0s|%(a)s|%(a)d|%(a)r|%(b)s|%(a).2f|%(a|%(a)|%(b)05d`,
  'python-brace-format': '{a}|{b}|{0}|{1}|{a.b}|{a[0]}|{{|}}|{{a}}|{c:d}|{d:>5}',
  'perl-brace-format': '{a}|{b}|{_count}|{0}|{|}|{{a}}|{ a}',
};

const ENTRIES_PER_DIALECT = 6000;

/** Park and Miller's generator: the same samples on every run. */
function seededPicker(): <Value>(values: readonly Value[]) => Value {
  let state = 1;
  return (values) => {
    state = (state * 48_271) % 2_147_483_647;
    return values[state % values.length]!;
  };
}

function catalogText(entries: readonly EntryInit[]): string {
  const catalog = new Catalog({ charset: 'UTF-8' });
  catalog.header.pluralForms = pluralFormsFor('pl');
  for (const [index, entry] of entries.entries()) catalog.add({ ...entry, msgctxt: `${index}` });
  return stringifyPo(catalog);
}

export function sampleTranslations(flag: string): string {
  const pick = seededPicker();
  const samples = DIALECT_SAMPLES[flag]!.split('|');
  const entries = Array.from({ length: ENTRIES_PER_DIALECT }, (_, index): EntryInit => {
    const [a, b, other] = [pick(samples), pick(samples), pick(samples)];
    const msgid = pick([`;${a};`, `;${a};${b};`]);
    const variant = pick([
      `;${a};`,
      `;${other};`,
      `;${b};${a};`,
      `;${a};${other};`,
      ';',
      `${msgid}${other};`,
    ]);
    if (index % 3 > 0) return { flags: [flag], msgid, msgstr: variant };
    const msgstr = [msgid, msgid, msgid].with(pick([0, 0, 1]), variant);
    return { flags: [flag], msgid: 'one', msgidPlural: msgid, msgstr };
  });
  return catalogText(entries);
}

function hasPlaceholders({ flags, msgidPlural, translated, fuzzy, obsolete }: Entry): boolean {
  const isChecked = flags.some((flag) => Object.hasOwn(DIALECT_SAMPLES, flag));
  const hasOtherFormat = flags.some(
    (flag) => flag.endsWith('-format') && !Object.hasOwn(DIALECT_SAMPLES, flag),
  );
  return (
    isChecked && !hasOtherFormat && translated && !fuzzy && !obsolete && msgidPlural === undefined
  );
}

function entriesOf(file: string): readonly Entry[] {
  try {
    return parsePo(readFileSync(file)).entries;
  } catch {
    return [];
  }
}

/** The corpus's format strings, each with one character in or near a placeholder mistyped. */
export function damagedTranslations(): string {
  const pick = seededPicker();
  const originals = filesUnder(shared('corpus'), /\.po$/i)
    .flatMap(entriesOf)
    .filter(hasPlaceholders);
  const entries = originals.map(({ msgid, msgstr, flags }): EntryInit => {
    const characters = [...msgstr[0]!];
    const starts = characters.flatMap((character, index) =>
      '%{'.includes(character) ? index : [],
    );
    characters[(pick(starts) ?? 0) + pick([0, 1, 1, 2, 3])] = pick([
      '',
      '',
      ' ',
      's',
      'd',
      'l',
      '%',
      '\n',
    ]);
    return { msgid, flags, msgstr: characters.join('') };
  });
  return catalogText(entries);
}

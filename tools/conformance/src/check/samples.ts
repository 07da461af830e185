// Catalogs full of right and wrong placeholders: real files hold too few faults to test a checker.
import { Catalog, type Entry, type EntryInit, pluralFormsFor, stringifyPo } from '@lexipo/core';
import { corpusCatalogs, isInService } from './corpus.js';
import { seededPicker } from './random.js';

const PRINTF =
  '%s|%d|%i|%u|%x|%f|%c|%%|%|%5s|%-5d|%.2f|%1$s|%2$s|%1$d|%2$d|%0$s|%ld|% d|%y|%*d|%05d';

/** Placeholders, right and wrong, on which GNU gettext and the language agree. */
export const DIALECT_SAMPLES: Record<string, string> = {
  'c-format': `${PRINTF}|%lu|%lld|%Lf|%zu|%hhd|%m|%p|%ls|%S|%.*s|%1$*2$d|%<PRIu64>|%<PRIuMAX>|%ju|%'d|%b|%w32d|%wf8u|%hs`,
  'c++-format':
    '{}|{0}|{1}|{:d}|{:x}|{:c}|{:s}|{:.2f}|{:.2}|{:+}|{:L}|{:p}|{:*>5}|{:{}}|{0:d}|{0:s}|{1:{0}}|{{|}}|{|}|{a}|{:.2d}',
  'perl-format': `${PRINTF}|%vd|%*vd|%D|%b|%lld|%qd|%_|%1$*2$d|%.*s`,
  'php-format': `${PRINTF.replace('|%*d', '')}|%'x5s|%b|%e`,
  'javascript-format': `${PRINTF}|%j|%b|%o|%+d`,
  'python-format': `${PRINTF}|%r|%.0s|%(a)s|%(a)d|%(a)r|%(b)s|%(a).2f|%(a|%(a)|%(b)05d`,
  'python-brace-format': '{a}|{b}|{0}|{1}|{a.b}|{a[0]}|{{|{{a}}|{c:d}|{d:>5}|{',
  'qt-format': '%1|%2|%3|%L1|%L2|%01|%10|%0|%|%%|%n|%s|%100',
  'qt-plural-format': '%n|%Ln|%1|%|%%n|%L',
  'sh-format': '$a|$b|${a}|${b}|$|$1|${a:-x}|${a|$$|$é|${}|$_|$(a)',
  'tcl-format': `${PRINTF}|%hd|%lu|%e|%1$*d`,
  'java-format':
    "{0}|{1}|{2}|{0,number}|{0,date}|{0,number,#.##}|{0,number,x}|{0,choice,0#{1}}|'|''|'{0}'|{|}|{a}|{0, number}",
  'csharp-format': '{0}|{1}|{2}|{0,5}|{0,-5}|{0:N2}|{1,5:x}|{{|}}|{|}|{a}|{0 }|{{0}}',
  'ruby-format': '%s|%d|%x|%f|%c|%%|%|%5s|%y|%*d|%{a}|%{b}|%<a>s|%<a>d|%<b>5.2f|%5{a}|%{a',
};

/** Those on which they differ. The language decides about errors, and GNU's refusal is a warning. */
export const DISPUTED_SAMPLES: Record<string, string> = {
  'c-format': '%f|%x|%s|%lf|%B|%Hf|%<PRIb32>',
  'perl-format': '%d|%f|%x|%lf|%a|%B|%zd|%hhd|%vd|%v02x',
  'php-format': '%d|%s|%f|%+d|%.s|%*d|%.*f',
  'python-format': '%s|%f|%a|%F|%(a)s|%(a)a',
  'python-brace-format': '{a}|{b}|{a!r}|{a:s}|{a:,}|{a:%Y}|{é}|{a:naam}',
  'perl-brace-format': '{a}|{b}|{_count}|{0}|{|}|{{a}}|{ a}|{a%d}|{a.b}',
  'tcl-format': '%d|%x|%lld|%b',
  'ruby-format': '%s|%d|%1$s|%2$s|%2$d',
};

const ENTRIES_PER_DIALECT = 3000;

function catalogText(entries: readonly EntryInit[]): string {
  const catalog = new Catalog({ charset: 'UTF-8' });
  catalog.header.pluralForms = pluralFormsFor('pl');
  for (const [index, entry] of entries.entries()) catalog.add({ ...entry, msgctxt: `${index}` });
  return stringifyPo(catalog);
}

export function sampleTranslations(flag: string, placeholders: string): string {
  const pick = seededPicker();
  const samples = placeholders.split('|');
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

function hasPlaceholders(entry: Entry): boolean {
  const formats = entry.flags.filter((flag) => flag.endsWith('-format'));
  const areChecked = formats.every((flag) => Object.hasOwn(DIALECT_SAMPLES, flag));
  return formats.length > 0 && areChecked && isInService(entry) && entry.msgidPlural === undefined;
}

/** The corpus's format strings, each with one character in or near a placeholder mistyped. */
export function damagedTranslations(): string {
  const pick = seededPicker();
  const originals = corpusCatalogs()
    .flatMap(({ entries }) => entries)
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

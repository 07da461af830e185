// The corpus at run time, against GNU's msgfmt and the C library's ngettext.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Catalog, compileMo, parsePo, pluralRuleOf, stringifyJson } from '@lexipo/core';
import { Domain } from '@lexipo/translator';
import { directoryTranslator } from '@lexipo/translator/node';
import { LexipoError } from '@lexipo/utils';
import { filesUnder, run, scratch, shared } from '../environment.js';
import { againstEachGnu } from '../gnu/versions.js';
import { type Row, Tally } from '../row.js';

type Question = [msgid: string, count: number, msgctxt?: string];

const COUNTS = [...Array(1001).keys()];
/** Between them, these reach every form of every language. */
const FEW_COUNTS = [0, 1, 2, 3, 5, 11, 21, 100];
const UNTRANSLATED = '?';

const ASK = `
  use POSIX 'setlocale', 'LC_ALL';
  use Locale::gettext qw(bindtextdomain bind_textdomain_codeset dngettext);
  setlocale(LC_ALL, ''); bindtextdomain('d', shift); bind_textdomain_codeset('d', 'UTF-8');
  $/ = "\\0";
  while (defined(my $key = <STDIN>)) {
    chomp($key, my $count = <STDIN>);
    print dngettext('d', $key, '${UNTRANSLATED}', $count), "\\0";
  }`;

function place(directory: string, name: string, contents: string | Uint8Array): string {
  const path = join(directory, 'xx', 'LC_MESSAGES', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return directory;
}

function askGnu(directory: string, questions: Question[]): string[] {
  const input = questions
    .map(
      ([msgid, n, msgctxt]) => `${msgctxt === undefined ? '' : `${msgctxt}\x04`}${msgid}\0${n}\0`,
    )
    .join('');
  const { status, stdout, stderr } = run('perl', ['-e', ASK, directory], {
    input,
    env: { LANGUAGE: 'xx' },
  });
  if (status !== 0) throw new Error(stderr);
  return stdout.toString().split('\0');
}

function readable(path: string): Catalog | undefined {
  try {
    return parsePo(readFileSync(path));
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    return undefined;
  }
}

/** A file whose bytes contradict its charset is not converted, so it is served from PO and MO only. */
function jsonOf(catalog: Catalog): string | undefined {
  try {
    return stringifyJson(catalog);
  } catch (error) {
    if (error instanceof LexipoError && error.code === 'charset-contradicted') return undefined;
    throw error;
  }
}

function pluralRow(headers: Set<string>, work: string): Row {
  const tally = new Tally("each distinct Plural-Forms gives GNU's form for 0 to 1000");
  const msgstr = COUNTS.slice(0, 20).map(String);
  for (const header of headers) {
    const catalog = new Catalog({ header: { 'Plural-Forms': header }, charset: 'UTF-8' });
    catalog.add({ msgid: 'one', msgidPlural: 'many', msgstr });
    const gnu = askGnu(
      place(work, 'd.mo', compileMo(catalog)),
      COUNTS.map((n) => ['one', n]),
    );
    const { index } = pluralRuleOf(header);
    const wrong = COUNTS.find((n) => `${index(n)}` !== gnu[n]);
    tally.record(wrong === undefined, `${header}: GNU has form ${gnu[wrong!]} for ${wrong}`);
  }
  return tally;
}

function runtimeCorpus(): Row[] {
  const served = new Tally(
    "each translated entry is served from PO, MO and JSON as by GNU's ngettext",
  );
  const headers = new Set<string>();
  const work = scratch();
  for (const path of filesUnder(shared('corpus'), /\.pot?$/i)) {
    const catalog = readable(path);
    if (!catalog) continue;
    if (catalog.header.pluralForms) headers.add(catalog.header.pluralForms);
    const entries = catalog.entries.filter((one) => one.msgstr[0] && !one.fuzzy && !one.obsolete);
    if (entries.length === 0) continue;
    // Where msgfmt refuses the file, as it does a BOM, our compiler steps in.
    const msgfmt = run('msgfmt', ['-o', '-', path]);
    const directories = [
      place(join(work, 'mo'), 'd.mo', msgfmt.status === 0 ? msgfmt.stdout : compileMo(catalog)),
      place(join(work, 'po'), 'd.po', readFileSync(path)),
    ];
    const json = jsonOf(catalog);
    if (json) directories.push(place(join(work, 'json'), 'd.json', json));
    const ours = directories.map((directory) =>
      new Domain('d')
        .configure({ translator: directoryTranslator(directory), onDiagnostic: () => {} })
        .forLocale('xx'),
    );
    const questions = entries.map(({ msgid, msgidPlural, msgctxt }) =>
      (msgidPlural === undefined ? [1] : FEW_COUNTS).map((n): Question => [msgid, n, msgctxt]),
    );
    const gnu = askGnu(directories[0]!, questions.flat()).values();
    const rule = pluralRuleOf(catalog.header.pluralForms);
    for (const [index, asked] of questions.entries()) {
      const { msgstr } = entries[index]!;
      const faults = asked.flatMap(([msgid, count, msgctxt]) => {
        const answer = gnu.next().value;
        let expected = answer;
        // The C library expands macros such as <PRIu64>, so for those the file itself judges.
        if (`${msgid}${msgstr}`.includes('<PRI'))
          expected = msgstr[asked.length > 1 ? rule.index(count) : 0];
        const texts = ours.map((t) => t.translate({ msgid, msgctxt, count, plural: UNTRANSLATED }));
        // Since 0.22, msgfmt also stores an expanded copy, which a msgid without a macro finds first.
        const isCopy = !msgid.includes('<PRI') && texts[0] === answer;
        const judged = isCopy ? texts.slice(1) : texts;
        return judged.every((text) => text === expected) ? [] : [{ msgid, count, expected, texts }];
      });
      served.record(
        faults.length === 0,
        `${relative(shared(), path)}: ${JSON.stringify(faults[0])}`,
      );
    }
  }
  return [pluralRow(headers, work), served];
}

export default againstEachGnu(runtimeCorpus);

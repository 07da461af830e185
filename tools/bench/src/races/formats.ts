import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Catalog, compileMo, encodePo, parseMo, parsePo, stringifyPo } from '@lexipo/core';
import * as gettextParser from 'gettext-parser';
import pofile from 'pofile';
import * as pofileTs from 'pofile-ts';
import { type Inputs, isSoundUtf8 } from '../inputs.js';
import { type Contender, contender, type Result, runRace } from '../race.js';

interface Message {
  msgid: string;
  msgstr: string[];
  obsolete?: boolean;
}

const flatten = ({ translations }: gettextParser.Table): Message[] =>
  Object.values(translations).flatMap((context) => Object.values(context));

function summary(messages: readonly Message[]): string {
  const active = messages.filter(({ msgid, obsolete }) => msgid !== '' && !obsolete);
  return active
    .map(({ msgid, msgstr }) => JSON.stringify([msgid, msgstr]))
    .sort()
    .join('\n');
}

/** Touches a character of every string, so that lazy parsing and ropes are paid for. */
function reader(name: string, parse: () => readonly Message[]): Contender {
  const run = (): [readonly Message[], number] => {
    const messages = parse();
    let checksum = 0;
    for (const { msgid, msgstr } of messages) {
      checksum += msgid.codePointAt(0) ?? 0;
      for (const form of msgstr) checksum += form.codePointAt(0) ?? 0;
    }
    return [messages, checksum];
  };
  return contender({ name, run, messages: ([messages]) => summary(messages) });
}

function writer(
  name: string,
  write: () => string | Uint8Array,
  read: (output: never) => Catalog,
): Contender {
  const run = (): string | Uint8Array => {
    const output = write();
    // A string that is still a rope has not been written yet.
    if (typeof output === 'string') output.codePointAt(output.length >> 1);
    return output;
  };
  return contender({ name, run, messages: (output) => summary(read(output as never).entries) });
}

/** A floor for any parser: finds each line and cuts out its string, and checks nothing. */
function bareScan(text: string): string[] {
  const strings: string[] = [];
  for (
    let start = 0, end = text.indexOf('\n');
    end >= 0;
    start = end + 1, end = text.indexOf('\n', start)
  ) {
    if (end > start && text[start] !== '#')
      strings.push(text.slice(text.indexOf('"', start) + 1, end - 1));
  }
  return strings;
}

function parsing(text: string): Result[] {
  const contenders = [
    reader('lexipo', () => parsePo(text).entries),
    reader('pofile-ts', () => pofileTs.parsePo(text).items),
    reader('gettext-parser', () => flatten(gettextParser.po.parse(text))),
    reader('pofile', () => pofile.parse(text).items),
    { name: 'a bare `indexOf` scan', run: () => bareScan(text) },
  ];
  return runRace({ work: 'Parse PO text', contenders, rounds: 45 });
}

interface Annotated extends Message {
  comments: string[];
  extractedComments: string[];
  references: string[];
}

const PROJECTS = 12;
/** gettext-parser does not store system-dependent strings expanded as well. */
const WITHOUT_COPIES = { redundancy: false };

/** The largest file of each project that has a large one. Their layouts and scripts differ. */
function textsOfProjects(files: readonly string[]): string[] {
  const texts = new Map<string, string>();
  for (const file of files.toSorted((a, b) => statSync(b).size - statSync(a).size)) {
    if (texts.size === PROJECTS) break;
    if (texts.has(dirname(file)) || !isSoundUtf8(file)) continue;
    const text = readFileSync(file, 'utf8');
    // A file that the peer misreads would be no race.
    const agree = summary(parsePo(text).entries) === summary(pofileTs.parsePo(text).items);
    if (agree) texts.set(dirname(file), text);
  }
  return [...texts.values()];
}

const touch = (strings: readonly string[]): number => {
  let checksum = 0;
  for (const text of strings) checksum += text.codePointAt(0) ?? 0;
  return checksum;
};

function parsingProjects(files: readonly string[]): Result[] {
  const texts = textsOfProjects(files);
  const parsers: Record<string, (text: string) => readonly Annotated[]> = {
    lexipo: (text) => parsePo(text).entries,
    'pofile-ts': (text) => pofileTs.parsePo(text).items,
  };
  const race = (work: string, readsComments: boolean): Result[] => {
    const contenders = Object.entries(parsers).map(([name, parse]) => {
      const run = (): number => {
        let checksum = 0;
        for (const text of texts) {
          for (const entry of parse(text)) {
            checksum += (entry.msgid.codePointAt(0) ?? 0) + touch(entry.msgstr);
            if (!readsComments) continue;
            checksum += touch(entry.comments) + touch(entry.extractedComments);
            checksum += touch(entry.references);
          }
        }
        return checksum;
      };
      return { name, run };
    });
    return runRace({ work, contenders });
  };
  return [
    ...race(`Parse PO text, a file each of ${texts.length} projects`, false),
    ...race('The same, and read every comment and reference', true),
  ];
}

function writingOneChange(text: string): Result[] {
  const catalog = parsePo(text);
  const file = pofileTs.parsePo(text);
  const middle = catalog.entries.length >> 1;
  for (const entry of [catalog.entries[middle], file.items[middle]]) entry!.msgstr[0] = 'changed';
  const asBytes = [
    writer('lexipo', () => encodePo(catalog), parsePo),
    writer('pofile-ts', () => Buffer.from(pofileTs.stringifyPo(file)), parsePo),
  ];
  // The floor: one flat string of this size, which mostly costs the fresh memory that it needs.
  const copy = (): unknown => `${text.slice(0, middle)}.${text.slice(middle)}`.codePointAt(0);
  const asText = [
    writer('lexipo', () => stringifyPo(catalog), parsePo),
    writer('pofile-ts', () => pofileTs.stringifyPo(file), parsePo),
    { name: 'a bare copy of the text', run: copy },
  ];
  const work = 'Write after changing one entry';
  return [
    ...runRace({ work: `${work}, as bytes`, contenders: asBytes, rounds: 45 }),
    ...runRace({ work: `${work}, as one flat string`, contenders: asText, rounds: 45 }),
  ];
}

export function formatRaces({ mainFile, files }: Inputs): Result[] {
  const text = readFileSync(mainFile, 'utf8');
  const [catalog, table] = [parsePo(text), gettextParser.po.parse(text)];
  const mo = Buffer.from(compileMo(catalog, WITHOUT_COPIES));
  // gettext-parser compiles fuzzy entries and cannot read system-dependent ones.
  const compiled = parsePo(stringifyPo(parseMo(mo)).replace(/^#, c-format\n/gm, ''));
  const plainMo = Buffer.from(compileMo(compiled));
  const served = parsePo(text);
  served.setItems(
    served.items.filter((item) => item === served.headerEntry || !('fuzzy' in item && item.fuzzy)),
  );
  const servedTable = gettextParser.po.parse(stringifyPo(served));
  return [
    ...parsing(text),
    ...parsingProjects(files),
    ...writingOneChange(text),
    ...runRace({
      work: 'Write everything anew, wrapped',
      contenders: [
        writer('lexipo', () => encodePo(catalog, { reformat: true }), parsePo),
        writer('gettext-parser', () => gettextParser.po.compile(table), parsePo),
      ],
    }),
    ...runRace({
      work: 'Compile MO',
      contenders: [
        writer('lexipo', () => compileMo(served, WITHOUT_COPIES), parseMo),
        writer('gettext-parser', () => gettextParser.mo.compile(servedTable), parseMo),
      ],
    }),
    ...runRace({
      work: 'Read MO',
      contenders: [
        reader('lexipo', () => parseMo(plainMo).entries),
        reader('gettext-parser', () => flatten(gettextParser.mo.parse(plainMo))),
      ],
    }),
  ];
}

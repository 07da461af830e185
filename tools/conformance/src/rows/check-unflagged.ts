// The check on the corpus with its format flags removed: what it finds, and how often it cries wolf.
import { Catalog, checkCatalog, type Entry, parsePo, stringifyPo } from '@lexipo/core';
import { corpusCatalogs, isInService, linesOf } from '../check/corpus.js';
import { PLANTED_STYLES, type PlantedStyle, plantFault } from '../check/planted.js';
import { type Picker, seededPicker } from '../check/random.js';
import { type Row, type RowSource, Tally } from '../row.js';

const PYTHON_NAME = /%\((\w+)\)[sd]/g;

interface Message {
  msgid: string;
  msgidPlural: string | undefined;
  msgstr: string[];
}

/** The first placeholder or markup alarm for each message, in a catalog of these alone. */
function alarmsFor(messages: readonly Message[], { header }: Catalog): (string | undefined)[] {
  const catalog = new Catalog({ charset: 'UTF-8' });
  catalog.header.pluralForms = header.pluralForms;
  for (const [index, message] of messages.entries()) {
    catalog.add({ ...message, msgctxt: `${index}` });
  }
  const written = parsePo(stringifyPo(catalog, { wrap: false }));
  const alarms = checkCatalog(written).filter(({ code }) => /^check-(format|markup)/.test(code));
  const byLine = new Map(alarms.map(({ line, message }) => [line, message]));
  return written.entries.map((entry) =>
    linesOf(entry)
      .map((line) => byLine.get(line))
      .find(Boolean),
  );
}

function withoutFlags(entry: Entry): Message {
  const { msgid, msgidPlural, msgstr } = entry;
  return { msgid, msgidPlural, msgstr: msgstr.map((text) => (isInService(entry) ? text : '')) };
}

function respelt({ msgid, msgidPlural, msgstr }: Message, respelling: string): Message {
  const respell = (text: string): string => text.replace(PYTHON_NAME, respelling);
  return {
    msgid: respell(msgid),
    msgidPlural: msgidPlural && respell(msgidPlural),
    msgstr: msgstr.map(respell),
  };
}

/** The last form of a plural gets the fault, since the first may well spell its number out. */
function damaged(message: Message, style: PlantedStyle, pick: Picker): Message {
  const { msgid, msgidPlural, msgstr } = message;
  const text = plantFault(style, msgidPlural ?? msgid, msgstr.at(-1)!, pick);
  return text ? { ...message, msgstr: msgstr.with(-1, text) } : message;
}

export default ((): Row[] => {
  const pick = seededPicker();
  const quiet = new Tally('without flags, real translations raise no placeholder alarm', 0.998);
  const foundInAll = new Tally('without flags, a fault planted in any style is found', 0.99);
  const found = PLANTED_STYLES.map(
    ({ name }) => new Tally(`without flags, a fault planted in ${name} is found`, 0.95),
  );
  for (const catalog of corpusCatalogs()) {
    const messages = catalog.entries.filter((entry) => !entry.obsolete).map(withoutFlags);
    const alarms = alarmsFor(messages, catalog);
    const describe = (message: Message): string =>
      `${catalog.filename}: ${JSON.stringify([message.msgidPlural ?? message.msgid, ...message.msgstr])}`;
    for (const [index, message] of messages.entries()) {
      const alarm = alarms[index];
      if (message.msgstr[0]) quiet.record(!alarm, alarm ? `${describe(message)}: ${alarm}` : '');
    }
    // A msgid without any of these signs tells the check nothing about the others.
    const sound = messages.filter(({ msgid, msgidPlural }, index) => {
      return !alarms[index] && /[%${<]/.test(msgidPlural ?? msgid);
    });
    for (const [row, style] of PLANTED_STYLES.entries()) {
      const { respelling } = style;
      const before = respelling ? sound.map((message) => respelt(message, respelling)) : sound;
      const after = before.map((message) => damaged(message, style, pick));
      if (after.every((message, index) => message === before[index])) continue;
      for (const [index, alarm] of alarmsFor(after, catalog).entries()) {
        const message = after[index];
        if (!message || message === before[index]) continue;
        for (const tally of [found[row], foundInAll]) tally?.record(!!alarm, describe(message));
      }
    }
  }
  return [...found, foundInAll, quiet];
}) satisfies RowSource;

// Random histories of ordinary commands on one catalog, from bytes to bytes.
import {
  Catalog,
  Entry,
  type EntryInit,
  encodeCatalog,
  encodePo,
  mergeCatalog,
  parseCatalog,
  parsePo,
  syncCatalog,
  tidyCatalog,
  updateCatalog,
  widenCharset,
} from '@lexipo/core';
import { mergeMessages } from '@lexipo/extract';

/** A seeded source of choices. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
  }

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    return Math.floor(((this.#state >>> 8) / 2 ** 24) * limit);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!;
  }
}

export interface Step {
  name: string;
  /** The messages that it brings the catalog in line with. */
  messages: readonly EntryInit[];
  /** Changes the catalog and gives its bytes, or throws. */
  apply(catalog: Catalog): Uint8Array;
}

/** The messages of the right template for a catalog. */
export function messagesOf(catalog: Catalog): EntryInit[] {
  return catalog.entries
    .filter((entry) => !entry.obsolete)
    .map(({ msgctxt, msgid, msgidPlural, references, extractedComments, flags }) => {
      const sourceFlags = flags.filter((flag) => flag !== 'fuzzy');
      return { msgctxt, msgid, msgidPlural, references, extractedComments, flags: sourceFlags };
    });
}

export function templateOf(messages: readonly EntryInit[], language?: string): Catalog {
  const template = new Catalog({ charset: 'UTF-8' });
  template.header.language = language;
  template.setItems([...template.items, ...messages.map((message) => new Entry(message))]);
  return template;
}

type Mistake = (messages: readonly EntryInit[], dice: Dice) => readonly EntryInit[];

/** Changes about a third of the messages. */
const changing =
  (change: (message: EntryInit) => Partial<EntryInit>): Mistake =>
  (messages, dice) =>
    messages.map((message) => (dice.below(3) ? message : { ...message, ...change(message) }));

const MISTAKES: Record<string, Mistake> = {
  right: (messages) => messages,
  empty: () => [],
  truncated: (messages, dice) => messages.slice(0, dice.below(messages.length)),
  reworded: changing(({ msgid }) => ({ msgid: `茶 ${msgid}` })),
  unrelated: (messages) => messages.map((_, index) => ({ msgid: `Unrelated ${index}` })),
  'plural-swapping': changing(({ msgid, msgidPlural }) => ({
    msgidPlural: msgidPlural === undefined ? msgid : undefined,
  })),
  'plural-rewording': changing(({ msgidPlural }) => ({
    msgidPlural: msgidPlural && `many ${msgidPlural}`,
  })),
  'context-changing': changing(({ msgctxt }) => ({ msgctxt: `other ${msgctxt}` })),
  'format-flagging': changing(({ flags = [] }) => ({ flags: [...flags, 'python-format'] })),
  foreign: changing(({ msgid }) => ({ msgid: `Fremd ${msgid}`, msgstr: msgid })),
  duplicating: (messages) => [...messages, ...messages.slice(0, 1)],
};

type Command = (catalog: Catalog, messages: readonly EntryInit[]) => unknown;

function extract(catalog: Catalog, messages: readonly EntryInit[], suggest: boolean): void {
  const found = messages.map(({ msgctxt, msgid, msgidPlural }, index) => {
    return { msgctxt, msgid, msgidPlural, file: 'src/app.ts', line: index + 1, kind: 'js' };
  });
  mergeMessages(catalog, found, { suggest, ownsUnreferenced: true });
  widenCharset(catalog);
}

/** Each of these must bring everything back when it is given the right messages. */
const UPDATERS: Record<string, Command> = {
  update: (catalog, messages) => updateCatalog(catalog, templateOf(messages, 'tlh')),
  'update without suggestions': (catalog, messages) =>
    updateCatalog(catalog, templateOf(messages, 'tlh'), { fuzzyMatching: false }),
  sync: (catalog, messages) => syncCatalog(catalog, templateOf(messages, 'tlh')),
  extract: (catalog, messages) => extract(catalog, messages, false),
  'extract with suggestions': (catalog, messages) => extract(catalog, messages, true),
};

const COMMANDS: Record<string, Command> = {
  ...UPDATERS,
  merge: (catalog, messages) => mergeCatalog(catalog, templateOf(messages, 'tlh')),
};

const CONVERSIONS: Record<string, Step['apply']> = {
  format: (catalog) => {
    tidyCatalog(catalog);
    return encodePo(catalog, { reformat: true, width: 50 });
  },
  'to CRLF': (catalog) => encodePo(catalog, { lineEnd: '\r\n' }),
  'to UTF-8': (catalog) => encodePo(Object.assign(catalog, { charset: 'UTF-8' })),
  'to JSON and back': (catalog) => encodePo(parseCatalog(encodeCatalog(catalog, 'json'))),
};

function stepOf(command: string, mistake: string, right: readonly EntryInit[], dice: Dice): Step {
  const messages = MISTAKES[mistake]!(right, dice);
  const apply = (catalog: Catalog): Uint8Array => {
    COMMANDS[command]!(catalog, messages);
    return encodePo(catalog);
  };
  return { name: `${command} (${mistake})`, messages, apply };
}

/** Up to five commands with any template, and then one with the right template. */
export function randomHistory(original: Uint8Array, dice: Dice): Step[] {
  const right = messagesOf(parsePo(original));
  const steps = Array.from({ length: 1 + dice.below(5) }, (): Step => {
    if (dice.below(4) > 0) {
      return stepOf(
        dice.pick(Object.keys(COMMANDS)),
        dice.pick(Object.keys(MISTAKES)),
        right,
        dice,
      );
    }
    const [name, apply] = dice.pick(Object.entries(CONVERSIONS));
    return { name, messages: [], apply };
  });
  // Only an update takes a format flag away again: the others leave flags that they do not set.
  const hasWrongFlags = steps.some(({ name }) => name.includes('format-flagging'));
  const last = hasWrongFlags ? 'update' : dice.pick(Object.keys(UPDATERS));
  return [...steps, stepOf(last, 'right', right, dice)];
}

import { type Catalog, type Entry, messageKey } from '@lexipo/core';
import type { ContextRules } from '@lexipo/translator';
import { type Diagnostic, quoted } from '@lexipo/utils';
import { expand } from './expand.js';
import type { PlacedMessage } from './source-message.js';
import { chooseSpellings, type Spelling } from './spelling.js';

/** An entry that a catalog needs, and the calls that need it. */
export interface WantedMessage extends Spelling {
  msgctxt: string | undefined;
  isTagged: boolean;
  /** Whether it is wanted in its other spelling, only because the catalog has that. */
  isOtherSpelling: boolean;
  sources: PlacedMessage[];
  /** The index of its first source among all messages. */
  position: number;
}

/** The catalog that entries are wanted for. */
export interface Destination {
  locale: string | undefined;
  find(msgid: string, msgctxt: string | undefined): Entry | undefined;
}

/** Looks in a catalog for an active entry, and then for an obsolete one. */
export function finderIn(catalog: Catalog): Destination['find'] {
  return (msgid, msgctxt) => catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt);
}

const TEMPLATE: Destination = { locale: undefined, find: () => undefined };

/**
 * The entries that a domain's messages need. Nearly all are the same in every catalog, and are
 * worked out once. Only those with context tags or a second spelling are worked out for each.
 */
export class WantedMessages {
  readonly #messages: readonly PlacedMessage[];
  readonly #contextRules: ContextRules | undefined;
  readonly #common: WantedMessage[];
  /** The positions of the messages whose entries depend on the catalog. */
  readonly #varying: number[] = [];

  constructor(messages: readonly PlacedMessage[], contextRules: ContextRules | undefined) {
    this.#messages = messages;
    this.#contextRules = contextRules;
    const varyingIds = new Set<string>();
    for (const source of messages) {
      const { msgid, otherSpelling } = source;
      const untagged = expand(source, { contextRules }).msgid;
      if (untagged !== msgid || otherSpelling) varyingIds.add(msgid).add(untagged);
      if (otherSpelling)
        varyingIds.add(expand({ ...source, ...otherSpelling }, { contextRules }).msgid);
    }
    const common: number[] = [];
    for (const [position, { msgid }] of messages.entries()) {
      (varyingIds.has(msgid) ? this.#varying : common).push(position);
    }
    this.#common = this.#group(common, TEMPLATE);
  }

  /** In the order of the sources. */
  in(destination: Destination): readonly WantedMessage[] {
    if (this.#varying.length === 0) return this.#common;
    const varying = this.#group(this.#varying, destination);
    return this.#common.concat(varying).sort((a, b) => a.position - b.position);
  }

  /** A warning for each call whose plural is lost, because an earlier one has another. */
  pluralConflicts(): Diagnostic[] {
    const conflicts = new Map<PlacedMessage, Diagnostic>();
    for (const { msgid, sources } of this.in(TEMPLATE)) {
      if (sources.length === 1) continue;
      const [first, ...others] = sources.filter(({ msgidPlural }) => msgidPlural !== undefined);
      for (const other of others) {
        if (other.msgidPlural === first!.msgidPlural) continue;
        conflicts.set(other, describeConflict(msgid, first!, other));
      }
    }
    return [...conflicts.values()];
  }

  #group(positions: readonly number[], { locale, find }: Destination): WantedMessage[] {
    const options = { contextRules: this.#contextRules, locale };
    const wanted = new Map<string, WantedMessage>();
    for (const position of positions) {
      const source = this.#messages[position]!;
      const { otherSpelling } = source;
      const { msgid, msgctxts } = expand(source, options);
      // The empty msgid is the header's.
      if (msgid === '') continue;
      const isTagged = msgid !== source.msgid;
      const usual = { msgid, msgidPlural: source.msgidPlural };
      const other = otherSpelling && {
        msgid: expand({ ...source, ...otherSpelling }, options).msgid,
        msgidPlural: otherSpelling.msgidPlural,
      };
      for (const msgctxt of msgctxts) {
        const spellings = other
          ? chooseSpellings(usual, other, (id) => find(id, msgctxt))
          : [usual];
        for (const spelling of spellings) {
          const { msgid, msgidPlural } = spelling;
          const isOtherSpelling = spelling === other;
          const key = messageKey(msgid, msgctxt);
          const message = wanted.get(key);
          if (message) {
            message.msgidPlural ??= msgidPlural;
            message.isTagged ||= isTagged;
            message.isOtherSpelling &&= isOtherSpelling;
            message.sources.push(source);
          } else {
            wanted.set(key, {
              msgid,
              msgctxt,
              msgidPlural,
              isTagged,
              isOtherSpelling,
              sources: [source],
              position,
            });
          }
        }
      }
    }
    return [...wanted.values()];
  }
}

function describeConflict(msgid: string, first: PlacedMessage, other: PlacedMessage): Diagnostic {
  const lost = `the plural ${quoted(other.msgidPlural!)} is left out, because ${quoted(msgid)} already has another`;
  return {
    code: 'message-plural-conflict',
    severity: 'warning',
    message: `${lost}: use one plural, or give one call a context`,
    file: other.file,
    line: other.line,
    notes: [
      { message: `here it is ${quoted(first.msgidPlural!)}`, file: first.file, line: first.line },
    ],
  };
}

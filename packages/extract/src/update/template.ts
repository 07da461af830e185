import { type Catalog, type Entry, messageKey } from '@lexipo/core';
import type { ContextRules } from '@lexipo/translator';
import { type Diagnostic, quoted } from '@lexipo/utils';
import type { LanguageTraits } from '../languages/language.js';
import { DEFAULT_TRAITS } from '../languages/traits.js';
import { expand } from './expand.js';
import type { MergeOptions } from './merge-options.js';
import type { PlacedMessage } from './source-message.js';
import { chooseSpellings } from './spelling.js';
import { TemplateMessage } from './template-message.js';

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
 * The template that a domain's sources make. Nearly all of its messages are the same in every
 * catalog, and are worked out once. Only those with context tags or a second spelling are not.
 */
export class SourceTemplate {
  readonly common: readonly TemplateMessage[];
  readonly languages: readonly LanguageTraits[];
  readonly #messages: readonly PlacedMessage[];
  readonly #contextRules: ContextRules | undefined;
  /** The positions of the calls whose entries depend on the catalog. */
  readonly #varying: number[] = [];

  constructor(
    messages: readonly PlacedMessage[],
    { contextRules, languages = [] }: Pick<MergeOptions, 'contextRules' | 'languages'>,
  ) {
    this.languages = [...languages, ...DEFAULT_TRAITS];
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
      if (varyingIds.has(msgid)) this.#varying.push(position);
      else common.push(position);
    }
    this.common = this.#group(common, TEMPLATE);
  }

  /** In the order of the sources. */
  messagesFor(destination: Destination, catalog?: Catalog): readonly TemplateMessage[] {
    if (this.#varying.length === 0) return this.common;
    const varying = this.#group(this.#varying, destination);
    const messages = this.common.concat(varying).sort((a, b) => a.position - b.position);
    return catalog ? messages.concat(fallbacksOfTagged(catalog, varying)) : messages;
  }

  /** A warning for each call whose plural is lost, because an earlier one has another. */
  pluralConflicts(): Diagnostic[] {
    const conflicts = new Map<PlacedMessage, Diagnostic>();
    for (const { msgid, sources } of this.messagesFor(TEMPLATE)) {
      if (sources.length === 1) continue;
      const [first, ...others] = sources.filter(({ msgidPlural }) => msgidPlural !== undefined);
      for (const other of others) {
        if (!first || other.msgidPlural === first.msgidPlural) continue;
        conflicts.set(other, describeConflict(msgid, first, other));
      }
    }
    return [...conflicts.values()];
  }

  #group(positions: readonly number[], { locale, find }: Destination): TemplateMessage[] {
    const options = { contextRules: this.#contextRules, locale };
    const wanted = new Map<string, TemplateMessage>();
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
          const key = messageKey(spelling.msgid, msgctxt);
          const message =
            wanted.get(key) ??
            new TemplateMessage(spelling.msgid, msgctxt, position, this.languages);
          wanted.set(key, message);
          message.msgidPlural ??= spelling.msgidPlural;
          message.isTagged ||= isTagged;
          message.isOtherSpelling &&= spelling === other;
          message.sources.push(source);
        }
      }
    }
    return [...wanted.values()];
  }
}

/**
 * Translations that still serve a tagged message, though no rule asks for them: the one from before
 * it had tags, and those whose msgctxt a translator widened, as in `age=baby,age=child`.
 */
function fallbacksOfTagged(
  catalog: Catalog,
  messages: readonly TemplateMessage[],
): TemplateMessage[] {
  const tagged = new Map(messages.filter((one) => one.isTagged).map((one) => [one.msgid, one]));
  const keys = new Set(messages.map(({ msgid, msgctxt }) => messageKey(msgid, msgctxt)));
  return catalog.entries.flatMap((entry) => {
    const { msgid, msgctxt } = entry;
    const message = tagged.get(msgid);
    if (!message || entry.obsolete || !entry.translated || keys.has(entry.key)) return [];
    return msgctxt === undefined || /^\w+=.*,/.test(msgctxt) ? message.withContext(msgctxt) : [];
  });
}

function describeConflict(msgid: string, first: PlacedMessage, other: PlacedMessage): Diagnostic {
  const lost = `the plural ${quoted(other.msgidPlural ?? '')} is left out, because ${quoted(msgid)} already has another`;
  return {
    code: 'message-plural-conflict',
    severity: 'warning',
    message: `${lost}: use one plural, or give one call a context`,
    file: other.file,
    line: other.line,
    notes: [
      {
        message: `here it is ${quoted(first.msgidPlural ?? '')}`,
        file: first.file,
        line: first.line,
      },
    ],
  };
}

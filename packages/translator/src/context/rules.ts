import { type DiagnosticHandler, fail, nearest, quoted } from '@lexipo/utils';
import { checkRules } from './check-rules.js';
import {
  type ContextRulesInit,
  generateMsgctxt,
  type HasContextRules,
  IGNORE,
  plainRules,
  selectValues,
  valuesOf,
} from './select.js';
import { type ContextInit, parseContext } from './settings.js';
import { splitContextTags } from './tags.js';

const MAX_COMBINATIONS = 1000;

/** The entries that one tagged message needs in a catalog. */
export interface Expansion {
  /** Without its tags. */
  msgid: string;
  /** Sorted, and never empty: `undefined` stands for an entry without a msgctxt. */
  msgctxts: (string | undefined)[];
}

/**
 * A domain's checked rules: which entries a tagged message needs, and which one a context picks.
 * @example
 * new ContextRules({ style: ['formal', 'informal'] }).expand('Welcome{<style}').msgctxts;
 * // ['style=formal', 'style=informal']
 */
export class ContextRules {
  readonly rules: ContextRulesInit;

  /** @throws A `LexipoError` with the code `context-bad-rule`. */
  constructor(init: ContextRulesInit | HasContextRules = {}) {
    const rules = plainRules(init);
    checkRules(rules);
    this.rules = rules;
  }

  /**
   * The entries that a message needs in one language's catalog, or in the template.
   * @throws A `LexipoError`: `context-unknown-tag` or `context-limit`.
   */
  expand(text: string, locale?: string): Expansion {
    const { msgid, tags } = this.#split(text);
    let combinations: string[][][] = [[]];
    for (const tag of tags) {
      const values = [...new Set(valuesOf(this.rules[tag] ?? [], locale).values())];
      if (values.length === 0) continue;
      if (combinations.length * values.length > MAX_COMBINATIONS) {
        fail('context-limit', `${quoted(text)} has over ${MAX_COMBINATIONS} context combinations`);
      }
      combinations = combinations.flatMap((pairs) =>
        values.map((value) => (value === IGNORE ? pairs : [...pairs, [tag, value]])),
      );
    }
    return { msgid, msgctxts: [...new Set(combinations.map(generateMsgctxt))].sort() };
  }

  /**
   * The one entry that a context picks.
   * @throws A `LexipoError` with the code `context-unknown-tag`.
   */
  ctxtFor(
    text: string,
    locale?: string,
    context?: ContextInit,
    onDiagnostic?: DiagnosticHandler,
  ): { msgid: string; msgctxt: string | undefined } {
    const { msgid, tags } = this.#split(text);
    const pairs = selectValues(this.rules, tags, locale, parseContext(context), onDiagnostic);
    return { msgid, msgctxt: generateMsgctxt(pairs) };
  }

  #split(text: string): { msgid: string; tags: string[] } {
    const message = splitContextTags(text);
    const unknown = message.tags.find((tag) => !Object.hasOwn(this.rules, tag));
    if (unknown === undefined) return message;
    const guess = nearest(unknown, Object.keys(this.rules));
    const hint = guess === undefined ? '' : `; did you mean ${quoted(guess)}?`;
    const problem = `no rule for the context tag ${quoted(unknown)} in ${quoted(text)}`;
    return fail('context-unknown-tag', problem + hint);
  }
}

import { type DiagnosticHandler, fail, nearest, quoted } from '@lexipo/utils';
import { checkRules } from './check-rules.js';
import {
  type ContextRulesInit,
  generateMsgctxt,
  IGNORE,
  selectValues,
  valuesOf,
} from './select.js';
import { type ContextInit, parseContext } from './settings.js';
import { splitContextTags } from './tags.js';

const MAX_COMBINATIONS = 1000;

export interface Expansion {
  /** Without its tags. */
  msgid: string;
  /** Sorted, and never empty: `undefined` stands for an entry without a msgctxt. */
  msgctxts: (string | undefined)[];
}

/** A domain's checked rules: which entries a tagged message needs, and which one a context picks. */
export class ContextRules {
  readonly rules: ContextRulesInit;

  constructor(rules: ContextRulesInit = {}) {
    checkRules(rules);
    this.rules = rules;
  }

  /** The entries that a message needs in one language's catalog, or in the template. */
  expand(text: string, locale?: string): Expansion {
    const { msgid, tags } = this.#split(text);
    let combinations: string[][][] = [[]];
    for (const tag of tags) {
      const values = [...new Set(valuesOf(this.rules[tag]!, locale).values())];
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

  /** The one entry that a context picks. */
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

// Plural forms that were written under one `Plural-Forms` header, and go into a file with another.
import { type Diagnostic, quoted } from '@lexipo/utils';
import { sameStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { type PluralRule, pluralRuleOf } from '../plural/rule.js';
import { fitEmptyForms } from '../update/plural-shape.js';
import { addComments } from '../update/translation.js';

/** Real rules look at the last three digits, and some have a form for whole millions. */
function sampleCounts(): number[] {
  const small = Array.from({ length: 1200 }, (_, count) => count);
  return [...small, 10_000, 100_000, 1_000_000, 1_000_001, 2_000_000];
}

/** For each new form, the old forms that served its counts. The most used one comes first. */
function oldFormsOf(from: PluralRule, to: PluralRule): number[][] {
  const counts = sampleCounts();
  return Array.from({ length: to.nplurals }, (_, form) => {
    const uses = new Map<number, number>();
    for (const count of counts.filter((each) => to.index(each) === form)) {
      const old = from.index(count);
      uses.set(old, (uses.get(old) ?? 0) + 1);
    }
    // A form that no whole number takes, such as one for fractions.
    if (uses.size === 0) return [Math.min(form, from.nplurals - 1)];
    return [...uses].sort(([, a], [, b]) => b - a).map(([old]) => old);
  });
}

/** The step from one value of `Plural-Forms` to another. */
export class PluralRuleChange {
  readonly #oldCount: number;
  readonly #oldForms: number[][];

  private constructor(oldCount: number, oldForms: number[][]) {
    this.#oldCount = oldCount;
    this.#oldForms = oldForms;
  }

  /** Undefined if each count takes the same form in both, or if either is no rule. */
  static between(
    oldText: string | undefined,
    newText: string | undefined,
  ): PluralRuleChange | undefined {
    if (!oldText || !newText || oldText === newText) return undefined;
    if (`${oldText}${newText}`.includes('EXPRESSION')) return undefined;
    let isFaulty = false;
    const noteFault = (): void => {
      isFaulty = true;
    };
    const oldRule = pluralRuleOf(oldText, noteFault);
    const newRule = pluralRuleOf(newText, noteFault);
    const oldForms = oldFormsOf(oldRule, newRule);
    const isSame =
      oldRule.nplurals === newRule.nplurals &&
      oldForms.every((old, form) => old.length === 1 && old[0] === form);
    return isFaulty || isSame ? undefined : new PluralRuleChange(oldRule.nplurals, oldForms);
  }

  /** Each new form with the text that most of its counts had. */
  #movedForms({ msgstr }: Entry): string[] {
    return this.#oldForms.map(([old = 0]) => msgstr[old] ?? '');
  }

  /** The base to compare an entry under the new rule with: moved forms are no new translation. */
  baseFor(base: Entry, entry: Entry): Entry {
    if (!this.#appliesTo(base) || sameStrings(base.msgstr, entry.msgstr)) return base;
    return base.clone({ msgstr: this.#movedForms(base) });
  }

  /** An entry may have the new number of forms already, if the old header was wrong. */
  #appliesTo({ msgidPlural, msgstr: { length } }: Entry): boolean {
    const fitsOnlyNewRule = length !== this.#oldCount && length === this.#oldForms.length;
    return msgidPlural !== undefined && !fitsOnlyNewRule;
  }

  /**
   * Moves an entry's forms to their new places. It becomes fuzzy unless every count still shows the
   * text that it showed, and a form that has no place goes into a comment. Returns a warning if a
   * translation changed.
   */
  apply(entry: Entry): Diagnostic | undefined {
    const { msgid, msgstr: before } = entry;
    if (!this.#appliesTo(entry)) return undefined;
    if (!entry.translated) {
      fitEmptyForms(entry, this.#oldForms.length);
      return undefined;
    }
    const forms = this.#movedForms(entry);
    const isExact = this.#oldForms.every((old, form) =>
      old.every((index) => before[index] === forms[form]),
    );
    if (isExact && sameStrings(before, forms)) return undefined;
    entry.msgstr = forms;
    const notes = before.flatMap((text, index) =>
      text === '' || forms.includes(text)
        ? []
        : `under the old Plural-Forms, msgstr[${index}] was ${JSON.stringify(text)}`,
    );
    addComments(entry, notes);
    if (!isExact) entry.fuzzy = true;
    const effect = isExact
      ? 'its forms are moved to their new places'
      : 'its forms do not fit the new rule, so it is fuzzy';
    const message = `${quoted(msgid)} was translated under another Plural-Forms: ${effect}`;
    return { code: 'merge-plural-changed', severity: 'warning', message };
  }
}

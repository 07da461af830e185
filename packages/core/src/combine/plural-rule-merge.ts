// A three-way merge in which a side's `Plural-Forms` is not that of the result.
import type { Diagnostic } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { formCountOf } from '../update/plural-shape.js';
import { sameTranslation, type Versions } from './merge-translation.js';
import { PluralRuleChange } from './plural-rule-change.js';
import type { Role, Side, Sides } from './side.js';

type PluralForms = Record<keyof Sides, string | undefined>;

export function pluralFormsOf({ base, ours, theirs }: Sides): PluralForms {
  const ruleOf = ({ catalog }: Side): string | undefined => catalog.header.pluralForms;
  return { base: ruleOf(base), ours: ruleOf(ours), theirs: ruleOf(theirs) };
}

/** Brings the entries of a merge under the result's plural rule, before they are compared. */
export class PluralRuleMerge {
  /** How many forms the result's rule has. */
  readonly formCount: number;
  /** By the entry that was changed, which may yet lose to the other side's. */
  readonly warnings = new Map<Entry, Diagnostic>();
  readonly #changes: Record<Role | 'base', PluralRuleChange | undefined>;

  constructor({ base, ours, theirs }: PluralForms, result: Catalog) {
    const { pluralForms } = result.header;
    this.formCount = formCountOf(result);
    this.#changes = {
      base: PluralRuleChange.between(base, pluralForms),
      ours: PluralRuleChange.between(ours, pluralForms),
      theirs: PluralRuleChange.between(theirs, pluralForms),
    };
  }

  /** For an entry that the result takes from one side. */
  move(entry: Entry, role: Role): void {
    const warning = this.#changes[role]?.apply(entry);
    if (warning) this.warnings.set(entry, warning);
  }

  /**
   * For a message that both sides have. The side that changed the rule has already adapted the
   * forms that it knew, so only forms that the other side wrote or revived are moved.
   */
  align({ base, ours, theirs }: Versions): Versions {
    const role = this.#changes.ours ? 'ours' : 'theirs';
    const [entry, other] = role === 'ours' ? [ours, theirs] : [theirs, ours];
    if (!this.#changes[role]) return { base, ours, theirs };
    const isRevived = base?.obsolete === true && other.obsolete && !entry.obsolete;
    const isReshaped = entry.msgidPlural !== (base ?? other).msgidPlural;
    const isSeen = sameTranslation(base, entry) || sameTranslation(other, entry);
    if (isSeen && !isRevived && !isReshaped) return { base, ours, theirs };
    this.move(entry, role);
    return { base: (base && this.#changes.base?.baseFor(base, other)) ?? base, ours, theirs };
  }
}

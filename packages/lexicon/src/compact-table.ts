import { type PluralRule, pluralRuleOf } from '@lexipo/core';
import type { DiagnosticHandler } from '@lexipo/utils';
import { type CompactSource, contentsOf } from './compact-source.js';
import { MessageTable } from './message-table.js';

/** What a `CompactTable` keeps, and whom it tells of faults. */
export interface CompactOptions {
  /** Also keeps the translations that are marked fuzzy. */
  useFuzzy?: boolean;
  /** Told of a faulty or missing plural rule. */
  onDiagnostic?: DiagnosticHandler;
}

type FormChooser = (count: number, forms: readonly string[]) => number;

/** For a catalog that states no rule. `onDiagnostic` is told at the first plural that is served. */
function guessForm(rule: PluralRule, onDiagnostic: DiagnosticHandler | undefined): FormChooser {
  let hasWarned = false;
  return (count, forms) => {
    if (!hasWarned) {
      hasWarned = true;
      const message = 'the catalog has plurals but no Plural-Forms, so the rule of English is used';
      onDiagnostic?.({ code: 'plural-missing', severity: 'warning', message });
    }
    // A guessed rule may ask for a form that the language lacks. GNU gettext then takes the first.
    const form = rule.index(count);
    return form < forms.length ? form : 0;
  };
}

function formChooser(
  pluralForms: string | undefined,
  rule: PluralRule,
  onDiagnostic: DiagnosticHandler | undefined,
): FormChooser {
  if (!pluralForms) return guessForm(rule, onDiagnostic);
  return pluralForms.includes('EXPRESSION') ? guessForm(rule, undefined) : rule.index;
}

/**
 * The usable translations of one catalog and nothing else, arranged for look-up. Of two entries for
 * one message, the first counts.
 * @throws A `TypeError` if the source is no catalog.
 * @example
 * new CompactTable(parsePo(text)).msgstr('{_count} file', 5);
 */
export class CompactTable extends MessageTable {
  /** The header's rule, or English's where that is missing or faulty. */
  readonly pluralRule: PluralRule;
  /** The header's fields, by their names in lower case: `plural-forms`. */
  readonly header: ReadonlyMap<string, string>;

  constructor(source: CompactSource, { useFuzzy, onDiagnostic }: CompactOptions = {}) {
    const { header: fields, rows } = contentsOf(source, useFuzzy);
    const header = new Map(
      fields.map(([name, value]) => [name.toLowerCase().replace(/_/g, '-'), value]),
    );
    const pluralForms = header.get('plural-forms');
    const pluralRule = pluralRuleOf(pluralForms, onDiagnostic);
    super(rows, formChooser(pluralForms, pluralRule, onDiagnostic));
    this.header = header;
    this.pluralRule = pluralRule;
  }
}

import { type DiagnosticCode, LexipoError } from '@lexipo/utils';
import { hasUnfilledPluralForms } from '../mo/plural-header.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { formsInUse, LARGE_COUNTS, LAST_SURVEYED } from '../plural/forms-in-use.js';
import { type PluralRule, parsePluralForms } from '../plural/rule.js';
import { type Finding, formName, warning } from './finding.js';

/** Like msgfmt, we call a form rare if fewer than this many of the counts 0 to 1000 select it. */
const FEWEST_FOR_COMMON = 5;

const error = (code: DiagnosticCode, message: string): Finding => ({
  code,
  severity: 'error',
  message,
});

function faultAt(rule: PluralRule, n: number): Finding | undefined {
  const form = rule.evaluate(n);
  if (form >= 0 && form < rule.nplurals) return undefined;
  if (Number.isNaN(form)) {
    return error('check-plural-division', `the plural rule divides by zero for n = ${n}`);
  }
  const message = `the plural rule gives form ${form} for n = ${n}, but nplurals is ${rule.nplurals}`;
  return error('check-plural-range', message);
}

function findFaultyCount(rule: PluralRule): Finding | undefined {
  let fault: Finding | undefined;
  for (let n = 0; n <= LAST_SURVEYED; n++) fault ??= faultAt(rule, n);
  for (const n of LARGE_COUNTS) fault ??= faultAt(rule, n);
  return fault;
}

/** A catalog that has no translations yet may be a template, which needs no rule. */
export function checkUnfilledRule(catalog: Catalog, hasTranslations: boolean): Finding[] {
  if (!hasTranslations || !hasUnfilledPluralForms(catalog)) return [];
  const state = catalog.header.pluralForms ? "still has the template's text" : 'is empty';
  const message = `Plural-Forms ${state}; fill it in, because Python refuses an MO file that has it`;
  return [warning('check-plural-unfilled', message)];
}

/** How many of the counts from `first` to `last` take each form. */
function countHits(rule: PluralRule, first: number, last: number): number[] {
  const hits = new Array<number>(rule.nplurals).fill(0);
  for (let n = first; n <= Math.min(last, first + LAST_SURVEYED); n++) {
    const form = rule.index(n);
    hits[form] = (hits[form] ?? 0) + 1;
  }
  return hits;
}

/** Checks a catalog's plural rule, and its entries against that rule. */
export class PluralCheck {
  /** What is wrong with the header's rule, if anything. */
  readonly fault: Finding | undefined;
  readonly rule: PluralRule | undefined;
  /** How many of the surveyed counts take each form. */
  #hits: number[] | undefined;
  readonly #header: string | undefined;
  #formsInUse: ReadonlySet<number> | undefined;

  /** `isNeeded`: whether any plural message is translated. */
  constructor(header: string | undefined, isNeeded: boolean) {
    this.#header = header;
    if (header === undefined || /INTEGER|EXPRESSION/.test(header)) {
      const message = 'there are plural translations, but the header has no Plural-Forms rule';
      if (isNeeded) this.fault = error('check-plural-missing', message);
      return;
    }
    try {
      this.rule = parsePluralForms(header);
    } catch (thrown) {
      if (!(thrown instanceof LexipoError)) throw thrown;
      // msgfmt overlooks half a rule for as long as nothing needs it.
      const isHalf = !header.includes('nplurals=') || !header.includes('plural=');
      const severity = isHalf && !isNeeded ? 'warning' : 'error';
      const message = `Plural-Forms: ${thrown.diagnostics[0]?.message}`;
      this.fault = { code: thrown.code, severity, message };
      return;
    }
    this.fault = findFaultyCount(this.rule);
  }

  /** Whether a form serves only a few counts, given the rule and the entry's `range:` flag. */
  isRareForm(entry: Entry, form: number): boolean {
    if (entry.msgstr.length === 1) return false;
    if (!this.rule || this.fault) return true;
    this.#hits ??= countHits(this.rule, 0, LAST_SURVEYED);
    if ((this.#hits[form] ?? 0) < FEWEST_FOR_COMMON) return true;
    const range = /\brange: *(\d{1,9})\.\.(\d{1,9})/.exec(entry.flags.join());
    if (!range) return false;
    return (countHits(this.rule, Number(range[1]), Number(range[2]))[form] ?? 0) <= 1;
  }

  #isUsed(form: number): boolean {
    if (!this.rule || this.fault) return true;
    this.#formsInUse ??= formsInUse(this.#header);
    return this.#formsInUse?.has(form) ?? true;
  }

  /** Turns an error in an empty form that no count selects into a warning: only msgfmt minds it. */
  softenUnusedForms(entry: Entry, findings: readonly Finding[]): Finding[] {
    return findings.flatMap((finding) => {
      const { form, severity } = finding;
      if (form === undefined || entry.msgstr[form] !== '' || this.#isUsed(form)) return finding;
      const message = `${formName(entry, form)} is never shown, but GNU msgfmt -c refuses it if it is empty`;
      return severity === 'error' ? warning('check-gnu-refuses', message, form) : [];
    });
  }

  checkForms(entry: Entry): Finding[] {
    const findings: Finding[] = [];
    if (entry.msgidPlural === undefined) return findings;
    const count = entry.msgstr.length;
    if (this.rule && count !== this.rule.nplurals) {
      const forms = count === 1 ? '1 plural form' : `${count} plural forms`;
      const message = `the message has ${forms}, but nplurals is ${this.rule.nplurals}`;
      findings.push(error('check-plural-count', message));
    }
    const form = entry.msgstr.findIndex((text, index) => text === '' && this.#isUsed(index));
    if (form >= 0) {
      const message = `${formName(entry, form)} is empty, so some counts will show no text`;
      findings.push(warning('check-plural-empty', message, form));
    }
    return findings;
  }
}

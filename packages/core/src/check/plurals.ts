import { type DiagnosticCode, LexipoError } from '@lexipo/utils';
import type { Entry } from '../model/entry.js';
import { type PluralRule, parsePluralForms } from '../plural/rule.js';
import { type Finding, formName, warning } from './finding.js';

// Like msgfmt, we try a rule on each count up to here, and call a form rare below five hits.
const LAST_SURVEYED = 1000;
const FEWEST_FOR_COMMON = 5;
const LARGE_COUNTS = [1001, 10_000, 100_000, 1_000_000, 1_000_001, 0x7fff_ffff];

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

/** Checks a catalog's plural rule, and its entries against that rule. */
export class PluralCheck {
  /** What is wrong with the header's rule, if anything. */
  readonly fault: Finding | undefined;
  readonly rule: PluralRule | undefined;
  /** How many of the surveyed counts take each form. */
  #hits: number[] | undefined;

  /** `isNeeded`: whether any plural message is translated. */
  constructor(header: string | undefined, isNeeded: boolean) {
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
      const message = `Plural-Forms: ${thrown.diagnostics[0]!.message}`;
      this.fault = { code: thrown.code, severity, message };
      return;
    }
    this.fault = findFaultyCount(this.rule);
  }

  #survey(first: number, last: number): number[] {
    const hits = new Array<number>(this.rule!.nplurals).fill(0);
    for (let n = first; n <= Math.min(last, first + LAST_SURVEYED); n++) {
      hits[this.rule!.index(n)]!++;
    }
    return hits;
  }

  /** Whether a form serves only a few counts, given the rule and the entry's `range:` flag. */
  isRareForm(entry: Entry, form: number): boolean {
    if (entry.msgstr.length === 1) return false;
    this.#hits ??= this.rule && !this.fault ? this.#survey(0, LAST_SURVEYED) : [];
    if ((this.#hits[form] ?? 0) < FEWEST_FOR_COMMON) return true;
    const range = /\brange: *(\d{1,9})\.\.(\d{1,9})/.exec(entry.flags.join());
    return range !== null && this.#survey(Number(range[1]), Number(range[2]))[form]! <= 1;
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
    const form = entry.msgstr.indexOf('');
    if (form >= 0) {
      const message = `${formName(entry, form)} is empty, so some counts will show no text`;
      findings.push(warning('check-plural-empty', message, form));
    }
    return findings;
  }
}

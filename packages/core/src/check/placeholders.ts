import type { Severity } from '@lexipo/utils';
import type { Entry } from '../model/entry.js';
import { type DeclaredSyntaxes, declaredSyntaxes } from '../placeholders/declared.js';
import type { Style } from '../placeholders/styles.js';
import { declaredFormat } from './declared.js';
import { type Finding, formName } from './finding.js';
import type { Difference, Format, FormComparer } from './formats/compare.js';
import { formatNamed, isPercentFormat, stylesOfFormat } from './formats/index.js';
import { guessedFormat } from './guess.js';
import { markupFormat, SIGN_OF_MARKUP } from './markup.js';
import { MsgidSurvey } from './msgid-survey.js';

const FORMAT_FLAG = /^(no-|possible-)?(.+)-format$/;
const ANY_OPENER = /[%${]/;
const OPENER_BUT_PERCENT = /[${]/;
const MAX_DIFFERENCES_PER_FORM = 10;

/**
 * A common directive of printf, a plain `{name}`, or else one sign that may start any placeholder or
 * tag. A directive before a letter may start a name, as in `%site%`.
 */
const DIRECTIVE_OR_SIGN =
  /%[-\d.*]{0,9}(?:l{0,2}[diuxo]|[scf]|<PRI\w{2,9}>)(?![a-z_])|%%(?![\dLn])|\{[A-Za-z_]\w*\}|[%${}<]/g;

type RareFormTest = (entry: Entry, form: number) => boolean;

/** What an entry's flags ask for. */
export interface FlaggedFormats {
  /** Each format that a flag turns on, by its name. */
  formats: [name: string, format: Format][];
  /** The styles that a `no-…-format` flag turns off. */
  turnedOff: Style[];
}

export function flaggedFormats(flags: readonly string[]): FlaggedFormats {
  const flagged: FlaggedFormats = { formats: [], turnedOff: [] };
  // As in GNU gettext, of `c-format` and `no-c-format` the later one counts.
  const prefixes = new Map<string, string | undefined>();
  for (const flag of flags) {
    const [, prefix, name] = FORMAT_FLAG.exec(flag) ?? [];
    if (name !== undefined) prefixes.set(name, prefix);
  }
  for (const [name, prefix] of prefixes) {
    const format = formatNamed(name);
    if (prefix === 'no-') flagged.turnedOff.push(...stylesOfFormat(name));
    else if (format) flagged.formats.push([name, format]);
  }
  return flagged;
}

/** The first few, errors before advice. Each one shown costs a search for its line. */
function mostSevere(differences: readonly Difference[]): Difference[] {
  return differences
    .toSorted((a, b) => Number(a.isAdvice === true) - Number(b.isAdvice === true))
    .slice(0, MAX_DIFFERENCES_PER_FORM);
}

function plainDirectivesOf(text: string): string | undefined {
  const found = text.match(DIRECTIVE_OR_SIGN);
  if (!found) return '';
  // In ICU and in Java, an apostrophe can turn braces into text.
  if (text.includes("'") && text.includes('{')) return undefined;
  return found.some((one) => one.length === 1) ? undefined : found.join('');
}

/** Most entries are words and the same directives in the same order, which suits every format. */
function isPlainlyRight({ msgid, msgidPlural, msgstr }: Entry): boolean {
  const expected = plainDirectivesOf(msgidPlural ?? msgid);
  if (expected === undefined) return false;
  for (const text of msgstr) if (plainDirectivesOf(text) !== expected) return false;
  return true;
}

function hasMatch({ msgid, msgidPlural = '', msgstr }: Entry, sign: RegExp): boolean {
  const has = (text: string): boolean => text.search(sign) >= 0;
  return has(msgid) || has(msgidPlural) || msgstr.some(has);
}

/** Compares the placeholders and tags of a catalog's translations with those of their msgids. */
export class PlaceholderCheck {
  /** A catalog has only a few combinations of flags. */
  readonly #byFlags = new Map<string, FlaggedFormats>();
  readonly #survey: MsgidSurvey;
  readonly #isRareForm: RareFormTest;
  readonly #declared: DeclaredSyntaxes | undefined;

  constructor(entries: readonly Entry[], isRareForm: RareFormTest, syntaxes?: readonly string[]) {
    this.#survey = new MsgidSurvey(entries);
    this.#isRareForm = isRareForm;
    this.#declared = syntaxes && declaredSyntaxes(syntaxes);
  }

  check(entry: Entry): Finding[] {
    const declared = this.#declared;
    // `isPlainlyRight` knows only the signs of the built-in styles.
    const mayHaveCustom = declared?.styles.has('custom') && hasMatch(entry, declared.opener);
    if (!mayHaveCustom && isPlainlyRight(entry)) return [];

    const { formats, turnedOff } = this.#flaggedFormats(entry);
    const coveredStyles = [...turnedOff];
    const findings: Finding[] = [];
    for (const [name, format] of formats) {
      const msgid = entry.msgidPlural ?? entry.msgid;
      if (isPercentFormat(name) && declared?.overrulesPrintfFlag(msgid)) continue;
      const compare = format(entry, this.#survey);
      // The msgid is not valid in the format that its flag names, so the flag is ignored.
      if (!compare) continue;
      coveredStyles.push(...stylesOfFormat(name));
      findings.push(...this.#compare(entry, compare, 'error', `${name}-format`));
    }
    const isFound = (prefix: string): boolean =>
      findings.some(({ code }) => code.startsWith(prefix));
    const checksMarkup = hasMatch(entry, SIGN_OF_MARKUP) && !isFound('check-markup');
    if (!isFound('check-format')) findings.push(...this.#checkUnflagged(entry, coveredStyles));
    if (checksMarkup) findings.push(...this.#compare(entry, markupFormat(entry), 'warning'));
    return findings;
  }

  #flaggedFormats(entry: Entry): FlaggedFormats {
    const { flags } = entry.view();
    const key = flags.join();
    const flagged = this.#byFlags.get(key) ?? flaggedFormats(flags);
    this.#byFlags.set(key, flagged);
    return flagged;
  }

  /** A guess proves nothing about the program, so what it finds is only a warning. */
  #checkUnflagged(entry: Entry, coveredStyles: readonly Style[]): Finding[] {
    if (this.#declared) {
      const compare = declaredFormat(entry, coveredStyles, this.#declared, this.#survey);
      return this.#compare(entry, compare, 'error');
    }
    if (!hasMatch(entry, coveredStyles.includes('printf') ? OPENER_BUT_PERCENT : ANY_OPENER))
      return [];
    return this.#compare(entry, guessedFormat(entry, coveredStyles, this.#survey), 'warning');
  }

  #compare(entry: Entry, compare: FormComparer, severity: Severity, flag?: string): Finding[] {
    const findings: Finding[] = [];
    for (const [form, text] of entry.msgstr.entries()) {
      // An empty form has its own warning.
      if (!flag && text === '') continue;
      const differences = compare(text, this.#isRareForm(entry, form));
      if (differences.length === 0) continue;
      for (const { code, complaint, isAdvice } of mostSevere(differences)) {
        const message = `${flag ? `${flag}: ` : ''}${formName(entry, form)} ${complaint}`;
        // In a declared syntax every loss is an error, also one that msgfmt lets pass.
        const isSure = this.#declared !== undefined && code === 'check-format-missing';
        findings.push({
          code,
          severity: isAdvice && !isSure ? 'warning' : severity,
          message,
          form,
          flag,
        });
      }
    }
    return findings;
  }
}

/** The faults of one entry that GNU's tools see too, for an update that must agree with msgmerge. */
export function checkPlaceholders(entry: Entry, isRareForm: (form: number) => boolean): Finding[] {
  const isSeenByGnu = ({ code, flag }: Finding): boolean =>
    flag === 'perl-brace-format' ? code === 'check-format-missing' : flag !== 'icu-message-format';
  return new PlaceholderCheck([entry], (_, form) => isRareForm(form))
    .check(entry)
    .filter(isSeenByGnu);
}

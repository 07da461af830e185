import type { Entry } from '../model/entry.js';
import type { Style } from '../placeholders/styles.js';
import { type Finding, formName } from './finding.js';
import type { Difference, Format, FormComparer } from './formats/compare.js';
import { formatNamed, stylesOfFormat } from './formats/index.js';
import { Habits } from './habits.js';
import { inferFormat } from './inferred.js';
import { markupFormat, SIGN_OF_MARKUP } from './markup.js';

const FORMAT_FLAG = /^(no-|possible-)?(.+)-format$/;
const ALL_OPENERS = /[%${]/;
const MAX_DIFFERENCES_PER_FORM = 10;

/** A common directive of printf, or else one sign that may start any placeholder or tag. */
const DIRECTIVE_OR_SIGN = /%[-\d.*]{0,9}(?:l{0,2}[diuxo]|[scf]|<PRI\w{2,9}>)|%%(?![\dLn])|[%${}<]/g;

type RareFormTest = (entry: Entry, form: number) => boolean;

/** What an entry's flags ask for. */
interface Plan {
  flagged: [name: string, format: Format][];
  settled: Style[];
  /** Finds a sign that may start a placeholder in one of the other styles. */
  openers: RegExp;
}

/** The first few, errors before advice. Each one shown costs a search for its line. */
function gravest(differences: readonly Difference[]): Difference[] {
  return differences
    .toSorted((a, b) => Number(a.isAdvice === true) - Number(b.isAdvice === true))
    .slice(0, MAX_DIFFERENCES_PER_FORM);
}

function plainDirectivesOf(text: string): string | undefined {
  const found = text.match(DIRECTIVE_OR_SIGN);
  if (!found) return '';
  return found.some((one) => one.length === 1) ? undefined : found.join('');
}

/** Most entries are words and the same directives in the same order, which suits every format. */
function isPlainlyRight({ msgid, msgidPlural, msgstr }: Entry): boolean {
  const expected = plainDirectivesOf(msgidPlural ?? msgid);
  if (expected === undefined) return false;
  for (const text of msgstr) if (plainDirectivesOf(text) !== expected) return false;
  return true;
}

/** Compares the placeholders and tags of a catalog's translations with those of their msgids. */
export class PlaceholderCheck {
  /** By the flags: a catalog has only a few combinations. */
  readonly #plans = new Map<string, Plan>();
  readonly #habits: Habits;
  readonly #isRareForm: RareFormTest;

  constructor(entries: readonly Entry[], isRareForm: RareFormTest) {
    this.#habits = new Habits(entries);
    this.#isRareForm = isRareForm;
  }

  #plan(flags: readonly string[]): Plan {
    const flagged: Plan['flagged'] = [];
    const settled: Style[] = [];
    // As in GNU gettext, the last word on a format counts.
    const prefixes = new Map<string, string | undefined>();
    for (const flag of flags) {
      const [, prefix, name] = FORMAT_FLAG.exec(flag) ?? [];
      if (name !== undefined) prefixes.set(name, prefix);
    }
    for (const [name, prefix] of prefixes) {
      const format = formatNamed(name);
      if (format && prefix !== 'no-') flagged.push([name, format]);
      if (format || prefix === 'no-') settled.push(...stylesOfFormat(name));
    }
    return { flagged, settled, openers: settled.includes('printf') ? /[${]/ : ALL_OPENERS };
  }

  /** Without a flag, nothing proves that a program reads the text, so all is only a warning. */
  #compare(entry: Entry, compare: FormComparer | undefined, flag?: string): Finding[] {
    const findings: Finding[] = [];
    for (let form = 0; compare && form < entry.msgstr.length; form++) {
      const text = entry.msgstr[form]!;
      // An empty form has its own warning.
      if (!flag && text === '') continue;
      const differences = compare(text, this.#isRareForm(entry, form));
      if (differences.length === 0) continue;
      for (const { code, complaint, isAdvice } of gravest(differences)) {
        const message = `${flag ? `${flag}: ` : ''}${formName(entry, form)} ${complaint}`;
        findings.push({
          code,
          severity: flag && !isAdvice ? 'error' : 'warning',
          message,
          form,
          flag,
        });
      }
    }
    return findings;
  }

  check(entry: Entry): Finding[] {
    return isPlainlyRight(entry) ? [] : this.#checkClosely(entry);
  }

  #checkClosely(entry: Entry): Finding[] {
    const { msgid, msgidPlural = '', msgstr } = entry;
    const holds = (sign: RegExp): boolean =>
      sign.test(msgid) || sign.test(msgidPlural) || msgstr.some((text) => sign.test(text));
    const { flags } = entry.view();
    const key = flags.join();
    const plan = this.#plans.get(key) ?? this.#plan(flags);
    this.#plans.set(key, plan);

    let { settled, openers } = plan;
    const flagged: Finding[] = [];
    for (const [name, format] of plan.flagged) {
      const compare = format(entry, this.#habits);
      flagged.push(...this.#compare(entry, compare, `${name}-format`));
      if (compare) continue;
      // The msgid is not in the format that its flag names, so that flag settles nothing.
      settled = settled.filter((style) => !stylesOfFormat(name).includes(style));
      openers = ALL_OPENERS;
    }
    const isNew = (prefix: string): boolean => !flagged.some(({ code }) => code.startsWith(prefix));
    const infers = holds(openers) && isNew('check-format');
    const inferred = infers ? inferFormat(entry, settled, this.#habits) : undefined;
    const markup = holds(SIGN_OF_MARKUP) && isNew('check-markup') ? markupFormat(entry) : undefined;
    return flagged.concat(this.#compare(entry, inferred), this.#compare(entry, markup));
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

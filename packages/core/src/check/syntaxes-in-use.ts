// Works out a project's `placeholders` from its catalogs.
import { formatOfFlag } from '../layout/flags.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { removeContextTags } from '../placeholders/context-tags.js';
import { DeclaredSyntaxes, SYNTAX_OF_STYLE } from '../placeholders/declared.js';
import { looksLikeIcu } from '../placeholders/icu.js';
import type { StyledPlaceholder } from '../placeholders/styles.js';
import { isCompiled } from './check.js';
import { declaredPlaceholders } from './declared.js';
import { FEWEST_FOR_USUAL_STYLE, guessPlaceholders } from './guess.js';
import { MsgidSurvey } from './msgid-survey.js';
import { flaggedFormats } from './placeholders.js';

/** What the catalogs show of one syntax. */
interface Evidence {
  msgids: Set<string>;
  /** How many translations have all the msgid's placeholders of this syntax, and how many do not. */
  kept: number;
  changed: number;
}

/** Translators rarely change a real placeholder, and mostly change the `{file}` of a usage line. */
const KEPT_PER_CHANGED = 3;

/** Text or a mistyped directive often looks like these, so one or two msgids prove nothing. */
const EASILY_MISTAKEN = ['%name', 'dollar', 'qt'];

const sourceOf = ({ msgid, msgidPlural }: Entry): string => msgidPlural ?? msgid;
const spell = (placeholders: readonly StyledPlaceholder[]): string =>
  placeholders.map(({ source }) => source).join('\n');

/** Gathers the evidence from one catalog after another. */
class SyntaxSurvey {
  readonly evidence = new Map<string, Evidence>();
  /** Each msgid without a format flag, with the placeholders that the guess finds in it. */
  readonly guessed = new Map<string, string>();

  /** Whether a flag names a format, such as `go`, whose directives we would misread. */
  hasUncheckedFormat = false;

  add({ entries }: Catalog): void {
    const survey = new MsgidSurvey(entries);
    for (const entry of entries) {
      if (entry.obsolete || !/[%${]/.test(sourceOf(entry))) continue;
      if ([sourceOf(entry), ...entry.msgstr].some(looksLikeIcu)) this.#note('icu', entry, true);
      else this.#addPlaceholders(entry, survey);
    }
  }

  #addPlaceholders(entry: Entry, survey: MsgidSurvey): void {
    const { flags } = entry.view();
    const { formats, turnedOff } = flaggedFormats(flags);
    this.hasUncheckedFormat ||= formats.length === 0 && flags.some((flag) => formatOfFlag(flag));
    const { wanted, read } = guessPlaceholders(entry, turnedOff, survey);
    if (formats.length + turnedOff.length === 0) this.guessed.set(sourceOf(entry), spell(wanted));
    const given = read(entry.msgstr.at(-1) ?? '');
    for (const style of new Set(wanted.map((one) => one.style))) {
      if (style === 'custom') continue;
      const isGiven = ({ style: own, key }: StyledPlaceholder): boolean =>
        own !== style ||
        given.some((one) => one.style === style && (style === 'printf' || one.key === key));
      this.#note(SYNTAX_OF_STYLE[style], entry, wanted.every(isGiven));
    }
  }

  #note(syntax: string, entry: Entry, isKept: boolean): void {
    const evidence = this.evidence.get(syntax) ?? { msgids: new Set(), kept: 0, changed: 0 };
    this.evidence.set(syntax, evidence);
    evidence.msgids.add(sourceOf(entry));
    if (isCompiled(entry, {}) && entry.msgstr.at(-1)) evidence[isKept ? 'kept' : 'changed']++;
  }
}

const isUsual = ({ msgids }: Evidence): boolean => msgids.size >= FEWEST_FOR_USUAL_STYLE;

function isBeyondDoubt([syntax, evidence]: [string, Evidence]): boolean {
  const { kept, changed } = evidence;
  const isShown = isUsual(evidence) || (kept > 0 && !EASILY_MISTAKEN.includes(syntax));
  return isShown && kept >= changed * KEPT_PER_CHANGED;
}

/**
 * The value for a domain's `placeholders`, if its catalogs leave no doubt: some syntax is in several
 * msgids, the translators keep the placeholders of every syntax, and declaring these syntaxes turns
 * no text, such as "$5" or a date pattern, into a placeholder.
 */
export function placeholderSyntaxesOf(catalogs: Iterable<Catalog>): string[] | undefined {
  const survey = new SyntaxSurvey();
  for (const catalog of catalogs) survey.add(catalog);
  const evidence = [...survey.evidence];
  const hasUsual = [...survey.evidence.values()].some(isUsual);
  if (!hasUsual || survey.hasUncheckedFormat || !evidence.every(isBeyondDoubt)) return undefined;
  const syntaxes = [...survey.evidence.keys()].sort();
  const declared = new DeclaredSyntaxes(syntaxes);
  for (const [msgid, guessed] of survey.guessed) {
    const found = declaredPlaceholders(removeContextTags(msgid), declared, []);
    if (spell(found) !== guessed) return undefined;
  }
  return syntaxes;
}

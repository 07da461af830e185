import type { Entry } from '../../model/entry.js';
import type { CheckCode } from '../finding.js';
import type { MsgidSurvey } from '../msgid-survey.js';
import type { Arguments, Dialect } from './dialect.js';

/** One way in which a translation departs from its msgid. */
export interface Difference {
  code: CheckCode;
  /** The end of a sentence that starts with `msgstr`, such as "lacks %s of msgid". */
  complaint: string;
  /** It breaks nothing at run time, so it must not fail a build. */
  isAdvice?: boolean | undefined;
}

/** A rare form serves so few counts that it may spell the number out: "one file". */
export type FormComparer = (translation: string, isRareForm: boolean) => Difference[];

/**
 * Prepares to compare an entry's forms with its msgid. Undefined if the msgid is not in this
 * format.
 */
export type Format = (entry: Entry, survey: MsgidSurvey) => FormComparer | undefined;

/** `msgid` or `msgid_plural`: which of the two an entry's translations are compared with. */
export function sourceName({ msgidPlural }: Entry): string {
  return msgidPlural === undefined ? 'msgid' : 'msgid_plural';
}

/** The translation is not in the format at all. */
export function invalid(reason: string): Difference {
  return { code: 'check-format-invalid', complaint: `is not valid: ${reason}` };
}

/** The translation lacks the placeholder `text` of the string named `source`. */
export function missing(text: string, source: string): Difference {
  return { code: 'check-format-missing', complaint: `lacks ${text} of ${source}` };
}

/** The translation has the placeholder `text`, which nothing fills. */
export function unknown(text: string, source: string): Difference {
  const complaint = `has ${text}, for which ${source} has no argument`;
  return { code: 'check-format-unknown', complaint };
}

/** The translation's placeholder cannot print the msgid's argument. */
export function otherType(given: string, wanted: string, source: string): Difference {
  return { code: 'check-format-type', complaint: `has ${given} where ${source} has ${wanted}` };
}

/** Each argument that is missing, of another type or unknown, in that form. */
export function compareArguments(
  dialect: Omit<Dialect, 'parse'>,
  expected: Arguments,
  found: Arguments,
  source: string,
  isRareForm: boolean,
): Difference[] {
  const differences: Difference[] = [];
  for (const [key, wanted] of expected) {
    const given = found.get(key);
    if (!given) {
      if (isRareForm && !dialect.needs?.(key)) continue;
      const which = typeof key === 'number' ? ` (argument ${key})` : '';
      differences.push({ ...missing(wanted.text + which, source), isAdvice: wanted.isOptional });
      continue;
    }
    const isEither = isRareForm && (given.type === 'any' || wanted.type === 'any');
    const fits = dialect.accepts?.(wanted, given) ?? (given.type === wanted.type || isEither);
    if (!fits) differences.push(otherType(given.text, wanted.text, source));
  }
  for (const [key, given] of found) {
    if (expected.has(key) || dialect.provides?.(expected, key)) continue;
    differences.push(unknown(given.text, source));
  }
  return differences;
}

function unknownToGnu(used: Arguments): string | undefined {
  for (const { isUnknownToGnu, text } of used.values()) if (isUnknownToGnu) return text;
  return undefined;
}

/** The format in which a translation must use the arguments of its msgid. */
export function formatOf(dialect: Dialect): Format {
  return (entry) => {
    const expected = dialect.parse(entry.msgidPlural ?? entry.msgid);
    if ('reason' in expected) return undefined;
    return (translation, isRareForm) => {
      const found = dialect.parse(translation);
      if ('reason' in found) return [invalid(found.reason)];
      const differences = compareArguments(dialect, expected, found, sourceName(entry), isRareForm);
      const refused = unknownToGnu(found);
      if (differences.length > 0 || !refused || unknownToGnu(expected)) return differences;
      const complaint = `has ${refused}, which is valid, but GNU msgfmt -c refuses it`;
      return [{ code: 'check-gnu-refuses', complaint, isAdvice: true }];
    };
  };
}

import type { Entry } from '../model/entry.js';
import { type Finding, formName } from './finding.js';
import { PERL_BRACE_FORMAT, PYTHON_BRACE_FORMAT } from './formats/brace.js';
import type { Arguments, Dialect } from './formats/dialect.js';
import { C_FORMAT, JAVASCRIPT_FORMAT, PERL_FORMAT, PHP_FORMAT } from './formats/printf.js';
import { PYTHON_FORMAT } from './formats/python.js';

const DIALECTS: readonly (readonly [flag: string, dialect: Dialect])[] = [
  ['c-format', C_FORMAT],
  ['perl-format', PERL_FORMAT],
  ['perl-brace-format', PERL_BRACE_FORMAT],
  ['python-format', PYTHON_FORMAT],
  ['python-brace-format', PYTHON_BRACE_FORMAT],
  ['javascript-format', JAVASCRIPT_FORMAT],
  ['php-format', PHP_FORMAT],
];

const MAX_DIFFERENCES_PER_FORM = 10;

interface Difference {
  code: string;
  /** Follows the name of the msgstr. */
  complaint: string;
  /** GNU gettext lets it pass, so it must not fail a build that passes there. */
  isAdvice?: boolean;
}

/** A rare form serves so few counts that it may spell the number out: "one file". */
function* compare(
  dialect: Dialect,
  expected: Arguments,
  found: Arguments,
  source: string,
  isRareForm: boolean,
): Generator<Difference> {
  for (const [key, wanted] of expected) {
    const given = found.get(key);
    if (!given) {
      if (isRareForm && !(dialect.consumesAll && typeof key === 'number')) continue;
      const which = typeof key === 'number' ? ` (argument ${key})` : '';
      const complaint = `lacks ${wanted.text}${which} of ${source}`;
      yield { code: 'check-format-missing', complaint, isAdvice: wanted.isExtension };
    } else if (given.type !== wanted.type) {
      if (isRareForm && (given.type === 'any' || wanted.type === 'any')) continue;
      const complaint = `has ${given.text} where ${source} has ${wanted.text}`;
      yield { code: 'check-format-type', complaint };
    }
  }
  const { toleratesUnknown } = dialect;
  const isAdvice = toleratesUnknown === 'always' || (toleratesUnknown && isRareForm);
  for (const [key, given] of found) {
    if (expected.has(key)) continue;
    const complaint = `has ${given.text}, for which ${source} has no argument`;
    yield { code: 'check-format-unknown', complaint, isAdvice };
  }
}

/** The first few, errors before advice. Each one shown costs a search for its line. */
function gravest(differences: Iterable<Difference>): Difference[] {
  return [...differences]
    .sort((a, b) => Number(a.isAdvice === true) - Number(b.isAdvice === true))
    .slice(0, MAX_DIFFERENCES_PER_FORM);
}

export function* checkPlaceholders(
  entry: Entry,
  isRareForm: (form: number) => boolean,
): Generator<Finding> {
  for (const [flag, dialect] of DIALECTS) {
    if (!entry.hasFlag(flag) && !entry.hasFlag(`possible-${flag}`)) continue;
    const source = entry.msgidPlural === undefined ? 'msgid' : 'msgid_plural';
    const expected = dialect.parse(entry.msgidPlural ?? entry.msgid);
    // The flag is wrong, and a translator cannot mend that.
    if ('reason' in expected) continue;
    const onlyAdvises =
      dialect.extensionHidesAll && [...expected.values()].some(({ isExtension }) => isExtension);
    for (const [form, text] of entry.msgstr.entries()) {
      const found = dialect.parse(text);
      const differences: Iterable<Difference> =
        'reason' in found
          ? [{ code: 'check-format-invalid', complaint: `is not valid: ${found.reason}` }]
          : compare(dialect, expected, found, source, isRareForm(form));
      for (const { code, complaint, isAdvice } of gravest(differences)) {
        const severity = isAdvice || onlyAdvises ? 'warning' : 'error';
        yield { code, severity, message: `${flag}: ${formName(entry, form)} ${complaint}`, form };
      }
    }
  }
}

// GNU gettext does not read a header by its fields: it searches the text for three exact words.
import { quoted } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import type { PluralRule } from '../plural/rule.js';
import { type Finding, warning } from './finding.js';

/** The names that `msgfmt -c` lets pass. */
const PORTABLE_CHARSET =
  /^(?:UTF-8|(?:US-)?ASCII|ANSI_X3\.4-1968|ISO[-_]8859-(?:[1-9]|1[345])|KOI8-[RUT]|CP(?:850|866|874|932|949|950|125[0-7])|GB2312|GBK|GB18030|EUC-(?:JP|KR|TW)|BIG5(?:-HKSCS)?|SHIFT_JIS|JOHAB|TIS-620|VISCII|GEORGIAN-PS)$/i;

const NPLURALS = /nplurals=\s*(\d*)/;
const EXPRESSION = /plural=([^;\n]*)/;

function checkCharset(text: string, declared: string | undefined): Finding[] {
  if (declared === undefined) return [];
  const name = /charset=([^ \t\n]*)/.exec(text)?.[1];
  if (name !== undefined && PORTABLE_CHARSET.test(name)) return [];
  const message = name
    ? `GNU msgfmt -c refuses the charset name ${quoted(name)}, because not every system knows it`
    : 'GNU gettext finds the charset only after "charset=", in lower case and without spaces';
  return [warning('check-gnu-refuses', message)];
}

function checkPluralForms(
  text: string,
  field: string | undefined,
  rule: PluralRule | undefined,
): Finding[] {
  const nplurals = NPLURALS.exec(text)?.[1];
  const expression = EXPRESSION.exec(text)?.[1];
  if (field === undefined && nplurals === undefined && expression === undefined) return [];
  // A rule that we cannot read has its own error.
  if (field !== undefined && !rule) return [];
  const ignored = (why: string): Finding[] => [
    warning(
      'check-gnu-differs',
      `GNU's run time ignores this Plural-Forms and uses n != 1: ${why}`,
    ),
  ];
  if (field !== undefined && (nplurals === undefined || expression === undefined)) {
    return ignored('write nplurals= and plural= in lower case, with no space before the =');
  }
  const isFromField =
    field !== undefined &&
    NPLURALS.exec(field)?.[1] === nplurals &&
    EXPRESSION.exec(field)?.[1]?.trim() === expression?.trim();
  if (!isFromField) {
    const message =
      'GNU gettext obeys the first nplurals= and plural= in the header, which are not those of Plural-Forms';
    return [warning('check-gnu-differs', message)];
  }
  const hasOddSpace = /[^\S \t]/.test(expression ?? '') || !/nplurals=[ \t-\r]*\d/.test(text);
  return hasOddSpace ? ignored('it holds white space other than spaces and tabs') : [];
}

/** `rule` is what we read from the header, if we could. */
export function checkGnuHeader(
  { headerEntry, header }: Catalog,
  rule: PluralRule | undefined,
): Finding[] {
  const text = headerEntry?.msgstr[0] ?? '';
  return [
    ...checkCharset(text, header.charset),
    ...checkPluralForms(text, header.pluralForms, rule),
  ];
}

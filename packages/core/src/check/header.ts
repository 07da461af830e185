import type { Catalog } from '../model/catalog.js';
import { type Finding, warning } from './finding.js';

/** The fields that gettext expects, each with the start of what a template puts there. */
const EXPECTED_FIELDS: readonly (readonly [name: string, placeholder?: string])[] = [
  ['Project-Id-Version', 'PACKAGE VERSION'],
  ['PO-Revision-Date', 'YEAR-MO-DA'],
  ['Last-Translator', 'FULL NAME'],
  ['Language-Team', 'LANGUAGE'],
  ['Language', ''],
  ['MIME-Version'],
  ['Content-Type', 'text/plain; charset=CHARSET'],
  ['Content-Transfer-Encoding', 'ENCODING'],
];

const NEEDS_CHARSET = '; GNU msgfmt refuses a file without a charset';

/** The fields that are missing, misspelt or still as the template had them. */
export function* checkHeader({ headerEntry, header, filename }: Catalog): Generator<Finding> {
  if (!headerEntry?.translated) {
    const message = 'there is no header: an entry with an empty msgid that names the charset';
    yield { code: 'check-header-missing', severity: 'error', message };
    return;
  }
  const isTemplate = /\.pot$/i.test(filename ?? '');
  const missing: string[] = [];
  const unfilled: string[] = [];
  for (const [name, placeholder] of EXPECTED_FIELDS) {
    const value = header.get(name);
    if (value === undefined) missing.push(name);
    else if (placeholder ? value.startsWith(placeholder) : value === placeholder) {
      unfilled.push(name);
    }
  }
  const lines = `\n${headerEntry.msgstr[0]}`;
  const unterminated = header.unterminatedFields();
  const misspelt = EXPECTED_FIELDS.map(([name]) => name).filter(
    (name) => !missing.includes(name) && !lines.includes(`\n${name}:`),
  );
  if (unterminated.length > 0) {
    const message = `the header's line for ${unterminated.join(', ')} lacks its \\n, so GNU gettext takes the next field for a part of it`;
    yield warning('check-header-field', message);
  } else if (misspelt.length > 0) {
    yield warning(
      'check-gnu-differs',
      `GNU gettext finds a field only at the start of a line, spelt so: ${misspelt.join(', ')}`,
    );
  }
  if (missing.length > 0) {
    const effect = missing.includes('Content-Type') ? NEEDS_CHARSET : '';
    yield warning('check-header-field', `the header lacks ${missing.join(', ')}${effect}`);
  }
  if (isTemplate) return;
  if (unfilled.length > 0) {
    yield warning('check-header-unfilled', `not filled in yet: ${unfilled.join(', ')}`);
  }
  if (!header.charset && ![...missing, ...unfilled].includes('Content-Type')) {
    yield warning('check-header-field', `Content-Type names no charset${NEEDS_CHARSET}`);
  }
}

import { expect, test } from 'vitest';
import { checkCatalog, parsePo, pseudoCatalog, pseudoText, stringifyPo } from '../src/index.js';

test('a text is accented, a third longer and bracketed, within its outer white space', () => {
  expect(pseudoText(' Open the door\n')).toBe(' [Óþéñ ţĥé ðóóŕ ~~~~]\n');
  expect(pseudoText(' ')).toBe(' ');
});

test.each([
  ['Dear {name}', [], ['{name}']],
  ['Pay {sum CURRENCY(EUR)} now', [], ['{sum CURRENCY(EUR)}']],
  ['Read <a href="/terms">this</a> &amp; that', [], ['<a href="/terms">', '</a>', '&amp;']],
  ['Copy %1$s to %2$-5ld', ['c-format'], ['%1$s', '%2$-5ld']],
  ['Dear %(name)s', ['python-format'], ['%(name)s']],
  ['{n, plural, one {a file} other {# files}}', [], ['{n, plural, one {', '} other {#']],
])('%s keeps its placeholders and tags', (text, flags, kept) => {
  for (const rightToLeft of [false, true]) {
    const disguised = pseudoText(text, { flags, rightToLeft });
    for (const part of kept) expect(disguised).toContain(part);
    expect(disguised).not.toContain(text);
  }
});

test('a catalog has both plural forms, passes the check, and leaves its template alone', () => {
  const template = parsePo(
    '#, fuzzy, c-format\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] ""\n\n#~ msgid "Old"\n#~ msgstr "Oud"\n',
  );
  const catalog = pseudoCatalog(template, 'en-XA');
  expect(catalog.entries).toMatchObject([
    { fuzzy: false, msgstr: ['[%d ƒíļé ~~]', '[%d ƒíļéš ~~]'] },
  ]);
  expect(checkCatalog(catalog).filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(template.entries[0].msgstr).toEqual(['']);
  expect(pseudoCatalog(template, 'ar-XB').entries[0].msgstr[0]).toContain('\u202efile\u202c');
});

test('a plural from Perl is not folded, which Log::Report could not read', () => {
  const template = `#: A.pm:1\nmsgid "a"\nmsgid_plural "${'many '.repeat(30)}a"\nmsgstr[0] ""\n`;
  const text = stringifyPo(pseudoCatalog(parsePo(template), 'en-XA'));
  expect(text).toMatch(/\nmsgid_plural "many.*\nmsgstr\[0\] .*\nmsgstr\[1\] "\[.*\]"\n$/);
});

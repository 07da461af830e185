import { expect, test } from 'vitest';
import { applyHeaderSettings, createCatalog, parsePo } from '../src/index.js';

const TEMPLATE = `# Shop
msgid ""
msgstr ""
"Project-Id-Version: Shop 1.0\\n"
"POT-Creation-Date: 2024-01-02 03:04+0000\\n"
"Last-Translator: Somebody else\\n"
"Language: de\\n"

msgid "Yes"
msgstr "Ja"
`;

test('a new catalog inherits what is about the project, and nothing of a translation', () => {
  const settings = { language: 'ja', version: '2.0', revisedOn: new Date(0), timeZone: '+0900' };
  const catalog = createCatalog(settings, { template: parsePo(TEMPLATE) });
  expect(Object.fromEntries(catalog.header.fields())).toMatchObject({
    'Project-Id-Version': 'Shop 2.0',
    'POT-Creation-Date': '2024-01-02 03:04+0000',
    'PO-Revision-Date': '1970-01-01 09:00+0900',
    'Last-Translator': 'FULL NAME <EMAIL@ADDRESS>',
    Language: 'ja',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Plural-Forms': 'nplurals=1; plural=0;',
  });
  expect([catalog.headerEntry.comments, catalog.entries]).toEqual([['Shop'], []]);
});

test.each([
  { team: 'charset=KOI8-R' },
  { language: 'not a locale' },
  { createdOn: new Date(Number.NaN) },
])('the bad setting %o changes nothing', (bad) => {
  const catalog = parsePo(TEMPLATE);
  const before = catalog.header.fields();
  expect(() => applyHeaderSettings(catalog, { project: 'Other', ...bad })).toThrow(
    expect.objectContaining({ code: 'header-bad-value' }),
  );
  expect(catalog.header.fields()).toEqual(before);
});

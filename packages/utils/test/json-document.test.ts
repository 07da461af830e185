import { parseJsonDocument } from '@lexipo/utils';
import { expect, test } from 'vitest';

const TEXT = `// top
{
  "url": "http://x/*y*/,]", /* a
  comment */ "list": [1,
    { "deep": true, },
  ],
}`;

test.each([
  ['a string', TEXT],
  ['CRLF and a BOM', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
])('reads comments and trailing commas, and keeps places: %s', (_, input) => {
  const document = parseJsonDocument(input, { filename: 'a.json' });
  expect(document.value).toEqual({ url: 'http://x/*y*/,]', list: [1, { deep: true }] });
  expect(document.locateKey(['list'])).toMatchObject({ file: 'a.json', line: 4, column: 14 });
  expect(document.locateValue(['list', 1, 'deep'])).toMatchObject({ line: 5, column: 15 });
  expect(document.locateValue(['list', 1, 'missing', 0])).toMatchObject({ line: 5, column: 5 });
});

test.each([
  ['{\n"a": 1,\n"a": 2}', 'json-duplicate-key', 3],
  ['{\n/* open', 'json-syntax', 2],
  ['// c\n[,]', 'json-syntax', 2],
  ['/* c\n*/ {"a" 1}', 'json-syntax', 2],
])('refuses %j', (text, code, line) => {
  expect(() => parseJsonDocument(text)).toThrow(
    expect.objectContaining({ code, diagnostics: [expect.objectContaining({ line })] }),
  );
});

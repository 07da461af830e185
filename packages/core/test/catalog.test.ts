import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  Catalog,
  currentDate,
  formatPoDate,
  parseHeaderValue,
  parsePo,
  parsePoDate,
  stringifyHeaderValue,
  stringifyPo,
} from '../src/index.js';

describe('Catalog', () => {
  const twice = 'msgid "a"\nmsgstr "1"\n\nmsgid "a"\nmsgstr "2"\n';

  test('adding a known message returns the entry that is there', () => {
    const catalog = new Catalog();
    const first = catalog.add({ msgid: 'a', msgstr: '1' });
    expect(catalog.add({ msgid: 'a', msgstr: '2' })).toBe(first);
    expect(catalog.remove(first)).toBe(true);
    expect([catalog.has('a'), catalog.remove(first)]).toEqual([false, false]);
  });

  test('the first of two definitions wins, and the second is reported', () => {
    const catalog = parsePo(twice);
    expect(catalog.toMap()).toEqual(new Map([['a', '1']]));
    expect(catalog.duplicates()).toMatchObject([
      { code: 'po-duplicate', line: 4, notes: [{ line: 1 }] },
    ]);
    expect(catalog.removeDuplicates()).toMatchObject([{ msgstr: ['2'] }]);
    expect(stringifyPo(catalog)).toBe('msgid "a"\nmsgstr "1"\n');
  });

  test('a second header is a duplicate, and an obsolete twin is none', () => {
    const header = 'msgid ""\nmsgstr "Language: nl\\n"\n\n';
    expect(parsePo(header + header).duplicates()).toMatchObject([{ line: 4 }]);
    const twins = 'msgid "a"\nmsgstr "1"\n\n#~ msgid "a"\n#~ msgstr "2"\n';
    expect(parsePo(header + twins).duplicates()).toEqual([]);
  });

  test('a header field is read from the entry as it is, and its first line counts', () => {
    const catalog = parsePo('msgid ""\nmsgstr "Language: nl\\nlanguage: de\\n"\n');
    expect(catalog.header.language).toBe('nl');
    catalog.headerEntry.msgstr[0] = 'Language: pl\n';
    expect(catalog.header.language).toBe('pl');
  });

  test('look-ups follow a change of `obsolete`', () => {
    const catalog = parsePo('msgid "a"\nmsgstr "1"\n');
    catalog.get('a').obsolete = true;
    expect([catalog.has('a'), catalog.getObsolete('a').msgid]).toEqual([false, 'a']);
  });

  test('statistics', () => {
    const catalog = new Catalog({ charset: 'UTF-8' });
    catalog.add({ msgid: 'a', msgstr: '1' });
    catalog.add({ msgid: 'b', msgstr: '2', fuzzy: true });
    catalog.add({ msgid: 'c', fuzzy: true });
    catalog.add({ msgid: 'd', msgstr: '4', obsolete: true });
    expect(catalog.statistics()).toEqual({
      total: 3,
      translated: 1,
      fuzzy: 1,
      untranslated: 1,
      obsolete: 1,
    });
  });

  test('the domain is a comment at the top, or GNU’s directive', () => {
    expect(parsePo(`domain "shop"\n${twice}`).domain).toBe('shop');
    const catalog = parsePo('# domain "a"\n# title\nmsgid ""\nmsgstr ""\n');
    expect(catalog.domain).toBe('a');
    catalog.domain = 'b';
    expect(stringifyPo(catalog)).toBe('# domain "b"\n# title\nmsgid ""\nmsgstr ""\n');
  });
});

describe('Header', () => {
  test('fields match loosely, and keep their order and spelling', () => {
    const { header } = parsePo('msgid ""\nmsgstr "X-PlotID: 7\\nbugs-to: http://h:8443/b\\n"');
    expect(header.get('Bugs_To')).toBe('http://h:8443/b');
    header.set('x_plotid', '8');
    header.set('pot_creation_date', '2024-05-01 12:30+0200');
    header.delete('BUGS-TO');
    header.charset = 'KOI8-R';
    expect(header.fields()).toEqual([
      ['X-PlotID', '8'],
      ['POT-Creation-Date', '2024-05-01 12:30+0200'],
      ['Content-Type', 'text/plain; charset=KOI8-R'],
    ]);
    expect(header.creationDate).toEqual(new Date('2024-05-01T10:30Z'));
  });

  test('values with parameters', () => {
    const parsed = parseHeaderValue('text/plain; Charset="utf-8"; note="a;b"');
    expect(parsed.parameters.get('charset')).toBe('utf-8');
    expect(stringifyHeaderValue(parsed)).toBe('text/plain; charset=utf-8; note="a;b"');
  });
});

describe('dates', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    ['UTC', '2024-01-01 02:00+0000'],
    ['Asia/Kolkata', '2024-01-01 07:30+0530'],
    ['America/St_Johns', '2023-12-31 22:30-0330'],
    ['+0900', '2024-01-01 11:00+0900'],
  ])('in %s', (zone, text) => {
    const date = new Date('2024-01-01T02:00Z');
    expect(formatPoDate(date, zone)).toBe(text);
    expect(parsePoDate(text)).toEqual(date);
  });

  test('a hyphen may part the hour from the minute', () => {
    expect(parsePoDate('2019-10-03 19-44+0000')).toEqual(new Date('2019-10-03T19:44Z'));
  });

  test('a template’s placeholder is no date', () => {
    expect(parsePoDate('YEAR-MO-DA HO:MI+ZONE')).toBeUndefined();
  });

  test('SOURCE_DATE_EPOCH fixes the clock', () => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
    expect(currentDate()).toEqual(new Date('1970-01-02T00:00Z'));
  });
});

test('directives lists the $include lines in their order', () => {
  const catalog = parsePo('$include "a.po"\n\nmsgid "a"\nmsgstr ""\n\n# $include "b.po"\n');
  expect(catalog.directives.map(({ path }) => path)).toEqual(['a.po', 'b.po']);
  catalog.setItems(catalog.entries);
  expect(catalog.directives).toEqual([]);
});

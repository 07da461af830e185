import { Catalog, encodePo, parsePo } from '@lexipo/core';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { encodeExchange, exchangeFormatOfPath, parseExchange } from '../src/exchange/index.js';
import { editSheet, fill, rowsOf, withPart } from './sheet.js';

const FORMATS = ['xlsx', 'xliff-1.2', 'xliff-2.0', 'po'];
const RULE = 'nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2;';

function catalogOf(...entries) {
  const catalog = new Catalog({ header: { Language: 'cs', 'Plural-Forms': RULE } });
  for (const entry of entries) catalog.add(entry);
  return catalog;
}
const SAMPLE = catalogOf(
  { msgid: 'Open', msgstr: 'Otevřít', references: ['a.js:1'], extractedComments: ['A button'] },
  { msgid: 'Save' },
  { msgid: 'Close', msgstr: 'Zavřeno', fuzzy: true },
  { msgid: 'Code', msgstr: '007', comments: ['as is'] },
  { msgid: 'file', msgidPlural: 'files' },
);
const exported = (format, catalog = SAMPLE) =>
  encodeExchange([{ domain: 'app', catalog }], format, { locale: 'cs' });
const stateOf = ({ msgctxt, msgid, msgstr, fuzzy }) => ({ msgctxt, msgid, msgstr, fuzzy });

/** The entries that differ from what was sent, and the codes of the warnings. */
function changes(bytes) {
  const { catalogs, diagnostics } = parseExchange(bytes);
  const text = ({ msgstr, fuzzy }) => `${fuzzy ? '~' : ''}${msgstr.join('|')}`;
  const changed = catalogs.flatMap(({ sent, returned }) =>
    returned.entries.filter((entry, index) => text(entry) !== text(sent.entries[index])),
  );
  return [
    ...changed.map((entry) => `${entry.msgid}: ${text(entry)}`),
    ...diagnostics.map(({ code }) => code),
  ];
}
const edited = (bytes, change) => new TextEncoder().encode(change(new TextDecoder().decode(bytes)));

describe.each(FORMATS)('%s', (format) => {
  const piece = fc.constantFrom(
    ...[
      'a',
      ' ',
      '\n',
      '\r',
      '\t',
      '\x07',
      '=1+1',
      '<&>"',
      '_x000D_',
      '_x005F_',
      '😀',
      '\u2028',
      ']]>',
    ],
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));

  test('any text comes back as it went', () => {
    const entry = fc.record({
      msgctxt: fc.option(text, { nil: undefined }),
      msgid: text,
      msgstr: text,
      fuzzy: fc.boolean(),
    });
    const property = fc.property(fc.array(entry, { minLength: 1, maxLength: 6 }), (entries) => {
      const catalog = catalogOf(...entries);
      const { catalogs, diagnostics } = parseExchange(exported(format, catalog));
      expect(diagnostics).toEqual([]);
      expect(catalogs).toMatchObject([{ domain: 'app', locale: 'cs' }]);
      for (const side of [catalogs[0].sent, catalogs[0].returned]) {
        expect(side.entries.map(stateOf)).toEqual(catalog.entries.map(stateOf));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('two domains share a file, also with the same message', () => {
    const parts = ['a', 'b'].map((domain) => ({
      domain,
      catalog: catalogOf({ msgid: 'Open', msgstr: domain }),
    }));
    const { catalogs } = parseExchange(encodeExchange(parts, format, { locale: 'cs' }));
    expect(
      catalogs.map(({ domain, returned }) => [domain, returned.get('Open').msgstr[0]]),
    ).toEqual([
      ['a', 'a'],
      ['b', 'b'],
    ]);
  });
});

test('CSV is refused with the reason', () => {
  expect(() => exchangeFormatOfPath('nl.CSV')).toThrow(/spreadsheets change its text/);
  expect(() => parseExchange(new Uint8Array(1), { filename: 'nl.csv' })).toThrow(/CSV/);
});

describe('a sheet', () => {
  const sheet = exported('xlsx');
  const filled = fill(sheet, { Save: 'Uložit' });

  test('has a row for each form, with its counts, and marks a suggestion', () => {
    expect(rowsOf(sheet).map((row) => row.slice(0, 4).join('|'))).toEqual([
      'Source|Translation|Status|Counts',
      'Open|Otevřít||',
      'Save|||',
      'Close|Zavřeno|Suggestion: correct it, or clear this cell to accept it|',
      'Code|007||',
      'file|||1',
      'files|||2, 3, 4',
      'files|||0, 5, 6, 7, 8, 9, …',
    ]);
  });

  test.each([
    ['sorted rows', ([header, ...rows]) => [header, ...rows.reverse()]],
    ['a header that was sorted along', (rows) => rows.reverse()],
    ['deleted rows', (rows) => [rows[0], rows[2]]],
    ['a copied row', (rows) => [...rows, rows[2]]],
    ['moved and added columns', (rows) => rows.map((row) => ['mine', ...row.reverse()])],
    ['no ID column', (rows) => rows.map((row) => row.slice(0, -1))],
    ['no Status column', (rows) => rows.map((row) => row.toSpliced(2, 1))],
    [
      'decomposed accents',
      (rows) =>
        rows.with(
          1,
          rows[1].map((cell) => cell.normalize('NFD')),
        ),
    ],
    ['a title', (rows) => [['Translation'], [], ...rows]],
    ['another title of the column', (rows) => rows.with(0, rows[0].with(1, ' translation (CS)'))],
  ])('is read with %s', (_, edit) => {
    expect(changes(editSheet(filled, edit))).toEqual(['Save: Uložit']);
  });

  test.each([
    [
      '<c t="inlineStr"><is><r><t>U</t></r><r><rPr/><t>lož</t></r><rPh><t>x</t></rPh></is></c>',
      ['Save: Ulož'],
    ],
    ['<c><v>42</v></c>', ['Save: 42']],
    ['<c><v>0.10000000000000001</v></c>', ['Save: ~0.1', 'import-doubted']],
    ['<c><f>1+1</f><v/></c>', ['Save: =1+1']],
    ['<c><f>1+1</f><v>2</v></c>', ['Save: ~=1+1', 'import-doubted']],
    ['<c t="d"><v>2025-01-02</v></c>', ['import-left-out']],
    ['<c t="e"><v>#NAME?</v></c>', ['import-left-out']],
  ])('reads the cell %s', (xml, expected) => {
    expect(changes(fill(sheet, { Save: { xml } }))).toEqual(expected);
  });

  test('takes no date for a number, and no converted 007 for an edit', () => {
    const dated = withPart(sheet, 'xl/styles.xml', (xml) =>
      xml.replace('numFmtId="49"', 'numFmtId="14"'),
    );
    const cells = { Save: { xml: '<c s="1"><v>45659</v></c>' }, Code: { xml: '<c><v>7</v></c>' } };
    expect(changes(fill(dated, cells))).toEqual(['import-left-out']);
  });

  test('accepts a suggestion that is edited, or whose mark is cleared', () => {
    expect(changes(fill(sheet, { Close: 'Zavřít' }))).toEqual(['Close: Zavřít']);
    expect(changes(fill(sheet, { Close: '' }, 'Status'))).toEqual(['Close: Zavřeno']);
    expect(changes(fill(sheet, { Open: '?' }, 'Status'))).toEqual([
      'Open: ~Otevřít',
      'import-doubted',
    ]);
  });

  test('keeps a plural fuzzy while one form is still a suggestion', () => {
    const plural = catalogOf({
      msgid: 'a',
      msgidPlural: 'b',
      msgstr: ['1', '2', '3'],
      fuzzy: true,
    });
    expect(changes(fill(exported('xlsx', plural), { a: 'x' }))).toEqual([
      'a: ~x|2|3',
      'import-doubted',
    ]);
  });

  test('brings comments back, and names a row that it cannot place', () => {
    const commented = fill(sheet, { Code: 'as is\nsure?' }, 'Your comment');
    expect(parseExchange(commented).catalogs[0].returned.get('Code').comments).toEqual([
      'as is',
      'sure?',
    ]);
    expect(changes(editSheet(sheet, (rows) => [...rows, ['New', 'Nový']]))).toEqual([
      'import-left-out',
    ]);
  });

  test('says so if no row is left', () => {
    expect(changes(editSheet(sheet, (rows) => [rows[0]]))).toEqual(['import-left-out']);
  });

  const rotated = (rows, column) =>
    rows.map((row, at) =>
      at === 0 ? row : row.with(column, rows[(at % (rows.length - 1)) + 1].at(column)),
    );
  test.each([
    ['two translations', (rows) => [...rows, rows[2].with(1, 'Jinak')]],
    ['two columns of translations', (rows) => rows.map((row) => [row[1], ...row])],
    ['IDs that were not sorted along', (rows) => rotated(rows, -1)],
    ['a shifted column', (rows) => rotated(rows, 1)],
  ])('is refused with %s', (_, edit) => {
    expect(() => changes(editSheet(filled, edit))).toThrow(
      expect.objectContaining({ code: 'exchange-ambiguous' }),
    );
  });

  test('is refused, or read unchanged, whichever byte is damaged', () => {
    let refused = 0;
    for (let at = 0; at < filled.length; at += 13) {
      let found: string[];
      try {
        found = changes(filled.with(at, filled[at] ^ 0x10));
      } catch (error) {
        expect(error.name).toBe('LexipoError');
        refused++;
        continue;
      }
      expect(found).toEqual(['Save: Uložit']);
    }
    expect(refused).toBeGreaterThan(100);
    expect(() => changes(filled.subarray(0, 2000))).toThrow(/cut off/);
  });

  test('is refused if it claims to unpack to more than the limit', () => {
    const bytes = Buffer.from(zipSync(unzipSync(sheet), { level: 0 }));
    bytes.writeUInt32LE(2 ** 30, bytes.indexOf('PK\x01\x02') + 24);
    expect(() => changes(bytes)).toThrow(/64 MiB/);
  });

  test('leaves out a message that no cell can hold', () => {
    const codes = [];
    const catalog = catalogOf({ msgid: 'x'.repeat(40_000) }, { msgid: 'y' });
    const options = { locale: 'cs', onDiagnostic: ({ code }) => codes.push(code) };
    expect(rowsOf(encodeExchange([{ domain: 'a', catalog }], 'xlsx', options))).toHaveLength(2);
    expect(codes).toEqual(['export-left-out']);
  });
});

describe('XLIFF', () => {
  const [old, current] = [exported('xliff-1.2'), exported('xliff-2.0')];
  const replaced = (bytes, from, to) => changes(edited(bytes, (text) => text.replace(from, to)));

  test('"replace all" does not reach the record', () => {
    expect(replaced(old, /Otevřít/g, 'Otevři')).toEqual(['Open: Otevři']);
  });

  test('the state accepts a suggestion, or asks for a review', () => {
    expect(replaced(old, 'needs-review-translation', 'final')).toEqual(['Close: Zavřeno']);
    expect(replaced(old, '"translated"', '"needs-l10n"')).toEqual([
      'Open: ~Otevřít',
      'import-doubted',
    ]);
    expect(replaced(current, /"initial"/g, '"reviewed"')).toEqual(['Close: Zavřeno']);
  });

  test("a tool's segments, marks and codes become text", () => {
    const marked = '<mrk mtype="seg">Ote<ph id="1">%s</ph></mrk><x id="2" equiv-text="!"/>';
    expect(replaced(old, 'Otevřít', marked)).toEqual(['Open: Ote%s!']);
    expect(replaced(old, 'Otevřít', 'a<x id="1"/>')).toEqual(['Open: ~a', 'import-doubted']);
    const split =
      '<segment><source>Sa</source><target>U</target></segment><ignorable><source>v</source></ignorable><segment><source>e</source><target>ž</target></segment>';
    expect(replaced(current, /(?<=<unit id="m2">).*?(?=<\/unit>)/s, split)).toEqual(['Save: Uvž']);
  });

  test('UTF-16 is read', () => {
    const text = new TextDecoder().decode(old).replace('UTF-8', 'UTF-16').replace('>007', '>008');
    expect(changes(Buffer.from(`\ufeff${text}`, 'utf16le'))).toEqual(['Code: 008']);
  });

  test.each([
    ['</xliff>', '', /not sound XML/],
    ['Otevřít', '&secret;', /not sound XML/],
    [/<header>.*<\/header>/, '', /lacks the skeleton/],
    [/(?<=lexipo-sent:.{40})..../, 'AAAA', /damaged/],
    ['target-language="cs"', 'target-language="sk"', /exported for cs/],
    ['<source>Open', '<source>Save', /the id of "Open"/],
  ])('is refused with %s as "%s"', (from, to, message) => {
    expect(() => replaced(old, from, to)).toThrow(message);
  });
});

test('a PO file keeps its record when an editor lays it out anew and drops header fields', () => {
  const catalog = parsePo(exported('po'));
  catalog.get('Open').msgstr = ['Otevři'];
  catalog.get('file').msgstr = ['', '', ''];
  catalog.header.delete('X-Lexipo-Domains');
  expect(changes(encodePo(catalog, { reformat: true, width: 30 }))).toEqual(['Open: Otevři']);
});

import { deepStrictEqual as equal, match, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Catalog, parseJsonCatalog, parseMo, parsePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { catalogTranslator, createDomain } from '@lexipo/translator';
import { lexipo, run } from '../environment.js';
import { type CaseChecks, po, stringsOf } from './case.js';

const inputOf = (directory: string): string => join(directory, 'input.po');

/** The check must hold for the input, and again after `--format` and after `--as-json`. */
function readAndWritten(check: (catalog: Catalog, formatted: string) => void) {
  return (directory: string): void => {
    const input = inputOf(directory);
    equal(po('--dump', input), readFileSync(input));
    const formatted = po('--format', input);
    const json = parseJsonCatalog(po('--as-json', input));
    for (const catalog of [readCatalog(input), parsePo(formatted), json]) {
      check(catalog, formatted.toString());
    }
  };
}

function compiled(directory: string): Buffer {
  return po('--compile', '--output', '-', inputOf(directory));
}

function refused(directory: string, error: RegExp): void {
  const { status, stdout, stderr } = lexipo('po', ['--compile', '-o', '-', inputOf(directory)]);
  equal([status, stdout.length], [1, 0]);
  match(stderr, error);
}

export const PO_CASES: CaseChecks = {
  'po-charset-placeholder': readAndWritten((catalog) => equal(stringsOf(catalog), [['Café', '']])),
  'po-crlf': readAndWritten((catalog) => {
    equal([catalog.header.language, stringsOf(catalog)], ['de', [['Hose', 'Gartenschlauch']]]);
    const { flags, comments, references } = catalog.entries[0]!;
    equal([flags, comments, references], [['fuzzy'], ['check length'], ['app.js:4']]);
    ok(!JSON.stringify(catalog.items).includes('\\r'));
  }),
  'po-duplicate-msgid'(directory): void {
    refused(directory, /input\.po:8:1: error: .*"Plant".*input\.po:5:1: note: /s);
    equal(readCatalog(inputOf(directory)).get('Plant')?.msgstr, ['Pflanze']);
  },
  'po-empty-msgctxt'(directory): void {
    readAndWritten((catalog, formatted) => {
      equal([catalog.get('Bed')?.msgstr, catalog.get('Bed', '')?.msgstr], [['Bett'], ['Beet']]);
      equal([catalog.entries.length, catalog.duplicates()], [2, []]);
      match(formatted, /^msgctxt ""$/m);
    })(directory);
    for (const key of ['\0Bed\0', '\0\x04Bed\0']) ok(compiled(directory).includes(key));
  },
  'po-escaped-backslash': readAndWritten((catalog, formatted) => {
    equal(stringsOf(catalog), [
      ['D:\\notes\\temp', 'D:\\notizen\\'],
      ['Next', 'Weiter'],
    ]);
    ok(formatted.includes(String.raw`msgstr "D:\\notizen\\"`));
  }),
  'po-header-case-and-order': readAndWritten(({ header }) => {
    equal(
      header.fields().map(([name]) => name),
      ['X-Garden-PlotID', 'Language', 'Report-Msgid-Bugs-To', 'Content-Type', 'MIME-Version'],
    );
    match(header.fields()[2]![1], /^\w+:[^:]+:8443\/bugs$/);
  }),
  'po-legacy-charset'(directory): void {
    readAndWritten((catalog) => equal(stringsOf(catalog), [['Price', 'Gebühr in €']]))(directory);
    const converted = po('--charset', 'UTF-8', inputOf(directory)).toString();
    match(converted, /charset=UTF-8\\n.*"Gebühr in €"/s);
  },
  'po-obsolete-previous'(directory): void {
    const lines = /^#, fuzzy\n#~\| .*\n#~ .*\n#~ .*\n/m.exec(
      readFileSync(inputOf(directory), 'utf8'),
    );
    readAndWritten((catalog, formatted) => {
      equal(stringsOf(catalog), [['Water the ferns', 'Farn wässern']]);
      const { obsolete, fuzzy, previous } = catalog.entries[0]!;
      equal([obsolete, fuzzy, previous?.msgid], [true, true, 'Water the fern']);
      ok(lines && formatted.includes(lines[0]));
    })(directory);
  },
  'po-previous-msgid': readAndWritten((catalog, formatted) => {
    equal(stringsOf(catalog), [['garden', 'One rake', 'Rakes', 'Ein Rechen', 'Rechen']]);
    const { fuzzy, previous } = catalog.entries[0]!;
    ok(fuzzy);
    equal(previous, { msgctxt: 'shed', msgid: 'One old rake', msgidPlural: 'Old rakes' });
    equal(formatted.match(/^#\| msg\w+/gm), ['#| msgctxt', '#| msgid', '#| msgid_plural']);
  }),
  'po-prototype-ids'(directory): void {
    const check = (catalog: Catalog): void => {
      equal(stringsOf(catalog), [
        ['__proto__', 'Urbild'],
        ['constructor', 'name', 'Baufirma'],
      ]);
      equal([catalog.get('toString'), catalog.get('constructor')], [undefined, undefined]);
    };
    readAndWritten(check)(directory);
    const catalog = parseMo(compiled(directory));
    check(catalog);
    const translator = catalogTranslator({ de: catalog });
    const de = createDomain('po-prototype-ids', { translator }).forLocale('de');
    const shown = ['__proto__', 'toString', 'constructor'].map((msgid) => de.__(msgid));
    equal(shown, ['Urbild', 'toString', 'constructor']);
  },
  'po-rare-escapes': readAndWritten((catalog, formatted) => {
    equal(stringsOf(catalog), [
      ['controls', '\x07\b\f\v\r'],
      ['numeric', 'KL café'],
    ]);
    ok(formatted.includes(String.raw`"\a\b\f\v\r"`));
  }),
  'po-raw-newline-in-string': (directory) =>
    refused(directory, /input\.po:6:\d+: error: .*\[po-unterminated-string\]/),
  'po-reference-isolates'(directory): void {
    readAndWritten((catalog) => {
      equal(catalog.get('Sow')?.references, ['seed list/main page.js:12', 'lib/pot.js:3']);
    })(directory);
    const narrow = po('--format', '--width=20', inputOf(directory));
    ok(narrow.includes('#: \u2068seed list/main page.js\u2069:12\n'));
  },
  'po-utf8-bom': readAndWritten((catalog) =>
    equal([catalog.header.language, stringsOf(catalog)], ['de', [['Green', 'Grün']]]),
  ),
  'po-wrap-inside-escape'(directory, gnu): void {
    const expected = [74, 75, 76].map((count) => `${'x'.repeat(count)}"\\yyyy`);
    for (const width of [20, 77, 78, 79, 80, 81, 86, 87]) {
      const args = [`--width=${width}`, inputOf(directory)];
      const formatted = po('--format', ...gnu.flags, ...args);
      equal(
        parsePo(formatted).entries.map(({ msgstr }) => msgstr[0]),
        expected,
      );
      equal(formatted, run('msgcat', args).stdout);
    }
  },
};

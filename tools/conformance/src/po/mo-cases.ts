import { deepStrictEqual as equal } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Catalog, parseMo, parsePo } from '@lexipo/core';
import { run, scratch } from '../environment.js';
import { type CaseChecks, po, stringsOf } from './case.js';

const dumped = (directory: string): Catalog => parsePo(po('--dump', join(directory, 'input.mo')));

export const MO_CASES: CaseChecks = {
  'mo-big-endian'(directory): void {
    const catalog = dumped(directory);
    equal([catalog.header.charset, stringsOf(catalog)], ['UTF-8', [['Green', 'Grün']]]);
  },
  'mo-context-and-plural'(directory): void {
    equal(stringsOf(dumped(directory)).sort(), [
      ['book', 'leaf', 'leaves', 'Blatt', 'Blätter'],
      ['leaf', 'Laub'],
    ]);
  },
  'mo-fuzzy-and-untranslated'(directory): void {
    const catalog = parseMo(po('--compile', '--output', '-', join(directory, 'input.po')));
    equal([catalog.headerEntry?.translated, stringsOf(catalog)], [true, [['Dig', 'Graben']]]);
  },
  'mo-hash-table-plural'(directory): void {
    const root = scratch();
    const file = join(root, 'de/LC_MESSAGES/case.mo');
    po('--compile', '--output', file, join(directory, 'input.po'));
    const env = { TEXTDOMAINDIR: root, TEXTDOMAIN: 'case', LANGUAGE: 'de' };
    const shown = [
      run('ngettext', ['bulb', 'bulbs', '1'], { env }),
      run('ngettext', ['bulb', 'bulbs', '2'], { env }),
      run('gettext', ['Café'], { env }),
    ];
    equal(
      shown.map(({ stdout }) => stdout.toString()),
      ['Zwiebel', 'Zwiebeln', 'Kaffeehaus'],
    );
    const bytes = readFileSync(file);
    const words = [20, 24, 76, 80, 84, 88, 92].map((offset) => bytes.readUInt32LE(offset));
    equal(words, [5, 76, 1, 2, 0, 3, 0]);
  },
};

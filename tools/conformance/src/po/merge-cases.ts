import { deepStrictEqual as equal } from 'node:assert';
import { join } from 'node:path';
import { type Catalog, parsePo } from '@lexipo/core';
import { type CaseChecks, po, stringsOf } from './case.js';

/** The check must hold with fuzzy matching and without. */
function updated(check: (catalog: Catalog) => void) {
  return (directory: string): void => {
    const files = ['--pot', join(directory, 'new.pot'), '-o', '-', join(directory, 'old.po')];
    for (const matching of ['--fuzzy-matching', '--no-fuzzy-matching']) {
      check(parsePo(po('--update', matching, ...files)));
    }
  };
}

export const MERGE_CASES: CaseChecks = {
  'merge-comment-ownership': updated((catalog) => {
    equal(catalog.headerEntry?.comments, ['German catalogue, kept by team@example.org']);
    equal([catalog.header.language, catalog.headerEntry?.fuzzy], ['de', false]);
    equal(stringsOf(catalog), [['Harvest', 'Ernte']]);
    const { fuzzy, comments, extractedComments, references } = catalog.entries[0]!;
    equal(
      [fuzzy, comments, extractedComments, references],
      [false, ['agreed wording'], ['new hint'], ['new.js:9']],
    );
  }),
  'merge-obsolete-returns': updated(({ entries }) =>
    equal(
      entries.map((e) => [e.msgid, e.msgstr, e.references, e.fuzzy, e.obsolete]),
      [
        ['Compost', ['Kompost'], ['heap.js:8'], false, false],
        ['Wheelbarrow', ['Schubkarre'], [], false, true],
      ],
    ),
  ),
  'merge-singular-becomes-plural': updated(({ entries }) =>
    equal(
      entries.map((e) => [e.msgid, e.msgidPlural, e.msgstr, e.fuzzy, e.obsolete]),
      [['{count} flower', '{count} flowers', Array(3).fill('{count} kwiat'), true, false]],
    ),
  ),
};

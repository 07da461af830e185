// The merge- cases and the wrapping case, each checked as its expected.md words it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual as equal } from 'node:util';
import { type Catalog, parsePo } from '@lexipo/core';
import { lexipo, run, scratch, shared } from '../environment.js';
import { type RowSource, Tally } from '../row.js';

const MERGE_CASES: Record<string, (catalog: Catalog) => boolean> = {
  'merge-comment-ownership': ({ headerEntry, header, entries: [entry, ...others] }) =>
    equal(headerEntry?.comments, ['German catalogue, kept by team@example.org']) &&
    equal([header.language, headerEntry?.fuzzy, others], ['de', false, []]) &&
    equal(
      [entry?.msgstr, entry?.fuzzy, entry?.comments, entry?.extractedComments, entry?.references],
      [['Ernte'], false, ['agreed wording'], ['new hint'], ['new.js:9']],
    ),
  'merge-obsolete-returns': ({ entries }) =>
    equal(
      entries.map((e) => [e.msgid, e.msgstr, e.references, e.fuzzy, e.obsolete]),
      [
        ['Compost', ['Kompost'], ['heap.js:8'], false, false],
        ['Wheelbarrow', ['Schubkarre'], [], false, true],
      ],
    ),
  'merge-singular-becomes-plural': ({ entries }) =>
    equal(
      entries.map((e) => [e.msgid, e.msgidPlural, e.msgstr, e.fuzzy, e.obsolete]),
      [['{count} flower', '{count} flowers', Array(3).fill('{count} kwiat'), true, false]],
    ),
};

function keepsEscapesWhole(width: number): boolean {
  const input = shared('cases/po-wrap-inside-escape/input.po');
  const { stdout } = lexipo('po', ['--format', `--width=${width}`, input]);
  const values = parsePo(stdout).entries.map((entry) => entry.msgstr[0]);
  const expected = [74, 75, 76].map((count) => `${'x'.repeat(count)}"\\yyyy`);
  return (
    equal(values, expected) && stdout.equals(run('msgcat', [`--width=${width}`, input]).stdout)
  );
}

export default (() => {
  const tally = new Tally('the merge and wrapping cases give their expected results');
  const file = join(scratch(), 'case.po');
  for (const [name, isRight] of Object.entries(MERGE_CASES)) {
    for (const options of [[], ['--no-fuzzy-matching']]) {
      writeFileSync(file, readFileSync(shared('cases', name, 'old.po')));
      const template = shared('cases', name, 'new.pot');
      const { status } = lexipo('po', ['--update', '--pot', template, ...options, file]);
      tally.record(status === 0 && isRight(parsePo(readFileSync(file))), `${name} ${options}`);
    }
  }
  for (const width of [20, 77, 78, 79, 80, 81, 86, 87]) {
    tally.record(keepsEscapesWhole(width), `po-wrap-inside-escape at width ${width}`);
  }
  return [tally];
}) satisfies RowSource;

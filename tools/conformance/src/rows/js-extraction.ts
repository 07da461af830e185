import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalog, Entry } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { lexipo, scratch, shared } from '../environment.js';
import {
  BLOCK_EDITOR,
  GETTEXT_EXTRACTOR,
  unpackBlockEditor,
  WORDPRESS_KEYWORDS,
} from '../javascript/block-editor.js';
import { outputOf } from '../perl/debian.js';
import { type Row, type RowSource, Tally, withShared } from '../row.js';

/** What each case's `expected.md` says, as `line [context] msgid|plural # comment`. */
const CASES: Readonly<Record<string, readonly string[]>> = {
  'js-concatenation': ['1 Water the beds before noon.', '3 One seed|Many seeds'],
  'js-jsx-closing-tags': ['2 Tools', '3 Spade', '4 [tool] Fork', '7 After'],
  'js-nested-call': ['1 Delivery on {day}', '1 Monday'],
  'js-optional-chaining': ['1 Nobody', '2 Fence', '3 Gate'],
  'js-template-literal-argument': ['1 Open the gate'],
  'js-translator-comment': [
    '2 Sun # TRANSLATORS: the star',
    '3 Rain',
    '6 Water # TRANSLATORS: a verb',
  ],
};

const MAY_WARN = 'js-template-literal-argument';

function extract(cwd: string, args: string[]): { catalog: Catalog; stderr: string } {
  const { status, stderr } = lexipo('xgettext-ts', ['-p', 'ours', '-d', 'app', ...args], { cwd });
  if (status !== 0) throw new Error(`xgettext-ts exited with ${status}: ${stderr}`);
  return { catalog: readCatalog(join(cwd, 'ours', 'app.po')), stderr };
}

function asInCases({ references, msgctxt, msgid, msgidPlural, extractedComments }: Entry): string {
  return [
    ...references.map((reference) => reference.split(':')[1]),
    ...(msgctxt === undefined ? [] : [`[${msgctxt}]`]),
    msgidPlural === undefined ? msgid : `${msgid}|${msgidPlural}`,
    ...extractedComments.map((comment) => `# ${comment}`),
  ].join(' ');
}

function cases(): Row {
  const tally = new Tally('xgettext-ts: the js- cases give their expected messages');
  for (const name of readdirSync(shared('cases')).filter((one) => one.startsWith('js-'))) {
    const cwd = scratch();
    const input = readdirSync(shared('cases', name)).find((file) => file.startsWith('input.'))!;
    copyFileSync(shared('cases', name, input), join(cwd, input));
    const { catalog, stderr } = extract(cwd, ['--add-comments=TRANSLATORS', input]);
    const found = catalog.entries.map(asInCases).sort().join('; ');
    const isExpected = found === CASES[name]?.join('; ') && (stderr === '' || name === MAY_WARN);
    tally.record(isExpected, `${name}: ${found} ${stderr}`);
  }
  return tally;
}

/** Without lines: gettext-extractor gives that of the call, and we that of the msgid, as GNU does. */
function pluralAndFiles(entry: Entry | undefined): string | undefined {
  const files = new Set(entry?.references.map((reference) => reference.split(':')[0]));
  return entry && JSON.stringify([entry.msgidPlural, [...files].sort()]);
}

function blockEditor(): Row {
  const cwd = unpackBlockEditor();
  outputOf(process.execPath, [GETTEXT_EXTRACTOR, 'src', 'theirs.pot'], { cwd });
  const theirs = readCatalog(join(cwd, 'theirs.pot'));
  const ours = extract(cwd, [...WORDPRESS_KEYWORDS, 'src']).catalog;
  const tally = new Tally(`${BLOCK_EDITOR}: messages and their files equal gettext-extractor’s`);
  const all = new Map([...theirs.entries, ...ours.entries].map((entry) => [entry.key, entry]));
  for (const { msgid, msgctxt } of all.values()) {
    const [expected, found] = [theirs, ours].map((side) =>
      pluralAndFiles(side.get(msgid, msgctxt)),
    );
    tally.record(found === expected, `${JSON.stringify(msgid)}: ${found}, not ${expected}`);
  }
  return tally;
}

export default (() => [
  ...withShared('the js- cases', () => [cases()]),
  blockEditor(),
]) satisfies RowSource;

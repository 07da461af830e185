import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesUnder } from '../environment.js';
import { outputOf, unpack } from '../perl/debian.js';
import { ourUses } from '../perl/uses.js';
import { type RowSource, Tally } from '../row.js';

const TOOLKIT_MESSAGES = fileURLToPath(new URL('../perl/toolkit-messages.pl', import.meta.url));

type Judged = Record<string, { texts: string[]; spans: [first: string, last: string][] }>;

export default (() => {
  const cwd = unpack('sympa');
  const files = filesUnder(cwd, /\.tt2$/).map((path) => relative(cwd, path));
  const judged: Judged = JSON.parse(outputOf('perl', [TOOLKIT_MESSAGES, ...files], { cwd }));
  const uses = ourUses(cwd, [
    '--template',
    'TT2-loc',
    '--keep-blanks',
    '--domain',
    'sympa',
    ...files,
  ]);

  const messages = new Tally(
    `sympa: the loc texts of ${files.length} templates, as Template::Parser reads them`,
  );
  const lines = new Tally('sympa: each reference is a line of a loc directive');
  for (const file of files) {
    const { texts, spans } = judged[file]!;
    const here = uses.filter((use) => use.file === file);
    const ours = new Set(here.map((use) => use.msgid));
    // What follows a bar is the plural, which an entry holds once for all its uses.
    const theirs = texts.map((text) => text.split('|')[0]!.trim()).filter((text) => text !== '');
    for (const text of theirs)
      messages.record(ours.has(text), `${file}: missed ${JSON.stringify(text)}`);
    for (const text of ours) {
      if (!theirs.includes(text)) messages.record(false, `${file}: extra ${JSON.stringify(text)}`);
    }
    for (const { line } of here) {
      const isInside = spans.some(([first, last]) => Number(first) <= line && line <= Number(last));
      lines.record(isInside, `${file}:${line}`);
    }
  }
  return [messages, lines];
}) satisfies RowSource;

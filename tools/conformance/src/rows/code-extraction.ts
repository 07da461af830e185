// `lexipo extract` beside GNU xgettext, on real programs in PHP, Python, C, C++, Vala and Blueprint.
import { join } from 'node:path';
import { type Catalog, type Entry, messageKey } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { configure, extractWithGnu, extractWithLexipo } from '../code/extractors.js';
import { copySources, PROGRAMS } from '../code/programs.js';
import { GNU_VERSIONS, type GnuRelease, gnuProgram } from '../gnu/versions.js';
import { type Row, Tally } from '../row.js';

const REQUIRED = 0.995;

/** 0.21 knows neither the heredocs of PHP 7.3 nor f-strings, nor `c++-format`. */
const RELEASES = GNU_VERSIONS.filter((release) => release !== '0.21');

function describe(entry: Entry | undefined, release: GnuRelease): string {
  if (!entry) return 'none';
  const { msgid, msgidPlural, references } = entry;
  // We flag Python's unnamed `{}` as GNU 1.0 does. 0.23.1 does not know it, and so is no judge of that.
  const isUnknown = (flag: string): boolean =>
    release === '0.23.1' && flag === 'python-brace-format' && msgid.includes('{}');
  const flags = entry.flags.filter((flag) => !isUnknown(flag));
  return JSON.stringify([msgidPlural, flags, [...new Set(references)].sort()]);
}

/** Each message that either has counts once: its plural, flags and references must all be equal. */
function compareMessages(name: string, ours: Catalog, gnu: Catalog, release: GnuRelease): Row {
  const tally = new Tally(name, REQUIRED);
  const all = [...gnu.entries, ...ours.entries];
  const messages = new Map(all.map((entry) => [messageKey(entry.msgid, entry.msgctxt), entry]));
  for (const { msgid, msgctxt } of messages.values()) {
    const [found, wanted] = [ours, gnu].map((catalog) =>
      describe(catalog.get(msgid, msgctxt), release),
    );
    tally.record(found === wanted, `${JSON.stringify(msgid)}: ours ${found}, GNU's ${wanted}`);
  }
  return tally;
}

/** We take more comments than GNU, which knows one spelling of the tag. None of its may be lost. */
function compareComments(tally: Tally, ours: Catalog, gnu: Catalog): void {
  for (const { msgid, msgctxt, extractedComments, references } of gnu.entries) {
    const found = ours.get(msgid, msgctxt)?.extractedComments.map((line) => line.trim());
    if (!found || extractedComments.length === 0) continue;
    const lost = extractedComments.find((line) => line !== '' && !found.includes(line.trim()));
    tally.record(lost === undefined, `${references[0]} ${JSON.stringify(msgid)}: lost "${lost}"`);
  }
}

export default function codeExtraction(): Row[] {
  const rows: Row[] = [];
  const judges = RELEASES.map((release) => ({
    release,
    comments: new Tally(`Translators' comments in that code [GNU ${release}]`, REQUIRED),
  }));
  for (const programs of PROGRAMS) {
    const { cwd, files } = copySources(programs);
    configure(cwd, files, programs);
    extractWithLexipo(cwd);
    const ours = readCatalog(join(cwd, 'ours.pot'));
    for (const { release, comments } of judges) {
      extractWithGnu(gnuProgram('xgettext', release), cwd, programs);
      const gnu = readCatalog(join(cwd, 'gnu.pot'));
      const name = `${programs.title} of ${programs.packages.join(', ')} [GNU ${release}]`;
      rows.push(compareMessages(name, ours, gnu, release));
      compareComments(comments, ours, gnu);
    }
  }
  return [...rows, ...judges.map(({ comments }) => comments)];
}

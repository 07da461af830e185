// `lexipo extract` beside GNU xgettext, on real programs in PHP, Python, C, C++, Vala and Blueprint.
import { join } from 'node:path';
import type { Catalog } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { compareMessages, REQUIRED } from '../code/compare.js';
import { configure, extractWithGnu, extractWithLexipo } from '../code/extractors.js';
import { copySources, PROGRAMS } from '../code/programs.js';
import { GNU_VERSIONS, gnuProgram } from '../gnu/versions.js';
import { type Row, Tally } from '../row.js';

/** 0.21 knows neither the heredocs of PHP 7.3 nor f-strings, nor `c++-format`. */
const RELEASES = GNU_VERSIONS.filter((release) => release !== '0.21');

/** We flag Python's unnamed `{}` as GNU 1.0 does. 0.23.1 does not know it, and is no judge of that. */
function unflagUnnamedFields(catalog: Catalog): void {
  for (const entry of catalog.entries.filter(({ msgid }) => msgid.includes('{}'))) {
    entry.flags = entry.flags.filter((flag) => flag !== 'python-brace-format');
  }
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
    for (const { release, comments } of judges) {
      extractWithGnu(gnuProgram('xgettext', release), cwd, programs);
      const ours = readCatalog(join(cwd, 'ours.pot'));
      if (release === '0.23.1') unflagUnnamedFields(ours);
      const gnu = readCatalog(join(cwd, 'gnu.pot'));
      const name = `${programs.title} of ${programs.packages.join(', ')} [GNU ${release}]`;
      rows.push(compareMessages(name, ours, gnu));
      compareComments(comments, ours, gnu);
    }
  }
  return [...rows, ...judges.map(({ comments }) => comments)];
}

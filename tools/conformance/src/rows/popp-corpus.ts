// Real PO files hold no directives or references, so popp must leave their messages alone.
import { isAscii, isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesUnder, lexipo, type RunResult, run, scratch, shared } from '../environment.js';
import { againstEachGnu } from '../gnu/versions.js';
import { type Row, Tally } from '../row.js';

const BOM = /^\xef\xbb\xbf/;

/** GNU's reading of a file, comments included: in UTF-8, without the header and the layout. */
function readingOf(path: string): string | undefined {
  const { status, stdout } = run('msgconv', ['--to-code=UTF-8', '--no-wrap', '--force-po', path]);
  if (status !== 0) return undefined;
  return stdout
    .toString()
    .replaceAll('\r', '')
    .replace(/^"Content-Type:.*\n/im, '');
}

/** The text in UTF-8, but for what popp may change in any file: the charset and line ends. */
function textOf(path: string): string {
  const declared = /charset=(?!CHARSET|utf-8|UTF-8)([\w-]+)/.exec(readFileSync(path, 'latin1'));
  const bytes = declared
    ? run('iconv', ['-f', declared[1]!, '-t', 'UTF-8', path]).stdout
    : readFileSync(path);
  return bytes
    .toString('latin1')
    .replace(/charset=[\w-]+/, '')
    .replaceAll('\r', '');
}

/** UTF-8 under a header that says Latin-1. msgconv would convert it, and so damage it. */
function isMislabelled(path: string): boolean {
  const bytes = readFileSync(path);
  return (
    /charset=iso-8859-1\\n/i.test(bytes.toString('latin1')) && isUtf8(bytes) && !isAscii(bytes)
  );
}

const work = scratch();

/** popp's work is the same for each release of GNU gettext, so it is done once. */
const runs = new Map<string, RunResult>();

function poppCorpus(): Row[] {
  const same = new Tally('the corpus passes through popp with its messages unchanged, by msgconv');
  const others = new Tally('what msgconv rejects, popp keeps line for line or names the charset');
  const refused = new Tally('popp refuses to convert UTF-8 that is declared as Latin-1');
  const withoutBom = join(work, 'input.po');

  filesUnder(shared('corpus'), /\.pot?$/i).forEach((path, index) => {
    const output = join(work, `${index}.po`);
    const result = runs.get(path) ?? lexipo('popp', [path, output]);
    runs.set(path, result);
    const { status, stderr } = result;
    const subject = `${relative(shared(), path)}: exit ${status} ${stderr.split('\n', 1)[0]}`;
    writeFileSync(withoutBom, readFileSync(path, 'latin1').replace(BOM, ''), 'latin1');
    const expected = readingOf(withoutBom);
    if (isMislabelled(path)) {
      const namesRepair = stderr.includes('--input-charset');
      refused.record(status === 2 && namesRepair && !existsSync(output), subject);
    } else if (expected !== undefined) {
      same.record((status === 0 || status === 3) && readingOf(output) === expected, subject);
    } else if (existsSync(output)) {
      others.record(textOf(output) === textOf(withoutBom), subject);
    } else others.record(status === 2 && stderr.includes('[charset-unknown]'), subject);
  });
  return [same, others, refused];
}

export default againstEachGnu(poppCorpus);
